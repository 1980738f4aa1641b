#include "ui/widgets/plot.h"

#include "ui/style/numbers.h"

#include <QPainter>

#include <vector>

namespace logos::ui {
namespace {

std::vector<double> ticksBetween(double low, double high, double room) {
    std::vector<double> ticks;
    const double step = roundStep(2.5 * (high - low) / std::max(room, 1.0));
    if (!(step > 0) || !std::isfinite(step)) {
        return ticks;
    }
    for (auto index = std::llround(std::ceil(low / step - 1e-9)); static_cast<double>(index) <= high / step + 1e-9;
         ++index) {
        ticks.push_back(static_cast<double>(index) * step);
    }
    return ticks;
}

} // namespace

QPointF Plot::toPixel(Vec2d value) const {
    return {area.left() + (value.x - range.xMin) / (range.xMax - range.xMin) * area.width(),
            area.bottom() - (value.y - range.yMin) / (range.yMax - range.yMin) * area.height()};
}

Vec2d Plot::toValue(QPointF pixel) const {
    return {range.xMin + (pixel.x() - area.left()) / area.width() * (range.xMax - range.xMin),
            range.yMin + (area.bottom() - pixel.y()) / area.height() * (range.yMax - range.yMin)};
}

void Plot::paintXAxis(QPainter& painter, const ThemeColours& colours) const {
    const double line = painter.fontMetrics().height();
    for (const double tick : ticksBetween(range.xMin, range.xMax, area.width() / (2.8 * line))) {
        const double x = std::round(toPixel({tick, 0}).x());
        painter.fillRect(QRectF(x, area.top(), 1, area.height()), colours.grid);
        painter.setPen(colours.faintText);
        painter.drawText(QRectF(x - 40, area.bottom() + 1, 80, line), Qt::AlignCenter, shortNumber(tick));
    }
}

void Plot::paintYAxis(QPainter& painter, const ThemeColours& colours) const {
    const double line = painter.fontMetrics().height();
    for (const double tick : ticksBetween(range.yMin, range.yMax, area.height() / (1.6 * line))) {
        const double y = std::round(toPixel({0, tick}).y());
        painter.fillRect(QRectF(area.left(), y, area.width(), 1), colours.grid);
        painter.setPen(colours.faintText);
        painter.drawText(QRectF(area.left() - 84, y - line / 2, 80, line), Qt::AlignRight, shortNumber(tick));
    }
}

double roundStep(double limit) {
    const double decade = std::pow(10, std::floor(std::log10(limit)));
    return decade * (limit >= 5 * decade ? 5 : limit >= 2 * decade ? 2 : 1);
}

void paintAdvice(QPainter& painter, const QRectF& area, const QString& text, const ThemeColours& colours) {
    painter.setPen(colours.faintText);
    painter.drawText(area.adjusted(8, 0, -8, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

} // namespace logos::ui
