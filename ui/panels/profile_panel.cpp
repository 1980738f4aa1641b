#include "ui/panels/panels.h"
#include "ui/panels/profile_plot.h"
#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"

#include <QActionGroup>

namespace logos::ui {
namespace {

class ProfilePanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ProfilePanel)

public:
    ProfilePanel(Document& document, Colouring& colouring, const PanelActions& actions)
        : m_document(document), m_plot(new ProfilePlot(document, colouring)), m_tools(new QActionGroup(this)) {
        setObjectName("profile");
        auto* side = new QVBoxLayout;
        side->setSpacing(2);
        side->addWidget(
            toolButton(ProfileTool::Lasso, "lasso", tr("Lasso"), tr("Labels the points that you draw around")));
        side->addWidget(
            toolButton(ProfileTool::Above, "above", tr("Above a line"), tr("Labels all above the line that you draw")));
        side->addWidget(
            toolButton(ProfileTool::Below, "below", tr("Below a line"), tr("Labels all below the line that you draw")));
        side->addWidget(
            toolButton(ProfileTool::Ruler, "ruler", tr("Ruler"), tr("Measures length and height difference")));
        side->addWidget(widthBox());
        side->addStretch();

        auto* body = new QHBoxLayout;
        body->addLayout(side);
        body->addWidget(m_plot, 1);
        QVBoxLayout* layout = columnIn(this, {2, 2, 0, 0}, 2);
        layout->addWidget(decisionBar(actions));
        layout->addLayout(body, 1);
    }

private:
    QWidget* toolButton(ProfileTool tool, const QString& name, const QString& text, const QString& tip) {
        QAction* action = m_tools->addAction(text);
        action->setObjectName("profile-" + name);
        action->setToolTip(tip);
        action->setCheckable(true);
        action->setChecked(tool == ProfileTool::Lasso);
        connect(action, &QAction::triggered, this, [this, tool] { m_plot->setTool(tool); });
        return actionButton(action);
    }

    QWidget* widthBox() {
        auto* box = new NumberBox(0.05, 50, 2);
        box->setObjectName("strip-width");
        box->setPrefix("↔ ");
        box->setMinimumWidth(box->sizeHint().width() + 12);
        box->setToolTip(tr("The strip's width, in metres"));
        m_document.strip.watch(box, [this, box] {
            box->setEnabled(m_document.strip->has_value());
            box->display(m_document.strip->value_or(annotate::Strip{{}, {}, 0.5F}).width);
        });
        connect(box, &NumberBox::valueChanged, this, [this](double width) {
            m_document.strip.edit(
                [&](std::optional<annotate::Strip>& strip) { strip->width = static_cast<float>(width); });
        });
        return box;
    }

    /// The question about the suspect on screen, beside the profile that answers it.
    QWidget* decisionBar(const PanelActions& actions) {
        auto* bar = new QWidget;
        QLabel* question = plainLabel();
        question->setObjectName("suspect-question");
        QHBoxLayout* layout = row({question, actionButton(actions.takeLogos), actionButton(actions.keepTruth),
                                   actionButton(actions.nextSuspect)});
        layout->setContentsMargins(4, 0, 2, 0);
        layout->setStretch(0, 1);
        bar->setLayout(layout);
        const auto refresh = [this, bar, question] {
            SuspectWalk& suspectWalk = m_document.suspectWalk;
            const std::optional<std::size_t> position =
                suspectWalk.isDeciding() ? suspectWalk.position() : std::nullopt;
            if (position) {
                const auto& [frame, suspect, ownName] = suspectWalk.ranked()[*position];
                question->setText(tr("Suspect %1 of %2. Truth: %3. LOGOS: %4.")
                                      .arg(wholeNumber(*position + 1), wholeNumber(suspectWalk.ranked().size()),
                                           className(suspect.truth, ownName), className(toTruth(suspect.prediction))));
            } else {
                question->setText(tr("Tab goes to the next suspect."));
            }
            bar->setVisible(suspectWalk.hasStarted());
        };
        connect(&m_document.suspectWalk, &SuspectWalk::moved, bar, refresh);
        refresh();
        return bar;
    }

    Document& m_document;
    ProfilePlot* m_plot;
    QActionGroup* m_tools;
};

} // namespace

QWidget* makeProfilePanel(Document& document, Colouring& colouring, const PanelActions& actions) {
    return new ProfilePanel(document, colouring, actions);
}

} // namespace logos::ui
