#include "ui/document/document.h"
#include "ui/panels/panels.h"
#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table.h"

#include <QHeaderView>
#include <QSlider>

namespace logos::ui {
namespace {

constexpr int kConfidenceSteps = 100;

class ObstaclesPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ObstaclesPanel)

public:
    ObstaclesPanel(Document& document, const PanelActions& actions) : m_document(document) {
        setObjectName("obstacles");
        auto* table = new TextTable(
            {tr("Kind")}, {"x (m)", "y (m)", "z (m)", tr("Size (m)"), tr("Height (m)"), tr("Points"), tr("Confidence")},
            this);
        auto* list = new TableView("obstacle-list");
        list->setModel(table);
        list->setToolTip(tr("Click an obstacle to go there. A pothole's height is negative: its depth."));
        list->setAdvice(tr("Nothing in this frame is this sure to be a stone or pothole. A lower confidence lists "
                           "more, and a lower ε_d finds smaller ones."));
        list->header()->setSectionResizeMode(QHeaderView::Stretch);
        QLabel* summary = faintLabel();
        list->fillPage(*this, {summary, makeSlider(), actionButton(actions.exportObstacles)});

        const auto refresh = [this, table, summary] { showObstacles(*table, *summary); };
        document.analyser.latest.watch(this, refresh);
        document.leastConfidence.watch(this, refresh);
        const auto visit = [this](const QModelIndex& index) {
            m_document.spotlightRows((*m_document.analyser.latest)->obstacles.at(index.row()).rows);
        };
        connect(list, &TableView::clicked, this, visit);
        connect(list, &TableView::activated, this, visit);
    }

private:
    QSlider* makeSlider() {
        auto* slider = new QSlider(Qt::Horizontal);
        slider->setObjectName("confidence-slider");
        slider->setRange(0, kConfidenceSteps);
        slider->setMinimumWidth(kConfidenceSteps);
        slider->setToolTip(tr("The least confidence to list and export. Drag to the left to see doubtful entries."));
        slider->setAccessibleName(tr("Confidence"));
        m_document.leastConfidence.watch(slider, [this, slider] {
            slider->setValue(static_cast<int>(std::lround(*m_document.leastConfidence * kConfidenceSteps)));
        });
        connect(slider, &QSlider::valueChanged, this,
                [this](int value) { m_document.leastConfidence.set(static_cast<double>(value) / kConfidenceSteps); });
        return slider;
    }

    void showObstacles(TextTable& table, QLabel& summary) const {
        const std::shared_ptr<const FrameAnalysis> found = *m_document.analyser.latest;
        const double least = *m_document.leastConfidence;
        const auto obstacles = found ? std::span(found->obstacles) : std::span<const analysis::Obstacle>();
        // They come ranked, so those shown are the first ones.
        const std::size_t count =
            std::ranges::count_if(obstacles, [&](const auto& one) { return one.confidence >= least; });
        table.setRows(count, [found](std::size_t row) { return textsOf(found->obstacles.at(row)); });
        summary.setText(tr("Confidence %1 or more: %2 of %3")
                            .arg(decimal(least, 2), wholeNumber(count), wholeNumber(obstacles.size())));
    }

    static QStringList textsOf(const analysis::Obstacle& obstacle) {
        const analysis::Footprint& footprint = obstacle.footprint;
        return {obstacle.kind == analysis::ObstacleKind::Stone ? tr("Stone") : tr("Pothole"),
                decimal(footprint.centre.x, 2),
                decimal(footprint.centre.y, 2),
                decimal(footprint.centre.z, 2),
                decimal(footprint.length, 2) + " × " + decimal(footprint.width, 2),
                signedDecimal(obstacle.height, 3),
                wholeNumber(obstacle.rows.size()),
                decimal(obstacle.confidence, 2)};
    }

    Document& m_document;
};

} // namespace

QWidget* makeObstaclesPanel(Document& document, const PanelActions& actions) {
    return new ObstaclesPanel(document, actions);
}

} // namespace logos::ui
