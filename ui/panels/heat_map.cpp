#include "ui/panels/heat_map.h"

#include "ui/style/colour_scales.h"
#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"

#include <QHeaderView>
#include <QListWidget>
#include <QTableWidget>

#include <ranges>

namespace logos::ui {
namespace {

double f1Of(const analysis::Confusion& confusion) {
    return confusion.overall().f1().value_or(0);
}

/// The colours spread over what is lost against the best, finely near it, where the choice is made.
template <typename Item>
void shade(Item& item, double f1, const batch::Sweep& sweep) {
    const auto [worst, best] = std::ranges::minmax(sweep.cells | std::views::transform(f1Of));
    const double share = 1 - std::sqrt(std::min(1.0, (best - f1) / std::clamp(best - worst, 0.01, 0.25)));
    item.setBackground(sequentialColour(share));
    item.setForeground(share > 0.45 ? Qt::black : Qt::white);
}

} // namespace

HeatMap::HeatMap() : m_windows(new QListWidget), m_grid(new QTableWidget) {
    m_windows->setObjectName("sweep-windows");
    m_windows->setToolTip(tr("The best F1 at each W. Choose one to see its map."));
    m_windows->setFixedWidth(fontMetrics().horizontalAdvance("W 00.00 m: 0.000") + 16);
    m_grid->setObjectName("sweep-grid");
    m_grid->setToolTip(tr("F1 for each ε_c and ε_d in metres; the best is starred. Click a cell to use its values."));
    m_grid->setEditTriggers(QTableWidget::NoEditTriggers);
    m_grid->setSelectionMode(QTableWidget::SingleSelection);
    m_grid->setTabKeyNavigation(false);
    m_grid->setCornerButtonEnabled(false);
    for (QHeaderView* header : {m_grid->horizontalHeader(), m_grid->verticalHeader()}) {
        header->setMinimumSectionSize(fontMetrics().height());
        header->setSectionResizeMode(QHeaderView::Stretch);
        header->setSectionsClickable(false);
    }
    setLayout(row({m_windows, m_grid}));
    layout()->setContentsMargins({});

    connect(m_windows, &QListWidget::currentRowChanged, this, &HeatMap::fillGrid);
    const auto choose = [this](std::size_t row, std::size_t column) {
        emit chosen(m_sweep->parametersAt({row, column, static_cast<std::size_t>(m_windows->currentRow())}));
    };
    connect(m_grid, &QTableWidget::cellClicked, this, choose);
    connect(m_grid, &QTableWidget::cellActivated, this, choose);
}

double HeatMap::f1At(batch::SweepCell cell) const {
    return f1Of(m_sweep->at(cell));
}

void HeatMap::display(std::shared_ptr<const batch::Sweep> sweep) {
    m_windows->clear();
    m_sweep = std::move(sweep);
    const batch::SweepAxes& axes = m_sweep->axes;
    const auto titles = [](const QString& symbol, const std::vector<double>& values) {
        QStringList texts;
        std::ranges::transform(values, std::back_inserter(texts), shortNumber);
        texts.first().prepend(symbol + " ");
        return texts;
    };
    m_grid->setRowCount(static_cast<int>(axes.epsC.size()));
    m_grid->setColumnCount(static_cast<int>(axes.epsD.size()));
    m_grid->setVerticalHeaderLabels(titles("ε_c", axes.epsC));
    m_grid->verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_grid->setHorizontalHeaderLabels(titles("ε_d", axes.epsD));

    const batch::SweepCell best = *m_sweep->best();
    for (std::size_t window = 0; window < axes.window.size(); ++window) {
        double highest = 0;
        for (std::size_t cell = 0; cell < axes.epsC.size() * axes.epsD.size(); ++cell) {
            highest = std::max(highest, f1At({cell / axes.epsD.size(), cell % axes.epsD.size(), window}));
        }
        const QString text = QString("W %1: %2").arg(metres(axes.window[window]), decimal(highest, 3));
        shade(*new QListWidgetItem(text, m_windows), highest, *m_sweep);
    }
    m_windows->setCurrentRow(static_cast<int>(best.window));
}

void HeatMap::fillGrid(int window) {
    m_grid->clearContents();
    for (int row = 0; window >= 0 && row < m_grid->rowCount(); ++row) {
        const batch::SweepCell best = *m_sweep->best();
        for (int column = 0; column < m_grid->columnCount(); ++column) {
            const batch::SweepCell cell{static_cast<std::size_t>(row), static_cast<std::size_t>(column),
                                        static_cast<std::size_t>(window)};
            auto* item = new QTableWidgetItem((cell == best ? "★" : "") + decimal(f1At(cell), 3));
            item->setTextAlignment(Qt::AlignCenter);
            shade(*item, f1At(cell), *m_sweep);
            m_grid->setItem(row, column, item);
        }
    }
}

} // namespace logos::ui

#include "moc_heat_map.cpp"
