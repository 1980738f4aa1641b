#pragma once

#include "core/segment/bins.h"

namespace logos {

/// `normals` false gives the paper's ablation, the difference in z.
Splat toSplat(const Gaussian& gaussian, bool normals);

/// Fills in `distance` and `support` at the rows of the binned points. There must be a splat.
void splatPoints(const Bins& bins, std::span<const Splat> splats, const Run& run, Segmentation& result);

/// The places where the blended signed distance is zero. `cellSize` only groups the work.
std::shared_ptr<const Surface> makeSurface(std::vector<Splat> splats, float cellSize);

} // namespace logos
