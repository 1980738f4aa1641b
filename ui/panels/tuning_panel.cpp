#include "ui/document/document.h"
#include "ui/panels/heat_map.h"
#include "ui/panels/panels.h"
#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/progress_row.h"

namespace logos::ui {
namespace {

class TuningPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TuningPanel)

public:
    TuningPanel(Document& document, const PanelActions& actions)
        : m_tuner(document.tuner), m_map(new HeatMap), m_text(plainLabel()) {
        setObjectName("tuning");
        m_text->setObjectName("tuning-text");
        m_text->setAlignment(Qt::AlignCenter);
        QComboBox* frames = comboBox("tuning-frames", tr("The frames to score on. Of a dataset with both streets and "
                                                         "mines, only those like the one shown take part."));
        frames->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        frames->addItems({tr("Listed frames"), tr("Selected frames"), tr("This frame")}); // As TuningFrames.
        frames->setCurrentIndex(static_cast<int>(m_tuner.which));
        connect(frames, &QComboBox::activated, this,
                [this](int index) { m_tuner.which = static_cast<TuningFrames>(index); });
        m_apply = pushButton("apply-tuning", tr("Use these values"), tr("Puts the tuned values on the sliders"),
                             [this] { m_tuner.apply((*m_tuner.lastTuning)->best); });

        QVBoxLayout* layout = columnIn(this, {2, 2, 0, 0}, 2);
        layout->addLayout(row({frames, actionButton(actions.sweep), actionButton(actions.autoTune), m_apply,
                               new ProgressRow("tuning", m_tuner.work()), nullptr}));
        layout->addWidget(m_map, 3);
        layout->addWidget(m_text, 1);

        connect(m_map, &HeatMap::chosen, &m_tuner, &Tuner::apply);
        connect(&m_tuner.lastSweep, &Notifier::changed, this, [this] { refresh(); });
        m_tuner.lastTuning.watch(this, [this] { refresh(); });
    }

private:
    void refresh() {
        const std::shared_ptr<const batch::Sweep>& sweep = *m_tuner.lastSweep;
        const std::shared_ptr<const batch::Tuning>& tuning = *m_tuner.lastTuning;
        const bool mapped = sweep && sweep->best();
        const bool tuned = tuning && tuning->tuned.f1();
        QStringList lines;
        if (mapped) {
            m_map->display(sweep);
            lines += analysis::notesOn(sweep->at(*sweep->best()), sweep->caveats);
        } else if (tuned) {
            lines = describe(*tuning);
        } else {
            lines << (sweep || tuning
                          ? tr("Those frames have no labelled obstacle to score against.")
                          : tr("Sweep to see F1 for values of ε_c, ε_d and W, or let auto-tune find the best."));
        }
        m_map->setVisible(mapped);
        m_apply->setVisible(tuned && tuning->carriesOver());
        m_text->setText(lines.join('\n'));
        m_text->setVisible(!lines.isEmpty());
    }

    static QStringList describe(const batch::Tuning& tuning) {
        const auto scores = [](const QString& sentence, const batch::Gain& gain) {
            return sentence.arg(wholeNumber(gain.frames.size()), decimal(gain.before.overall().f1().value_or(0), 4),
                                decimal(gain.after.overall().f1().value_or(0), 4),
                                signedDecimal(gain.f1().value_or(0), 4));
        };
        QStringList lines{
            (tuning.carriesOver()
                 ? tr("Best values: ε_c = %1, ε_d = %2, W = %3")
                 : tr("Keep your values: ε_c = %1, ε_d = %2, W = %3 did no better on the frames held out."))
                .arg(metres(tuning.best.epsC, 3), metres(tuning.best.epsD, 3), metres(tuning.best.window)),
            scores(tr("F1 on the frames tuned on (%1): %2 → %3 (%4)"), tuning.tuned),
            tuning.heldOut.f1()
                ? scores(tr("F1 on the frames held out (%1): %2 → %3 (%4)"), tuning.heldOut)
                : tr("No frame could be held out, so the gain may not carry over. Choose more frames.")};
        lines += analysis::notesOn(tuning.tuned.after, tuning.caveats);
        return lines;
    }

    Tuner& m_tuner;
    HeatMap* m_map;
    QLabel* m_text;
    QWidget* m_apply = nullptr;
};

} // namespace

QWidget* makeTuningPanel(Document& document, const PanelActions& actions) {
    return new TuningPanel(document, actions);
}

} // namespace logos::ui
