#include "ui/view/legend.h"

#include <QPainter>

namespace logos::ui {
namespace {

constexpr double kMargin = 10;
constexpr double kPadding = 8;
constexpr double kMarkWidth = 20;
constexpr double kColourScaleWidth = 250;

/// Takes two lines of `box`: the colours and the ticks.
void paintColourScale(QPainter& painter, const QRectF& box, const Legend& legend, const ThemeColours& colours) {
    const QRectF bar(box.left(), box.top() + 3, box.width(), box.height() / 2 - 6);
    const double slice = bar.width() / static_cast<double>(legend.colourScale.size());
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (double left = bar.left(); const QColor& colour : legend.colourScale) {
        painter.fillRect(QRectF(left, bar.top(), slice + 0.5, bar.height()), colour);
        left += slice;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colours.text);
    for (const Legend::Tick& tick : legend.ticks) {
        const double x = bar.left() + tick.share * bar.width();
        const double width = QFontMetricsF(painter.font()).horizontalAdvance(tick.text);
        const double left = std::clamp(x - width / 2, bar.left(), bar.right() - width);
        painter.drawLine(QPointF(x, bar.top()), QPointF(x, bar.bottom() + 3));
        painter.drawText(QRectF(left, box.center().y(), width + 2, box.height() / 2), Qt::AlignVCenter, tick.text);
    }
}

void paintEntry(QPainter& painter, const QRectF& line, const Legend::Entry& entry, const ThemeColours& colours) {
    const QPointF centre(line.left() + 7, line.center().y());
    if (entry.mark == Legend::Mark::Dot) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(entry.colour);
        painter.drawEllipse(centre, 5, 5);
    } else {
        painter.setPen(QPen(entry.colour, 1.3, entry.mark == Legend::Mark::Ring ? Qt::SolidLine : Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(centre, 7, 4);
    }
    painter.setPen(colours.text);
    painter.drawText(line.adjusted(kMarkWidth, 0, kPadding, 0), Qt::AlignVCenter, entry.text);
}

} // namespace

void paintLegend(QPainter& painter, const QRectF& area, const Legend& legend, const ThemeColours& colours) {
    const QFont plain = painter.font();
    QFont bold = plain;
    bold.setBold(true);
    const QFontMetricsF metrics(plain);
    const double lineHeight = metrics.height() + 2;

    double width = std::max(QFontMetricsF(bold).horizontalAdvance(legend.title),
                            legend.colourScale.empty() ? 0 : kColourScaleWidth);
    for (const Legend::Entry& entry : legend.entries) {
        width = std::max(width, kMarkWidth + metrics.horizontalAdvance(entry.text));
    }
    const double height =
        lineHeight * static_cast<double>(legend.entries.size() + (legend.colourScale.empty() ? 1 : 3));
    QRectF line(area.left() + kMargin + kPadding, area.bottom() - kMargin - kPadding - height, width, lineHeight);

    painter.save();
    painter.setPen(colours.grid);
    painter.setBrush(withAlpha(colours.background, 232));
    painter.drawRoundedRect(line.adjusted(-kPadding, -kPadding, kPadding, height - lineHeight + kPadding), 5, 5);
    painter.setPen(colours.text);
    painter.setFont(bold);
    painter.drawText(line.adjusted(0, 0, kPadding, 0), Qt::AlignVCenter, legend.title);
    painter.setFont(plain);
    if (!legend.colourScale.empty()) {
        paintColourScale(painter, line.adjusted(0, lineHeight, 0, 2 * lineHeight), legend, colours);
        line.translate(0, 2 * lineHeight);
    }
    for (const Legend::Entry& entry : legend.entries) {
        line.translate(0, lineHeight);
        paintEntry(painter, line, entry, colours);
    }
    painter.restore();
}

} // namespace logos::ui
