#include "ui/widgets/table.h"

#include <QPainter>

namespace logos::ui {

TableView::TableView(const QString& name) {
    setObjectName(name);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setTextElideMode(Qt::ElideLeft); // Frames differ at the ends of their names.
    setEditTriggers(NoEditTriggers);
}

void TableView::setAdvice(const QString& advice) {
    m_advice = advice;
    viewport()->update();
}

void TableView::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    if (model()->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect().adjusted(8, 0, -8, 0), Qt::AlignCenter | Qt::TextWordWrap, m_advice);
    }
}

void TextTable::setRows(std::size_t count, RowTexts texts) {
    const int rows = static_cast<int>(count);
    if (rows < m_count) {
        beginRemoveRows({}, rows, m_count - 1);
        m_count = rows;
        endRemoveRows();
    }
    m_texts = std::move(texts);
    if (rows > m_count) {
        beginInsertRows({}, m_count, rows - 1);
        m_count = rows;
        endInsertRows();
    }
    if (rows > 0) {
        emit dataChanged(index(0, 0), index(rows - 1, columnCount({}) - 1));
    }
}

QVariant TextTable::data(const QModelIndex& index, int role) const {
    return role == Qt::DisplayRole ? m_texts(index.row()).value(index.column()) : QVariant();
}

QVariant TextTable::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_headers.value(section) : QVariant();
}

} // namespace logos::ui
