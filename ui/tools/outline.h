#pragma once

#include "core/cloud/geometry.h"

#include <QColor>
#include <QPolygonF>

#include <functional>
#include <optional>
#include <vector>

class QPainter;

namespace logos::ui {

/// A shape being drawn: a lasso if the first press is dragged, or else a polygon with a corner for each click.
/// Its corners stay where they were put in the scene, however the view moves meanwhile.
class Outline {
public:
    using PlaceAt = std::function<Vec3d(QPointF pixel)>;
    /// Empty for a place behind the camera.
    using PixelOf = std::function<std::optional<QPointF>(Vec3d place)>;

    Outline(PlaceAt placeAt, PixelOf pixelOf) : m_placeAt(std::move(placeAt)), m_pixelOf(std::move(pixelOf)) {}

    void press(QPointF pixel);
    void drag(QPointF pixel);
    /// The shape, when this release closes it.
    std::optional<QPolygonF> release();
    /// Ends the drawing; the shape, if it has enough corners. It must be whole.
    std::optional<QPolygonF> close();
    /// False when there was nothing to give up.
    bool clear();

    bool isEmpty() const { return m_corners.empty(); }
    /// Whether every corner is in front of the camera.
    bool isWhole() const { return pixels().size() == std::ssize(m_corners); }
    void paint(QPainter& painter, std::optional<QPointF> mouse, const QColor& colour) const;

private:
    QPolygonF pixels() const;

    PlaceAt m_placeAt;
    PixelOf m_pixelOf;
    std::vector<Vec3d> m_corners;
    bool m_clicked = false;
};

} // namespace logos::ui
