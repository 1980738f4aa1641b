#pragma once

#include <QAbstractTableModel>
#include <QStringList>
#include <QTreeView>

#include <functional>

namespace logos::ui {

/// A flat list with columns, which gives advice while it is empty.
class TableView : public QTreeView {
public:
    explicit TableView(const QString& name);

    void setAdvice(const QString& advice);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_advice;
};

/// Rows of text that are made only when they are drawn, so that a long list costs nothing.
class TextTable : public QAbstractTableModel {
public:
    using RowTexts = std::function<QStringList(std::size_t row)>;

    TextTable(QStringList headers, QObject* parent) : QAbstractTableModel(parent), m_headers(std::move(headers)) {}

    /// Keeps the view's place in the list.
    void setRows(std::size_t count, RowTexts texts);

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_count; }
    int columnCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(m_headers.size()); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QStringList m_headers;
    int m_count = 0;
    RowTexts m_texts;
};

} // namespace logos::ui
