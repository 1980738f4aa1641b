#include "core/simulate/solid.h"

#include <algorithm>
#include <limits>

namespace logos::simulate {
namespace {

constexpr int kCylinderSides = 14;
constexpr int kLumpFacets = 26;

Solid cylinder(Vec3d centre, Vec3d axis, double radius, double height, Material material) {
    Solid solid{{{axis, height / 2}, {axis * -1.0, height / 2}}, {}, std::hypot(1.05 * radius, height / 2), material};
    const Vec3d first{1, 0, 0};
    const Vec3d second = cross(axis, first);
    for (int side = 0; side < kCylinderSides; ++side) {
        const double angle = 2 * std::numbers::pi * side / kCylinderSides;
        solid.faces.push_back({first * std::cos(angle) + second * std::sin(angle), radius});
    }
    return solid.movedBy({.translation = centre});
}

} // namespace

std::optional<SolidHit> Solid::intersect(const Ray& ray, Random& random) const {
    if (const Vec3d miss = cross(centre - ray.origin, ray.direction); dot(miss, miss) > radius * radius) {
        return std::nullopt;
    }
    SolidHit entry;
    double exit = std::numeric_limits<double>::infinity();
    for (const HalfSpace& face : faces) {
        const double approach = dot(face.normal, ray.direction);
        const double room = face.offset - dot(face.normal, ray.origin);
        if (approach > 0) {
            exit = std::min(exit, room / approach);
        } else if (approach == 0) {
            exit = room < 0 ? 0 : exit;
        } else if (room / approach > entry.range) {
            entry = {room / approach, -approach};
        }
    }
    if (entry.range <= 0 || entry.range >= exit) {
        return std::nullopt;
    }
    if (material.freePath > 0) {
        entry = {entry.range + random.exponential(material.freePath), random.unit()};
    }
    return entry.range < exit ? std::optional(entry) : std::nullopt;
}

Solid Solid::movedBy(const Pose& rigid) const {
    Solid moved = *this;
    moved.centre = rigid.apply(centre);
    for (HalfSpace& face : moved.faces) {
        face.normal = rigid.rotate(face.normal);
        face.offset += dot(face.normal, rigid.translation);
    }
    return moved;
}

Solid box(Vec3d low, Vec3d high, Material material) {
    return taperedBox(low, high, {}, material);
}

Solid taperedBox(Vec3d low, Vec3d high, Vec2d inset, Material material) {
    const Vec3d half = (high - low) * 0.5;
    Solid solid{{}, {}, length(half), material};
    for (const double side : {-1.0, 1.0}) {
        const Vec3d corner{side * half.x, side * half.y, -half.z};
        for (const Vec3d outward : {Vec3d{side * 2 * half.z, 0, inset.x}, Vec3d{0, side * 2 * half.z, inset.y}}) {
            solid.faces.push_back({normalized(outward), dot(normalized(outward), corner)});
        }
        solid.faces.push_back({{0, 0, side}, half.z});
    }
    return solid.movedBy({.translation = low + half});
}

Solid post(Vec3d foot, double radius, double height, Material material) {
    return cylinder(foot + Vec3d{0, 0, height / 2}, {0, 0, 1}, radius, height, material);
}

Solid wheel(Vec3d hub, double radius, double width, Material material) {
    return cylinder(hub, {0, 1, 0}, radius, width, material);
}

Solid lump(Vec3d centre, Vec3d radii, Material material, Random& random) {
    Solid solid{{}, {}, 1.3 * std::max({radii.x, radii.y, radii.z}), material};
    const double goldenAngle = std::numbers::pi * (3 - std::sqrt(5.0));
    const double firstAngle = random.between(0, 2 * std::numbers::pi);
    for (int facet = 0; facet < kLumpFacets; ++facet) {
        const double z = 1 - (2 * facet + 1.0) / kLumpFacets;
        const double angle = firstAngle + goldenAngle * facet;
        const double ring = std::sqrt(1 - z * z);
        const Vec3d outward{ring * std::cos(angle) / radii.x, ring * std::sin(angle) / radii.y, z / radii.z};
        solid.faces.push_back({normalized(outward), random.between(0.82, 1.0) / length(outward)});
    }
    return solid.movedBy({.translation = centre});
}

} // namespace logos::simulate
