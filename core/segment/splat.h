#pragma once

#include "core/segment/bins.h"

namespace logos::segment {

/// `window` is W. Its horizontal covariance gains 0.02 W² on the diagonal: one scan line would give a singular one.
Splat toSplat(const Gaussian& gaussian, float window);

/// Fills in `distance` and `support` at the rows of the binned points. There must be a splat.
void splatPoints(const Bins& bins, std::span<const Splat> splats, const Run& run, Segmentation& result);

/// The places where the blended signed distance is zero. `cellSize` only groups the work.
std::shared_ptr<const Surface> makeSurface(std::vector<Splat> splats, float cellSize);

} // namespace logos::segment
