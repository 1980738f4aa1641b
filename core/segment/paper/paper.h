#pragma once

#include "core/segment/segment.h"

namespace logos::segment::paper {

/// `logos`, as the paper describes it. It takes no hints.
Segmentation segment(const Cloud& cloud, const Parameters& parameters, const RunOptions& options = {});

} // namespace logos::segment::paper
