#pragma once

#include "core/segment/result.h"

namespace logos::segment::baselines {

struct GroundSample {
    double z = 0;
    Vec2d slope;
    double support = 1; ///< 0 to 1.

    /// From the tangent plane to a point at height `pointZ` over the same place.
    double distanceTo(double pointZ) const { return (pointZ - z) / std::sqrt(1 + dot(slope, slope)); }
};

/// A baseline's road: a height over every place, in local coordinates.
class Ground : public Surface {
public:
    virtual GroundSample at(Vec2d place) const = 0;
    std::vector<SurfaceSample> sample(std::span<const Vec2f> localPlaces) const final;
};

/// The steepest slope that a baseline takes for road: 30 degrees.
inline constexpr double kSteepestRoad = 0.577;

struct Plane {
    Vec3d point;
    Vec2d slope;

    GroundSample at(Vec2d place) const { return {point.z + dot(slope, place - point.xy()), slope}; }
};

std::shared_ptr<const Ground> groundOf(const Plane& plane);

/// At most `count` of the points, spread evenly through their order.
std::vector<Vec3f> evenSample(std::span<const Vec3f> points, std::size_t count);

} // namespace logos::segment::baselines
