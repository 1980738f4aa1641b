#include "ui/widgets/figure_grid.h"

#include <QPainter>

#include <numeric>

namespace logos::ui {
namespace {

constexpr int kLeastGap = 7;

} // namespace

FigureGrid::FigureGrid(const QString& name) {
    setObjectName(name);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void FigureGrid::setRows(QList<QStringList> rows) {
    if (rows == m_rows) {
        return;
    }
    if (std::exchange(m_rows, std::move(rows)).size() != m_rows.size()) {
        updateGeometry();
    }
    QStringList spoken;
    for (const QStringList& row : std::as_const(m_rows)) {
        spoken << row.join(' ');
    }
    setAccessibleDescription(spoken.join('\n'));
    update();
}

QSize FigureGrid::sizeHint() const {
    return {0, static_cast<int>(m_rows.size()) * (fontMetrics().height() + 1)};
}

void FigureGrid::paintEvent(QPaintEvent* /*event*/) {
    if (m_rows.isEmpty()) {
        return;
    }
    const qsizetype columns = m_rows.first().size();
    std::vector<int> widths(columns);
    for (qsizetype column = 0; column < columns; ++column) {
        for (const QStringList& row : std::as_const(m_rows)) {
            widths[column] = std::max(widths[column], fontMetrics().horizontalAdvance(row.value(column)));
        }
    }
    const int gaps = kLeastGap * static_cast<int>(columns - 1);
    const int needed = std::reduce(widths.begin(), widths.end()) + gaps;
    const int spare = gaps + std::max(0, width() - needed);
    QPainter painter(this);
    // Long words and large counts are narrowed, where they would otherwise run together.
    painter.scale(std::min(1.0, static_cast<double>(width()) / needed), 1);
    QRect cell(0, 0, 0, fontMetrics().height() + 1);
    for (const QStringList& row : std::as_const(m_rows)) {
        cell.moveLeft(0);
        for (qsizetype column = 0; column < columns; ++column) {
            const bool heading = column == 0 || cell.top() == 0;
            cell.setWidth(widths[column] + (column == 0 ? 0 : spare / static_cast<int>(columns - 1)));
            painter.setPen(palette().color(heading ? QPalette::PlaceholderText : QPalette::WindowText));
            painter.drawText(cell, column == 0 ? Qt::AlignLeft : Qt::AlignRight, row.value(column));
            cell.translate(cell.width(), 0);
        }
        cell.translate(0, cell.height());
    }
}

} // namespace logos::ui
