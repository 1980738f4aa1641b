#include "core/cloud/pose.h"

#include <Eigen/Geometry>

namespace logos {
namespace {

Eigen::AffineCompact3d toEigen(const Pose& pose) {
    const auto& [x, y, z] = pose.rows;
    Eigen::AffineCompact3d map;
    map.matrix() << x.x, x.y, x.z, pose.translation.x, y.x, y.y, y.z, pose.translation.y, z.x, z.y, z.z,
        pose.translation.z;
    return map;
}

Pose fromEigen(const Eigen::AffineCompact3d& map) {
    const auto row = [&](int i) { return Vec3d{map(i, 0), map(i, 1), map(i, 2)}; };
    return {{row(0), row(1), row(2)}, {map(0, 3), map(1, 3), map(2, 3)}};
}

} // namespace

// A general inverse, not the transpose: poses read from text are only nearly orthonormal, and some carry a scale.
Pose Pose::inverse() const {
    return fromEigen(toEigen(*this).inverse());
}

Pose operator*(const Pose& second, const Pose& first) {
    return fromEigen(toEigen(second) * toEigen(first));
}

} // namespace logos
