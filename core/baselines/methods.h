#pragma once

#include "core/segment/segment.h"

namespace logos {

/// Runs whichever of the six methods `parameters` names, under the contract of `segment`.
/// Only the two LOGOS methods take hints and give Gaussians.
Segmentation runMethod(const Cloud& cloud, const Parameters& parameters, const RunOptions& options = {});

constexpr bool isLogos(Method method) {
    return method == Method::LogosRobust || method == Method::Logos;
}

} // namespace logos
