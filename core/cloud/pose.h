#pragma once

#include "core/cloud/geometry.h"

#include <array>

namespace logos {

/// The map p' = R p + t.
struct Pose {
    std::array<Vec3d, 3> rows{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    Vec3d translation;

    Vec3d rotate(Vec3d p) const { return {dot(rows[0], p), dot(rows[1], p), dot(rows[2], p)}; }
    Vec3d apply(Vec3d p) const { return rotate(p) + translation; }
    double determinant() const { return dot(rows[0], cross(rows[1], rows[2])); }
    Pose inverse() const;

    friend bool operator==(const Pose&, const Pose&) = default;
};

/// `second * first` applies `first`, then `second`.
Pose operator*(const Pose& second, const Pose& first);

} // namespace logos
