#pragma once

#include "core/base/random.h"
#include "core/cloud/pose.h"

#include <optional>
#include <vector>

namespace logos::simulate {

struct Ray {
    Vec3d origin;
    Vec3d direction; ///< Unit length.

    Vec3d at(double range) const { return origin + direction * range; }
};

struct Material {
    double reflectivity = 0; ///< 0 to 1.
    double freePath = 0;     ///< Metres that a beam travels inside, on average. Leaves let some through.
};

/// The points p with dot(normal, p) <= offset.
struct HalfSpace {
    Vec3d normal;
    double offset = 0;
};

struct SolidHit {
    double range = 0;
    double facing = 0; ///< Cosine of the angle of incidence.
};

/// A convex body. Everything that stands on the ground is made of these.
struct Solid {
    std::vector<HalfSpace> faces;
    Vec3d centre;
    double radius = 0; ///< Of a sphere around `centre` that holds it.
    Material material;
    bool isStone = false;

    std::optional<SolidHit> intersect(const Ray& ray, Random& random) const;
    Solid movedBy(const Pose& rigid) const;
};

Solid box(Vec3d low, Vec3d high, Material material);

/// A box whose sides lean in by `inset` at the top, like a car's cabin.
Solid taperedBox(Vec3d low, Vec3d high, Vec2d inset, Material material);

Solid post(Vec3d foot, double radius, double height, Material material);

/// Its axle lies along y.
Solid wheel(Vec3d hub, double radius, double width, Material material);

/// An ellipsoid cut to uneven facets: a rock, a bush or a tree's crown.
Solid lump(Vec3d centre, Vec3d radii, Material material, Random& random);

} // namespace logos::simulate
