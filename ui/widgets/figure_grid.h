#pragma once

#include <QStringList>
#include <QWidget>

namespace logos::ui {

/// A small table of figures under faint headings. It is painted in one piece, because figures that change under a
/// slider must not cost a new layout each time.
class FigureGrid : public QWidget {
public:
    explicit FigureGrid(const QString& name);

    /// The first row and the first column are the headings.
    void setRows(QList<QStringList> rows);
    const QList<QStringList>& rows() const { return m_rows; }

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QList<QStringList> m_rows;
};

} // namespace logos::ui
