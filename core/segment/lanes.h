#pragma once

#include "core/segment/regions.h"

namespace logos {

/// Where a vehicle could drive straight from the scanner without leaving a region.
struct Lanes {
    /// For each region: 0 if it offers no such run or a short one, as a sidewalk does, up to 1 for a long one.
    std::vector<float> openness;
    /// The cells along the longest pair of opposite runs: most likely the vehicle's own way, ahead and behind.
    std::vector<Index> axis;
};

/// The scanner is taken to be where the ground is densest, so neither the origin nor the heading matters.
Lanes findLanes(const Terrain& terrain, const Regions& regions);

} // namespace logos
