#pragma once

#include "core/segment/kernels.h"

// The equations as plain loops in double precision, with no bins, no culling and no vectors.

namespace logos::reference {

/// The points in a window, each with a weight of one.
segment::Moments momentsInWindow(std::span<const Vec3f> points, Vec2d corner, double side);

segment::Moments momentsNearPlane(std::span<const Vec3f> points, const segment::Plane& plane, double band);

/// One round of `reweighSlopes` for a patch that has no equations of its own.
Vec2d reweighSlope(std::span<const Vec3f> offsets, Vec2d slope, double unit, double tolerance);

struct Splatted {
    double distance = 0;
    double support = 0;
};

/// Algorithm 2 for one point, over every kept Gaussian.
Splatted splat(Vec3f point, std::span<const segment::Gaussian> gaussians, double window, bool normals);

} // namespace logos::reference
