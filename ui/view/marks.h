#pragma once

#include "ui/document/state/state.h"
#include "ui/view/overview.h"

class QPainter;

// What is painted flat over the 3D view.
namespace logos::ui {

/// Text on a small card whose lower left corner is near `anchor`, kept inside `area`.
void paintTag(QPainter& painter, const QRectF& area, QPointF anchor, const QString& text, const ThemeColours& colours);

/// The edges of a closed shape, in the painter's pen.
void paintLoop(QPainter& painter, const Viewport& viewport, std::span<const Vec3d> corners);

/// The corners of a box in vehicle coordinates, laid on the ground in local ones.
std::array<Vec3d, 4> cornersOf(const Box2& box, const Cloud& cloud, const Overview& overview);

/// The ROI, the scoring box, hints, the axes, the scale bar and the grid's spacing: what belongs in a screenshot too.
void paintSettledMarks(QPainter& painter, const State& state, const Viewport& viewport, const Overview& overview);

/// The profile's strip and the spotlight.
void paintWorkingMarks(QPainter& painter, const State& state, const Viewport& viewport, const Overview& overview);

/// What stands for the mouse while the keys move the camera.
void paintCross(QPainter& painter, QPointF at, const ThemeColours& colours);

/// Circles the previewed points, which may be too few to notice.
void paintPreviewRings(QPainter& painter, const State& state, const Viewport& viewport);

} // namespace logos::ui
