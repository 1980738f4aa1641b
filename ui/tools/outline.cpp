#include "ui/tools/outline.h"

#include "ui/style/theme.h"

#include <QPainter>

namespace logos::ui {
namespace {

constexpr double kJitterPixels = 3;
constexpr double kSnapPixels = 7;

} // namespace

QPolygonF Outline::pixels() const {
    QPolygonF shape;
    for (const Vec3d corner : m_corners) {
        if (const std::optional<QPointF> pixel = m_pixelOf(corner)) {
            shape << *pixel;
        }
    }
    return shape;
}

void Outline::press(QPointF pixel) {
    m_corners.push_back(m_placeAt(pixel));
}

void Outline::drag(QPointF pixel) {
    if (!isEmpty() && QLineF(m_pixelOf(m_corners.back()).value_or(QPointF()), pixel).length() >= kJitterPixels) {
        press(pixel);
    }
}

std::optional<QPolygonF> Outline::release() {
    const QPolygonF shape = pixels();
    const bool backAtStart = shape.size() > 3 && QLineF(shape.first(), shape.last()).length() < kSnapPixels;
    const bool wasLasso = !std::exchange(m_clicked, true) && shape.size() >= 3;
    return (wasLasso || backAtStart) && isWhole() ? close() : std::nullopt;
}

std::optional<QPolygonF> Outline::close() {
    const QPolygonF shape = pixels();
    clear();
    return shape.size() >= 3 ? std::optional(shape) : std::nullopt;
}

bool Outline::clear() {
    m_clicked = false;
    return !std::exchange(m_corners, {}).empty();
}

void Outline::paint(QPainter& painter, std::optional<QPointF> mouse, const QColor& colour) const {
    QPolygonF shape = pixels();
    if (shape.isEmpty()) {
        return;
    }
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(withAlpha(colour, 40));
    painter.drawPolygon(shape << mouse.value_or(shape.last()), Qt::WindingFill);
    painter.drawEllipse(shape.first(), 4, 4);
}

} // namespace logos::ui
