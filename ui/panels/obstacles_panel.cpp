#include "ui/document/document.h"
#include "ui/panels/panels.h"
#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table.h"

#include <QHeaderView>

namespace logos::ui {
namespace {

class ObstaclesPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ObstaclesPanel)

public:
    ObstaclesPanel(Document& document, const PanelActions& actions) : m_document(document) {
        setObjectName("obstacles");
        auto* table = new TextTable({tr("Kind")},
                                    {"x (m)", "y (m)", "z (m)", tr("Size (m)"), tr("Height (m)"), tr("Points")}, this);
        auto* list = new TableView("obstacle-list");
        list->setModel(table);
        list->setToolTip(tr("Click an obstacle to go there. A pothole's height is negative: its depth."));
        list->setAdvice(tr("No stone or pothole lies beyond ε_d in this frame. A lower ε_d finds smaller ones."));
        list->header()->setSectionResizeMode(QHeaderView::Stretch);
        QLabel* summary = faintLabel();
        list->fillPage(*this, {summary, actionButton(actions.exportObstacles)});

        document.analyser.latest.watch(this, [this, table, summary] {
            const std::shared_ptr<const FrameAnalysis> analysis = *m_document.analyser.latest;
            const std::size_t count = analysis ? analysis->obstacles.size() : 0;
            table->setRows(count, [analysis](std::size_t row) { return textsOf(analysis->obstacles.at(row)); });
            summary->setText(tr("Stones and potholes in this frame, the nearest first: %1").arg(wholeNumber(count)));
        });
        const auto visit = [this](const QModelIndex& index) {
            m_document.spotlightRows((*m_document.analyser.latest)->obstacles.at(index.row()).rows);
        };
        connect(list, &TableView::clicked, this, visit);
        connect(list, &TableView::activated, this, visit);
    }

private:
    static QStringList textsOf(const analysis::Obstacle& obstacle) {
        const analysis::Footprint& footprint = obstacle.footprint;
        return {obstacle.kind == analysis::ObstacleKind::Stone ? tr("Stone") : tr("Pothole"),
                decimal(footprint.centre.x, 2),
                decimal(footprint.centre.y, 2),
                decimal(footprint.centre.z, 2),
                decimal(footprint.length, 2) + " × " + decimal(footprint.width, 2),
                signedDecimal(obstacle.height, 3),
                wholeNumber(obstacle.rows.size())};
    }

    Document& m_document;
};

} // namespace

QWidget* makeObstaclesPanel(Document& document, const PanelActions& actions) {
    return new ObstaclesPanel(document, actions);
}

} // namespace logos::ui
