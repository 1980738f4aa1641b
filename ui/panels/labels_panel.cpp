#include "ui/document/document.h"
#include "ui/panels/panels.h"
#include "ui/style/icons.h"
#include "ui/widgets/controls.h"

#include <QFormLayout>
#include <QListWidget>
#include <QScopedValueRollback>

namespace logos::ui {
namespace {

class LabelsPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LabelsPanel)

public:
    LabelsPanel(Document& document, const PanelActions& actions) : m_document(document), m_tools(document.tools) {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(6, 6, 6, 4);
        layout->setSpacing(5);
        layout->addWidget(sourceLabel());
        layout->addWidget(actionButton(actions.takeAll));
        layout->addWidget(actionButton(actions.carry));
        layout->addLayout(
            row({new QLabel(tr("Brush radius")),
                 bindNumber(new NumberBox(ToolSettings::kSmallestBrush, ToolSettings::kLargestBrush, 0, "px"),
                            "brush-radius", tr("In pixels; Ctrl+wheel changes it too"), m_tools,
                            &ToolSettings::brushRadius)}));
        layout->addWidget(heading(tr("Limits for all tools")));
        layout->addLayout(limitsForm());
        layout->addWidget(heading(tr("History of this frame")));
        layout->addWidget(historyList(), 1);
    }

private:
    QWidget* historyList() {
        auto* list = new QListWidget;
        list->setObjectName("history");
        list->setToolTip(tr("Click a step to go back or forward to it"));
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        list->setMinimumHeight(90);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        const History& history = m_document.editor.history();
        const auto refresh = [this, list, &history] {
            std::vector<History::SharedStep> steps = history.done(m_document.shown->index);
            const auto present = static_cast<int>(steps.size());
            std::ranges::reverse_copy(history.undone(m_document.shown->index), std::back_inserter(steps));
            const QScopedValueRollback filling(m_isFilling, true);
            while (list->count() > std::ssize(steps) + 1) {
                const std::unique_ptr<QListWidgetItem> gone(list->takeItem(list->count() - 1));
            }
            for (int row = 0; row <= std::ssize(steps); ++row) {
                const QString title = row == 0 ? tr("As opened") : steps[row - 1]->title;
                row < list->count() ? list->item(row)->setText(title) : list->addItem(title);
            }
            list->setCurrentRow(present);
        };
        m_document.shown.watch(list, refresh);
        connect(&history, &History::changed, list, refresh);
        connect(list, &QListWidget::currentRowChanged, this, [this, &history](int row) {
            if (!m_isFilling && row >= 0) {
                m_document.editor.finishWriting();
                m_document.editor.travel(row - static_cast<int>(history.done(m_document.shown->index).size()));
            }
        });
        return list;
    }

    QWidget* sourceLabel() {
        QLabel* label = faintLabel();
        label->setObjectName("truth-source");
        const auto refresh = [this, label] {
            const Shown& shown = *m_document.shown;
            const std::shared_ptr<const store::LoadedAnnotations> saved =
                shown.frame ? m_document.editor.workspace().saved(shown.index) : nullptr;
            if (saved != nullptr) {
                label->setText(describeSource(saved->origin));
                label->setToolTip(plainTip(saved->originPath.isEmpty() ? shown.ref.ownPath : saved->originPath));
            }
        };
        m_document.shown.watch(label, refresh);
        connect(&m_document.editor, &Editor::saved, label, refresh);
        return label;
    }

    static QString describeSource(store::TruthOrigin origin) {
        switch (origin) {
        case store::TruthOrigin::RewrittenFile: return tr("TOSeg labels. Saving replaces them and keeps the original.");
        case store::TruthOrigin::Dataset:
            return tr("These labels are never overwritten: edits go to a file beside the data.");
        case store::TruthOrigin::OwnFile: return tr("Labels from the Studio's own file beside the data.");
        case store::TruthOrigin::None: break;
        }
        return tr("This frame came without labels. Start from LOGOS's, then correct them.");
    }

    QLayout* limitsForm() {
        QComboBox* only = comboBox("only-class", tr("Changes only points that now have this class"));
        std::vector<std::optional<Truth>> choices{std::nullopt};
        only->addItem(tr("Any class"));
        auto* locks = new QHBoxLayout;
        locks->setSpacing(0);
        for (const Truth truth : kAllClasses) {
            only->addItem(className(truth));
            choices.emplace_back(truth);
            locks->addWidget(lockButton(truth));
        }
        bindChoices(only, choices, m_tools, &ToolSettings::only);

        auto* form = new QFormLayout;
        form->addRow(tr("Locked"), locks);
        form->addRow(tr("Only"), only);
        QWidget* depth =
            bindNumber(new NumberBox(0.05, 99, 2), "depth", tr("The gap in depth that ends a selection, in metres"),
                       m_tools, &ToolSettings::depth);
        QWidget* low = bindNumber(new NumberBox(-99, 99, 2), "band-low", tr("The band's lower edge, in metres"),
                                  m_tools, &ToolSettings::bandLow);
        QWidget* high = bindNumber(new NumberBox(-99, 99, 2), "band-high", tr("The band's upper edge, in metres"),
                                   m_tools, &ToolSettings::bandHigh);
        m_tools.watch(this, [=, this] {
            depth->setEnabled(m_tools->limitDepth);
            low->setEnabled(m_tools->limitBand);
            high->setEnabled(m_tools->limitBand);
        });
        form->addRow(checkBox("limit-depth", tr("Depth"), tr("Stops a stroke from painting what lies far behind"),
                              m_tools, &ToolSettings::limitDepth),
                     depth);
        form->addRow(checkBox("limit-band", tr("Band of signed distance"),
                              tr("Changes only points within these distances of the road"), m_tools,
                              &ToolSettings::limitBand));
        form->addRow(row({low, high}));
        return form;
    }

    QWidget* lockButton(Truth truth) {
        const auto bit = static_cast<std::size_t>(truth);
        auto* lock = new QAction(icon("lock"),
                                 tr("Lock the class “%1”: no tool changes its points").arg(className(truth)), this);
        lock->setObjectName("lock-class-" + QString::number(bit));
        lock->setCheckable(true);
        const auto refresh = [=, this] {
            lock->setChecked(m_tools->locked[bit]);
            lock->setIcon(swatch(m_document.display->colourOf(truth), lock->isChecked() ? icon("lock") : QIcon()));
        };
        m_tools.watch(lock, refresh);
        m_document.display.watch(lock, refresh);
        connect(lock, &QAction::triggered, this,
                [=, this](bool locked) { m_tools.edit([&](ToolSettings& tools) { tools.locked[bit] = locked; }); });
        return actionButton(lock);
    }

    Document& m_document;
    Watched<ToolSettings>& m_tools;
    bool m_isFilling = false;
};

} // namespace

QWidget* makeLabelsPanel(Document& document, const PanelActions& actions) {
    return scrolling(new LabelsPanel(document, actions));
}

} // namespace logos::ui
