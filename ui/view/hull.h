#pragma once

#include <QPolygonF>

namespace logos::ui {

/// The convex outline that keeps `margin` pixels clear of some points; empty when there are none.
QPolygonF hullAround(QPolygonF points, double margin);

} // namespace logos::ui
