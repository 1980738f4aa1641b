#include "core/cloud/placement.h"

namespace logos {
namespace {

Pose turnedUp(UpAxis up, double scale) {
    const Vec3d x{scale, 0, 0};
    const Vec3d y{0, scale, 0};
    const Vec3d z{0, 0, scale};
    switch (up) {
    case UpAxis::MinusZ: return {{x, y * -1.0, z * -1.0}, {}};
    case UpAxis::Y: return {{x, z * -1.0, y}, {}};
    case UpAxis::MinusY: return {{x, z, y * -1.0}, {}};
    case UpAxis::X: return {{z * -1.0, y, x}, {}};
    case UpAxis::MinusX: return {{z, y, x * -1.0}, {}};
    case UpAxis::Z: break;
    }
    return {{x, y, z}, {}};
}

} // namespace

Pose Placement::pose() const {
    Pose turned = turnedUp(up, scale);
    turned.rows[2] = turnedUp(up, heightScale.value_or(scale)).rows[2];
    return turned;
}

} // namespace logos
