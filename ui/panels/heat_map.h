#pragma once

#include "core/analysis/sweep.h"

#include <QWidget>

class QListWidget;
class QTableWidget;

namespace logos::ui {

/// A sweep's F1 over ε_c and ε_d, for one W at a time, beside a list of the best F1 at each W.
class HeatMap : public QWidget {
    Q_OBJECT

public:
    HeatMap();

    /// The sweep must have a best cell.
    void display(std::shared_ptr<const Sweep> sweep);

signals:
    void chosen(const logos::Parameters& parameters);

private:
    double f1At(SweepCell cell) const;
    void fillGrid(int window);

    std::shared_ptr<const Sweep> m_sweep;
    QListWidget* m_windows;
    QTableWidget* m_grid;
};

} // namespace logos::ui
