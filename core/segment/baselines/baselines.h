#pragma once

#include "core/segment/segment.h"

namespace logos::segment::baselines {

/// `plane`, `quadric`, `pmf` or `ta-tos`, as `parameters` names. They take no hints and give no Gaussians.
Segmentation segment(const Cloud& cloud, const Parameters& parameters, const RunOptions& options = {});

} // namespace logos::segment::baselines
