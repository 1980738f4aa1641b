#pragma once

#include "core/cloud/geometry.h"

#include <span>

namespace logos {

/// Where points lie and, seen from above, the direction in which they spread most.
struct Spread {
    Vec3d mean;
    Vec2d along{1, 0}; ///< Unit length.

    Vec2d across() const { return {-along.y, along.x}; }
    /// How far a place lies from the mean, along and across.
    Vec2d toAxes(Vec2d place) const { return {dot(place - mean.xy(), along), dot(place - mean.xy(), across())}; }
};

Spread spreadOf(std::span<const Vec3f> points);

} // namespace logos
