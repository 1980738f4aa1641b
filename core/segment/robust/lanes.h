#pragma once

#include "core/segment/robust/regions.h"

namespace logos::segment::robust {

/// Where a vehicle could drive straight from the scanner without leaving a region.
struct Lanes {
    /// For each region: 0 if it offers no such run or a short one, as a sidewalk does, up to 1 for a long one.
    std::vector<float> openness;
    /// The cells along the best pair of long, low, opposite runs: most likely the vehicle's own way, ahead and behind.
    std::vector<Index> axis;
    /// For each region: up to 1 if the axis is long and runs right through it.
    std::vector<float> onAxis;
    /// Links straight across the blind circle, which may be too wide for the patches' own, or cluttered by the vehicle.
    std::vector<Border> crossings;
};

/// The scanner is taken to be where the ground is densest, so neither the origin nor the heading matters.
Lanes findLanes(const Terrain& terrain, const Regions& regions);

} // namespace logos::segment::robust
