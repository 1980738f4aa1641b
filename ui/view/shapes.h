#pragma once

#include "core/cloud/cloud.h"
#include "core/segment/result.h"
#include "ui/document/state/camera.h"
#include "ui/document/state/display_settings.h"
#include "ui/view/mesh.h"

// The geometry of the fitted road and of the grid.
namespace logos::ui {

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
