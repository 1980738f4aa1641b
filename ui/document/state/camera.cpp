#include "ui/document/state/camera.h"

#include <algorithm>
#include <numbers>

namespace logos::ui {
namespace {

constexpr double kPi = std::numbers::pi;
constexpr double kNearest = 0.05;
constexpr double kFarthest = 1e6;

} // namespace

Vec3d Camera::forward() const {
    return {std::cos(pitch) * std::cos(heading), std::cos(pitch) * std::sin(heading), -std::sin(pitch)};
}

Vec3d Camera::right() const {
    return {std::sin(heading), -std::cos(heading), 0};
}

double Camera::halfHeight() const {
    return distance * std::tan(kFieldOfViewDegrees * kPi / 360);
}

void Camera::orbit(double headingChange, double pitchChange) {
    heading = std::remainder(heading + headingChange, 2 * kPi);
    pitch = std::clamp(pitch + pitchChange, -kPi / 2, kPi / 2);
}

void Camera::zoomToward(Vec3d anchor, double factor) {
    // With the pivot at the anchor's depth, zooming never stalls short of it, and panning keeps pace with it.
    const double slide = dot(anchor - pivot, forward());
    pivot = pivot + forward() * slide;
    distance += orthographic ? 0 : slide;

    const double newDistance = std::clamp(distance * factor, kNearest, kFarthest);
    pivot = anchor + (pivot - anchor) * (newDistance / distance);
    distance = newDistance;
}

Camera interpolate(const Camera& from, const Camera& to, double share) {
    return {from.pivot + (to.pivot - from.pivot) * share,
            from.heading + std::remainder(to.heading - from.heading, 2 * kPi) * share,
            std::lerp(from.pitch, to.pitch, share), from.distance * std::pow(to.distance / from.distance, share),
            to.orthographic};
}

double Viewport::metresPerPixel(double depth) const {
    return 2 * camera.halfHeight() / size.height() * (camera.orthographic ? 1 : depth / camera.distance);
}

std::optional<QPointF> Viewport::project(Vec3d point) const {
    const double depth = depthOf(point);
    if (!(depth >= camera.nearDepth())) {
        return std::nullopt;
    }
    const Vec3d offset = (point - camera.pivot) * (1 / metresPerPixel(depth));
    return QPointF(size.width() / 2 + dot(offset, camera.right()), size.height() / 2 - dot(offset, camera.up()));
}

std::optional<QLineF> Viewport::project(Vec3d from, Vec3d to) const {
    if (depthOf(from) < depthOf(to)) {
        std::swap(from, to);
    }
    const double limit = camera.nearDepth() + camera.distance / 100;
    if (!(depthOf(from) > limit)) {
        return std::nullopt;
    }
    if (depthOf(to) < limit) {
        to = from + (to - from) * ((depthOf(from) - limit) / (depthOf(from) - depthOf(to)));
    }
    return QLineF(project(from).value_or(QPointF()), project(to).value_or(QPointF()));
}

Vec3d Viewport::unproject(QPointF pixel, double depth) const {
    const Vec3d across =
        camera.right() * (pixel.x() - size.width() / 2) - camera.up() * (pixel.y() - size.height() / 2);
    return camera.eye() + camera.forward() * depth + across * metresPerPixel(depth);
}

std::optional<Vec3d> Viewport::onPlane(QPointF pixel, Vec3d planePoint, Vec3d planeNormal) const {
    const Vec3d start = unproject(pixel, 0);
    const Vec3d step = unproject(pixel, 1) - start;
    const double depth = dot(planePoint - start, planeNormal) / dot(step, planeNormal);
    if (depth >= camera.nearDepth() && depth <= camera.farDepth()) {
        return start + step * depth;
    }
    return std::nullopt;
}

} // namespace logos::ui
