#pragma once

#include "core/segment/bins.h"
#include "core/segment/parameters.h"

namespace logos::segment {

// The first and the last stage of both LOGOS methods. Between them, each fits and prunes Gaussians in its own way.

/// The valid points inside the ROI.
Bins binPoints(const Cloud& cloud, double cellSize, const Parameters& parameters, Run& run);

/// Measures each point against the kept Gaussians. The predictions are left to `finishRun`.
Segmentation measurePoints(const Cloud& cloud, const Bins& bins, std::span<const Gaussian> gaussians,
                           const Parameters& parameters, const Run& run, Segmentation* spare);

/// Applies the ±ε_d rule, and books the times.
void finishRun(const Parameters& parameters, Run& run, Segmentation& result);

} // namespace logos::segment
