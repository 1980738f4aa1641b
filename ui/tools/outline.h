#pragma once

#include <QColor>
#include <QPolygonF>

#include <optional>

class QPainter;

namespace logos::ui {

/// A shape being drawn: a lasso if the first press is dragged, or else a polygon with a corner for each click.
class Outline {
public:
    void press(QPointF pixel);
    void drag(QPointF pixel);
    /// The shape, when this release closes it.
    std::optional<QPolygonF> release();
    /// Ends the drawing; the shape, if it has enough corners.
    std::optional<QPolygonF> close();

    bool isEmpty() const { return m_corners.isEmpty(); }
    void paint(QPainter& painter, std::optional<QPointF> mouse, const QColor& colour) const;

private:
    QPolygonF m_corners;
    bool m_clicked = false;
};

} // namespace logos::ui
