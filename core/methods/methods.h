#pragma once

#include "core/segment/segment.h"

namespace logos::methods {

/// Runs whichever of the six methods `parameters` names, under the contract in core/segment/segment.h.
/// Only the two LOGOS methods take hints and give Gaussians.
segment::Segmentation runMethod(const Cloud& cloud, const segment::Parameters& parameters,
                                const segment::RunOptions& options = {});

constexpr bool isLogos(segment::Method method) {
    return method == segment::Method::LogosRobust || method == segment::Method::Logos;
}

} // namespace logos::methods
