#pragma once

#include "core/cloud/cloud.h"
#include "core/segment/result.h"
#include "ui/document/camera.h"
#include "ui/document/display_settings.h"
#include "ui/view/mesh.h"

// The geometry of everything in the 3D view but the points.
namespace logos::ui {

bool isShown(const segment::Gaussian& gaussian, const DisplaySettings& display);

/// The corners of a Gaussian's one-sigma ellipse.
std::vector<Vec3f> outlineOf(const segment::Gaussian& gaussian);

/// Lines: solid ellipses for kept Gaussians, dashed for pruned ones, and their normals.
Mesh gaussianMesh(std::span<const segment::Gaussian> gaussians, const DisplaySettings& display);

/// The shown Gaussian under a pixel whose centre is nearest to it.
std::optional<std::size_t> gaussianAt(QPointF pixel, const Viewport& viewport,
                                      std::span<const segment::Gaussian> gaussians, const DisplaySettings& display);

/// Triangles: the fitted road within `reach` of `centre`, fading out where it is a guess.
Mesh surfaceMesh(const segment::Surface& surface, Vec2f centre, float reach, const QColor& colour);

/// A square grid whose lines fall on round vehicle coordinates.
struct GroundGrid {
    Vec3d centre; ///< Local coordinates.
    double spacing = 0;

    static GroundGrid under(const Camera& camera, double groundZ, Vec3d origin);
    Mesh mesh(const ThemeColours& colours) const;
    friend bool operator==(const GroundGrid&, const GroundGrid&) = default;
};

} // namespace logos::ui
