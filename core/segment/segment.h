#pragma once

#include "core/base/cancel.h"
#include "core/cloud/cloud.h"
#include "core/cloud/hint.h"
#include "core/segment/parameters.h"
#include "core/segment/result.h"
#include "core/segment/run.h"

namespace logos::segment {

// Each method has a function `segment(cloud, parameters, options)`: a pure function of its arguments. It throws
// `Cancelled` when asked to stop, and `ImpossibleParameters`.

struct RunOptions {
    std::span<const Hint> hints;
    int threads = 0; ///< 0 for all. The result is the same at any count.
    std::stop_token stop;
    Segmentation* spare = nullptr; ///< An old result with no surface or objections, to reuse its vectors.
};

/// Checks the parameters and the stop token, and starts the stopwatch.
Run startRun(const Parameters& parameters, const RunOptions& options);

} // namespace logos::segment
