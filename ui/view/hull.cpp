#include "ui/view/hull.h"

#include <QLineF>

#include <algorithm>

namespace logos::ui {
namespace {

constexpr int kDegreesPerCorner = 20;

bool turnsLeft(QPointF from, QPointF over, QPointF to) {
    return (over.x() - from.x()) * (to.y() - from.y()) > (over.y() - from.y()) * (to.x() - from.x());
}

/// Andrew's monotone chain: one side on the way out, and the other on the way back.
QPolygonF convexHull(QPolygonF points) {
    if (points.size() < 3) {
        return points;
    }
    std::ranges::sort(points, {}, [](QPointF point) { return std::pair(point.x(), point.y()); });
    QPolygonF hull;
    for (int side = 0; side < 2; ++side) {
        const qsizetype start = hull.size();
        for (const QPointF point : std::as_const(points)) {
            while (hull.size() >= start + 2 && !turnsLeft(hull[hull.size() - 2], hull.last(), point)) {
                hull.removeLast();
            }
            hull << point;
        }
        hull.removeLast();
        std::ranges::reverse(points);
    }
    return hull;
}

} // namespace

QPolygonF hullAround(QPolygonF points, double margin) {
    QPolygonF widened;
    for (const QPointF corner : convexHull(std::move(points))) {
        for (int angle = 0; angle < 360; angle += kDegreesPerCorner) {
            widened << corner + QLineF::fromPolar(margin, angle).p2();
        }
    }
    return convexHull(std::move(widened));
}

} // namespace logos::ui
