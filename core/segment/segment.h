#pragma once

#include "core/cloud/cancel.h"
#include "core/cloud/cloud.h"
#include "core/cloud/hint.h"
#include "core/segment/parameters.h"
#include "core/segment/result.h"

namespace logos {

struct RunOptions {
    std::span<const Hint> hints;
    int threads = 0; ///< 0 for all. The result is the same at any count.
    std::stop_token stop;
};

/// Runs `logos` or `logos-robust`: a pure function of its arguments. Throws `Cancelled` when asked to stop, and
/// `std::invalid_argument` for impossible parameters or another method.
Segmentation segment(const Cloud& cloud, const Parameters& parameters, const RunOptions& options = {});

} // namespace logos
