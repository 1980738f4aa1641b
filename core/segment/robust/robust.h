#pragma once

#include "core/segment/segment.h"

namespace logos::segment::robust {

/// `logos-robust`, the default method.
Segmentation segment(const Cloud& cloud, const Parameters& parameters, const RunOptions& options = {});

} // namespace logos::segment::robust
