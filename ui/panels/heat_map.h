#pragma once

#include "core/batch/sweep.h"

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
    void display(std::shared_ptr<const batch::Sweep> sweep);

signals:
    void chosen(const logos::segment::Parameters& parameters);

private:
    double f1At(batch::SweepCell cell) const;
    void fillGrid(int window);

    std::shared_ptr<const batch::Sweep> m_sweep;
    QListWidget* m_windows;
    QTableWidget* m_grid;
};

} // namespace logos::ui
