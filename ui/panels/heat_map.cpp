#include "ui/panels/heat_map.h"

#include "ui/style/numbers.h"
#include "ui/style/theme.h"
#include "ui/view/legend.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notation.h"
#include "ui/widgets/plot.h"

#include <QHeaderView>
#include <QListWidget>
#include <QPainter>
#include <QTableWidget>

#include <ranges>

namespace logos::ui {
namespace {

double f1Of(const analysis::Confusion& confusion) {
    return confusion.overall().f1().value_or(0);
}

/// The colours spread over what is lost against the best, finely near it, where the choice is made.
std::pair<QColor, QColor> fillAndInk(double f1, const batch::Sweep& sweep) {
    const auto [worst, best] = std::ranges::minmax(sweep.cells | std::views::transform(f1Of));
    const double share = 1 - std::sqrt(std::min(1.0, (best - f1) / std::clamp(best - worst, 0.01, 0.25)));
    return {sequentialColour(share), share > 0.45 ? Qt::black : Qt::white};
}

template <typename Item>
void shade(Item& item, double f1, const batch::Sweep& sweep) {
    const auto [fill, ink] = fillAndInk(f1, sweep);
    item.setBackground(fill);
    item.setForeground(ink);
}

} // namespace

HeatMap::HeatMap() : m_windows(new QListWidget), m_grid(new QTableWidget) {
    setObjectName("sweep-map");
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

void HeatMap::paintFigure(QPainter& painter, const QRectF& page) {
    const ThemeColours& colours = coloursOf(Theme::Light);
    const batch::SweepAxes& values = m_sweep->axes;
    const auto window = static_cast<std::size_t>(std::max(0, m_windows->currentRow()));
    const batch::SweepCell best = *m_sweep->best();
    Legend key;
    key.title = tr("F1 at W = %1").arg(metres(values.window[window]));
    const Plot axes = Plot::onPage(painter, page.adjusted(0, paintKey(painter, page, key, colours), 0, 0), {});
    const QSizeF size(axes.area.width() / static_cast<double>(values.epsD.size()),
                      axes.area.height() / static_cast<double>(values.epsC.size()));
    const auto boxOf = [&](std::size_t row, std::size_t column) {
        const QPointF steps(static_cast<double>(column), static_cast<double>(row));
        return QRectF(axes.area.topLeft() + QPointF(steps.x() * size.width(), steps.y() * size.height()), size);
    };
    for (std::size_t row = 0; row < values.epsC.size(); ++row) {
        for (std::size_t column = 0; column < values.epsD.size(); ++column) {
            const double f1 = f1At({row, column, window});
            const auto [fill, ink] = fillAndInk(f1, *m_sweep);
            painter.fillRect(boxOf(row, column).adjusted(0.5, 0.5, -0.5, -0.5), fill);
            painter.setPen(ink);
            paintNotation(painter, boxOf(row, column), Qt::AlignHCenter, decimal(f1, 3));
        }
        painter.setPen(colours.faintText);
        paintNotation(painter, boxOf(row, 0).translated(-size.width() - 4, 0), Qt::AlignRight,
                      shortNumber(values.epsC[row]));
    }
    for (std::size_t column = 0; column < values.epsD.size(); ++column) {
        QRectF below = boxOf(values.epsC.size(), column);
        below.setHeight(painter.fontMetrics().height() + 2);
        paintNotation(painter, below, Qt::AlignHCenter, shortNumber(values.epsD[column]));
    }
    axes.paintFrame(painter, tr("Threshold ε_d (m)"), tr("Smoothness ε_c (m)"), colours);
    if (best.window == window) {
        painter.setPen(QPen(Qt::black, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(boxOf(best.epsC, best.epsD));
    }
}

std::vector<report::Sheet> HeatMap::numbers() {
    const batch::SweepAxes& axes = m_sweep->axes;
    const batch::SweepCell best = *m_sweep->best();
    report::Sheet sheet;
    for (std::size_t window = 0; window < axes.window.size(); ++window) {
        for (std::size_t index = 0; index < axes.epsC.size() * axes.epsD.size(); ++index) {
            const batch::SweepCell cell{index / axes.epsD.size(), index % axes.epsD.size(), window};
            const segment::Parameters parameters = m_sweep->parametersAt(cell);
            const analysis::Scores scores = m_sweep->at(cell).overall();
            sheet.records.push_back({{"window", metresValue(parameters.window)},
                                     {"stride", metresValue(parameters.stride)},
                                     {"eps_c", metresValue(parameters.epsC)},
                                     {"eps_d", metresValue(parameters.epsD)},
                                     {"f1", report::toValue(scores.f1())},
                                     {"iou", report::toValue(scores.iou())},
                                     {"precision", report::toValue(scores.precision())},
                                     {"recall", report::toValue(scores.recall())},
                                     {"best", cell == best}});
        }
    }
    return {sheet};
}

} // namespace logos::ui

#include "moc_heat_map.cpp"
