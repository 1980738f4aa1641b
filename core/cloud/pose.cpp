#include "core/cloud/pose.h"

namespace logos {

// A general inverse, not the transpose: poses read from text are only nearly orthonormal, and some carry a scale.
Pose Pose::inverse() const {
    const double factor = 1 / determinant();
    const Vec3d a = cross(rows[1], rows[2]) * factor;
    const Vec3d b = cross(rows[2], rows[0]) * factor;
    const Vec3d c = cross(rows[0], rows[1]) * factor;
    Pose result{{{{a.x, b.x, c.x}, {a.y, b.y, c.y}, {a.z, b.z, c.z}}}, {}};
    result.translation = result.rotate(translation) * -1.0;
    return result;
}

Pose operator*(const Pose& second, const Pose& first) {
    Pose result;
    for (std::size_t i = 0; i < result.rows.size(); ++i) {
        const Vec3d row = second.rows[i];
        result.rows[i] = first.rows[0] * row.x + first.rows[1] * row.y + first.rows[2] * row.z;
    }
    result.translation = second.apply(first.translation);
    return result;
}

} // namespace logos
