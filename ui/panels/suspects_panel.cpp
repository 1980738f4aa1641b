#include "ui/document/document.h"
#include "ui/panels/panels.h"
#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table.h"

#include <QHeaderView>

namespace logos::ui {
namespace {

class SuspectsPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SuspectsPanel)

public:
    SuspectsPanel(Document& document, const PanelActions& actions)
        : m_document(document), m_list(new TableView("suspect-list")),
          m_table(new TextTable({tr("Frame"), tr("Truth"), "LOGOS"}, {tr("Points"), "h (m)", tr("Score")}, this)),
          m_summary(faintLabel()) {
        setObjectName("suspects");
        m_list->setModel(m_table);
        m_list->setToolTip(
            tr("Clusters where the truth and LOGOS clearly disagree, the clearest first. Click one to go there."));
        m_list->header()->setStretchLastSection(false);
        m_list->header()->setDefaultSectionSize(5 * fontMetrics().height());
        for (const int column : {0, 1, 2}) {
            m_list->header()->setSectionResizeMode(column, QHeaderView::Stretch);
        }
        m_list->fillPage(*this, {m_summary, actionButton(actions.scan), actionButton(actions.nextSuspect)});

        const auto visit = [this](const QModelIndex& index) {
            SuspectWalk& walk = m_document.suspectWalk;
            m_document.queue.submit(Waits::ForTurn,
                                    [&walk, suspect = walk.ranked().at(index.row())] { walk.visit(suspect); });
        };
        connect(m_list, &TableView::clicked, this, visit);
        connect(m_list, &TableView::activated, this, visit);
        connect(&document.suspectWalk, &SuspectWalk::rankingChanged, this, [this] { refresh(); });
        connect(&document.suspectWalk, &SuspectWalk::moved, this, [this] { refresh(); });
        connect(&document.parameters, &Notifier::changed, this, [this] { summarise(); });
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    void refresh() {
        if (!isVisible()) {
            return; // Ranking a large dataset is not free.
        }
        m_table->setRows(m_document.suspectWalk.ranked().size(), [this](std::size_t row) { return textsOf(row); });
        const std::optional<std::size_t> position = m_document.suspectWalk.position();
        m_list->setCurrentIndex(position ? m_table->index(static_cast<int>(*position), 0) : QModelIndex());
        summarise();
    }

    QStringList textsOf(std::size_t row) const {
        const std::vector<batch::RankedSuspect>& ranked = m_document.suspectWalk.ranked();
        if (row >= ranked.size()) {
            return {};
        }
        const auto& [frame, suspect, ownName] = ranked[row];
        return {frameTitle(m_document.editor.dataset(), frame),
                className(suspect.truth, ownName),
                className(toTruth(suspect.prediction)),
                wholeNumber(suspect.pointCount),
                signedDecimal(suspect.distance, 3),
                decimal(suspect.score, 2)};
    }

    void summarise() {
        const FrameSummaries& summaries = m_document.summaries;
        const QString count = wholeNumber(m_table->rowCount({}));
        m_summary->setText(!summaries.wasScanned() ? tr("Suspects in the frames seen so far: %1").arg(count)
                           : summaries.isScanned()
                               ? tr("Suspects in the dataset: %1").arg(count)
                               : tr("Suspects: %1. The parameters have changed since the scan.").arg(count));
        m_list->setAdvice(summaries.wasScanned() ? tr("The truth and LOGOS do not clearly disagree anywhere.")
                                                 : tr("Scan the dataset to find labels that look wrong."));
    }

    Document& m_document;
    TableView* m_list;
    TextTable* m_table;
    QLabel* m_summary;
};

} // namespace

QWidget* makeSuspectsPanel(Document& document, const PanelActions& actions) {
    return new SuspectsPanel(document, actions);
}

} // namespace logos::ui
