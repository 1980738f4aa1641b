#include "ui/tools/outline.h"

#include "ui/style/theme.h"

#include <QPainter>

namespace logos::ui {
namespace {

constexpr double kJitterPixels = 3;
constexpr double kSnapPixels = 7;

} // namespace

void Outline::press(QPointF pixel) {
    m_corners << pixel;
}

void Outline::drag(QPointF pixel) {
    if (!m_corners.isEmpty() && QLineF(m_corners.last(), pixel).length() >= kJitterPixels) {
        m_corners << pixel;
    }
}

std::optional<QPolygonF> Outline::release() {
    const bool backAtStart = m_corners.size() > 3 && QLineF(m_corners.first(), m_corners.last()).length() < kSnapPixels;
    const bool wasLasso = !std::exchange(m_clicked, true) && m_corners.size() >= 3;
    return wasLasso || backAtStart ? close() : std::nullopt;
}

std::optional<QPolygonF> Outline::close() {
    m_clicked = false;
    const QPolygonF corners = std::exchange(m_corners, {});
    return corners.size() >= 3 ? std::optional(corners) : std::nullopt;
}

void Outline::paint(QPainter& painter, std::optional<QPointF> mouse, const QColor& colour) const {
    if (m_corners.isEmpty()) {
        return;
    }
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(withAlpha(colour, 40));
    painter.drawPolygon(QPolygonF(m_corners) << mouse.value_or(m_corners.last()), Qt::WindingFill);
    painter.drawEllipse(m_corners.first(), 4, 4);
}

} // namespace logos::ui
