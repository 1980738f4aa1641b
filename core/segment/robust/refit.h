#pragma once

#include "core/segment/parameters.h"
#include "core/segment/robust/patches.h"

namespace logos::segment::robust {

/// Fits each cell on or beside the road once more, to the points near the surface that the road around it predicts,
/// and joins every 2 x 2 cells into one Gaussian.
Buffer<Gaussian> refitGaussians(Terrain& terrain, const Parameters& parameters);

} // namespace logos::segment::robust
