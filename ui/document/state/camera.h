#pragma once

#include "core/cloud/geometry.h"

#include <QLineF>
#include <QSizeF>

#include <optional>

namespace logos::ui {

inline constexpr double kFieldOfViewDegrees = 40;

/// Looks at a pivot in local coordinates, with Z up.
struct Camera {
    Vec3d pivot;
    double heading = 0; ///< Radians from +X toward +Y.
    double pitch = 0.6; ///< Radians below the horizon.
    double distance = 30;
    bool orthographic = false;

    Vec3d forward() const;
    Vec3d right() const;
    Vec3d up() const { return cross(right(), forward()); }
    Vec3d eye() const { return pivot - forward() * distance; }

    /// Half of the view's height in metres, at the pivot.
    double halfHeight() const;
    /// The depths from the eye between which things are drawn. An orthographic view also sees behind its eye.
    double nearDepth() const { return orthographic ? -farDepth() : distance / 100; }
    double farDepth() const { return 2000 + 20 * distance; }

    void orbit(double headingChange, double pitchChange);
    /// Scales the distance so that `anchor` stays where it is on screen.
    void zoomToward(Vec3d anchor, double factor);

    friend bool operator==(const Camera&, const Camera&) = default;
};

/// A camera part of the way to another.
Camera interpolate(const Camera& from, const Camera& to, double share);

/// A camera and the size of its picture. Pixels are Qt's device-independent ones, so the screen's scale plays no part.
struct Viewport {
    Camera camera;
    QSizeF size;

    double depthOf(Vec3d point) const { return dot(point - camera.eye(), camera.forward()); }
    double metresPerPixel(double depth) const;

    /// Empty for a point that is too near or behind the camera.
    std::optional<QPointF> project(Vec3d point) const;
    /// The part of a line that lies in front of the camera.
    std::optional<QLineF> project(Vec3d from, Vec3d to) const;

    Vec3d unproject(QPointF pixel, double depth) const;
    /// Where the ray through a pixel meets a plane, if it does so in view.
    std::optional<Vec3d> onPlane(QPointF pixel, Vec3d planePoint, Vec3d planeNormal = {0, 0, 1}) const;

    friend bool operator==(const Viewport&, const Viewport&) = default;
};

} // namespace logos::ui
