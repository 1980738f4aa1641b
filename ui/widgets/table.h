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
    /// Lays `page` out as this list under a line with a summary and buttons.
    void fillPage(QWidget& page, std::initializer_list<QWidget*> topLine);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_advice;
};

/// Rows of text that are made only when they are drawn, so that a long list costs nothing.
class TextTable : public QAbstractTableModel {
public:
    using RowTexts = std::function<QStringList(std::size_t row)>;

    /// The columns of figures follow those of words, and are set to the right.
    TextTable(const QStringList& words, const QStringList& figures, QObject* parent)
        : QAbstractTableModel(parent), m_headers(words + figures), m_firstFigure(words.size()) {}

    /// Keeps the view's place in the list.
    void setRows(std::size_t count, RowTexts texts);

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_count; }
    int columnCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(m_headers.size()); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QVariant alignmentOf(int column) const;

    QStringList m_headers;
    qsizetype m_firstFigure;
    int m_count = 0;
    RowTexts m_texts;
};

} // namespace logos::ui
