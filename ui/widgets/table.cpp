#include "ui/widgets/table.h"

#include "ui/widgets/controls.h"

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

void TableView::fillPage(QWidget& page, std::initializer_list<QWidget*> topLine) {
    QHBoxLayout* top = row(topLine);
    top->setStretch(0, 1);
    top->setContentsMargins(4, 0, 2, 0);
    QVBoxLayout* layout = columnIn(&page, {2, 2, 0, 0}, 2);
    layout->addLayout(top);
    layout->addWidget(this);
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

QVariant TextTable::alignmentOf(int column) const {
    return (Qt::AlignVCenter | (column < m_firstFigure ? Qt::AlignLeft : Qt::AlignRight)).toInt();
}

QVariant TextTable::data(const QModelIndex& index, int role) const {
    if (role == Qt::TextAlignmentRole) {
        return alignmentOf(index.column());
    }
    return role == Qt::DisplayRole ? m_texts(index.row()).value(index.column()) : QVariant();
}

QVariant TextTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole) {
        return alignmentOf(section);
    }
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_headers.value(section) : QVariant();
}

} // namespace logos::ui
