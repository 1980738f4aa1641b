#include "core/language/text.h"
#include "ui/document/document.h"
#include "ui/panels/panels.h"
#include "ui/style/numbers.h"
#include "ui/widgets/box_editor.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/figure_grid.h"

namespace logos::ui {
namespace {

using Measure = std::optional<double> (analysis::Scores::*)() const;

QString figure(const std::optional<analysis::Scores>& scores, Measure measure) {
    return decimal((scores ? ((*scores).*measure)() : std::nullopt).value_or(std::nan("")), 3);
}

class ScoresPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScoresPanel)

public:
    ScoresPanel(Document& document, const PanelActions& actions)
        : m_document(document), m_scores(new FigureGrid("scores")), m_matrix(new FigureGrid("confusion")),
          m_moves(new FigureGrid("pin-scores")), m_notes(faintLabel()), m_pinText(faintLabel()) {
        m_notes->setObjectName("score-notes");
        m_pinText->setObjectName("pin-text");
        m_scores->setToolTip(
            tr("This frame by the rule of TOSeg's authors, where an obstacle counts only with the right "
               "sign; then for positive and for negative obstacles alone"));
        m_matrix->setToolTip(tr("Points by their true class (rows) and their prediction (columns)"));
        auto* box = new BoxEditor(actions.scoringBox);
        connect(box, &BoxEditor::edited, this, [this](const Box2& edited) { m_document.scoringBox.set(edited); });
        document.scoringBox.watch(this, [this, box] { box->display(*m_document.scoringBox); });

        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(8, 4, 4, 4);
        for (QWidget* part : std::initializer_list<QWidget*>{actionButton(actions.pin), m_pinText, m_moves, m_scores,
                                                             m_matrix, m_notes, box}) {
            layout->addWidget(part);
        }
        layout->addStretch();
        document.analyser.latest.watch(this, [this] { refresh(); });
    }

private:
    static std::array<std::pair<QString, Measure>, 5> measures() {
        return {{{"F1", &analysis::Scores::f1},
                 {"IoU", &analysis::Scores::iou},
                 {tr("Precision"), &analysis::Scores::precision},
                 {tr("Recall"), &analysis::Scores::recall},
                 {tr("Accuracy"), &analysis::Scores::accuracy}}};
    }

    void refresh() {
        const FrameAnalysis* analysis = m_document.analyser.latest->get();
        const bool scored = analysis != nullptr && analysis->confusion.overall().total() > 0;
        m_scores->setVisible(scored);
        m_matrix->setVisible(scored);
        QStringList notes;
        if (scored) {
            showScores(analysis->confusion);
            showMatrix(analysis->confusion);
            notes += analysis::notesOn(analysis->confusion, analysis->caveats);
        } else if (analysis != nullptr) {
            notes << (analysis->basis.annotations->hasTruth()
                          ? tr("No labelled point lies in the scoring box.")
                          : tr("This frame has no truth to score against. Label it, starting from LOGOS's labels on "
                               "the Labels panel."));
        }
        m_notes->setText(notes.join(' '));
        m_notes->setVisible(!notes.isEmpty());

        const bool pinned = analysis != nullptr && analysis->pinnedConfusion && *m_document.pinned;
        m_pinText->setVisible(pinned);
        m_moves->setVisible(pinned && scored);
        if (pinned) {
            showPin(*analysis);
        }
    }

    void showScores(const analysis::Confusion& confusion) {
        QList<QStringList> rows{{"", tr("All"), tr("Pos."), tr("Neg.")}};
        for (const auto& [name, measure] : measures()) {
            rows.append({name, figure(confusion.overall(), measure),
                         figure(confusion.ofSign(Prediction::Positive), measure),
                         figure(confusion.ofSign(Prediction::Negative), measure)});
        }
        rows.insert(2, {tr("F1, any sign"), figure(confusion.signBlind(), &analysis::Scores::f1)});
        m_scores->setRows(rows);
    }

    void showMatrix(const analysis::Confusion& confusion) {
        const std::array names{tr("Road"), tr("Pos."), tr("Neg."), tr("No sign")};
        const bool cropped = std::ranges::any_of(
            analysis::kScoredTruths, [&](Truth truth) { return confusion.count(truth, Prediction::None) > 0; });
        QList<QStringList> rows{{tr("Truth ↓"), names[0], names[1], names[2]}};
        if (cropped) {
            rows.first() << tr("None");
        }
        for (std::size_t i = 0; i < analysis::kScoredTruths.size(); ++i) {
            if (confusion.count(analysis::kScoredTruths.at(i)) > 0) {
                rows.append({names.at(i)});
                for (const Prediction label : analysis::kPredictions) {
                    rows.last() << wholeNumber(confusion.count(analysis::kScoredTruths.at(i), label));
                }
            }
        }
        m_matrix->setRows(rows);
    }

    void showPin(const FrameAnalysis& analysis) {
        const Recipe& recipe = **m_document.pinned;
        const segment::Parameters& pinned = recipe.parameters;
        const QString what = recipe.predictionFiles
                                 ? tr("loaded predictions")
                                 : QString("%1, ε_d %2, ε_c %3, W %4")
                                       .arg(toQString(keyOf(pinned.method)), shortNumber(pinned.epsD),
                                            shortNumber(pinned.epsC), shortNumber(pinned.window));
        m_pinText->setText(tr("Pinned: %1. Points changed: %2").arg(what, wholeNumber(analysis.changedSincePin)));
        QList<QStringList> rows{{"", tr("Pinned"), tr("Change")}};
        for (const auto& [name, measure] : measures()) {
            const std::optional<double> before = (analysis.pinnedConfusion->overall().*measure)();
            const std::optional<double> now = (analysis.confusion.overall().*measure)();
            rows.append({name, figure(analysis.pinnedConfusion->overall(), measure),
                         signedDecimal(before && now ? *now - *before : std::nan(""), 3)});
        }
        m_moves->setRows(rows);
    }

    Document& m_document;
    FigureGrid* m_scores;
    FigureGrid* m_matrix;
    FigureGrid* m_moves;
    QLabel* m_notes;
    QLabel* m_pinText;
};

} // namespace

QWidget* makeScoresPanel(Document& document, const PanelActions& actions) {
    return scrolling(new ScoresPanel(document, actions));
}

} // namespace logos::ui
