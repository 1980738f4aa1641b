#include "ui/document/document.h"
#include "ui/panels/confidence_slider.h"
#include "ui/panels/panels.h"
#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/progress_row.h"
#include "ui/widgets/table.h"

#include <QHeaderView>
#include <QStackedWidget>
#include <QTabBar>

namespace logos::ui {
namespace {

/// The merged view's settings, and what was found along the drive.
class DrivePanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DrivePanel)

public:
    DrivePanel(Document& document, const PanelActions& actions) : m_document(document), m_walk(document.driveWalk) {
        setObjectName("drive");
        auto* tabs = new QTabBar;
        tabs->setObjectName("drive-lists");
        tabs->setDrawBase(false);
        auto* lists = new QStackedWidget;
        addList(*tabs, *lists, DriveList::Objects, "object-list",
                new TextTable({tr("Kind")},
                              {"x (m)", "y (m)", tr("Size (m)"), tr("Height (m)"), tr("Points"), tr("Frames"),
                               tr("Saw flat road"), tr("Confidence")},
                              this));
        addList(*tabs, *lists, DriveList::Conflicts, "conflict-list",
                new TextTable({tr("Frame"), tr("A few frames say"), tr("Most say")},
                              {"x (m)", "y (m)", tr("Few"), tr("Most"), tr("Score")}, this));
        connect(tabs, &QTabBar::currentChanged, this,
                [this](int index) { m_walk.list.set(static_cast<DriveList>(index)); });
        m_walk.list.watch(this, [this, tabs, lists] {
            tabs->setCurrentIndex(static_cast<int>(*m_walk.list));
            lists->setCurrentIndex(tabs->currentIndex());
        });

        QVBoxLayout* layout = columnIn(this, {2, 2, 2, 0}, 2);
        layout->addLayout(settingsRow(actions));
        layout->addLayout(row({tabs, nullptr, new ProgressRow("survey", m_walk.work()),
                               actionButton(actions.findObjects), actionButton(actions.nextObject),
                               actionButton(actions.labelEverywhere), actionButton(actions.exportObjects)}));
        layout->addWidget(lists, 1);
    }

private:
    static constexpr int kConflictTexts = 3; ///< Columns of names, which are longer than the figures.

    QHBoxLayout* settingsRow(const PanelActions& actions) {
        Watched<Merging>& settings = m_document.merger.settings;
        NumberBox* frames = bindNumber(new NumberBox(2, Merging::kMostFrames, 0, {}), "merged-frames",
                                       tr("How many frames the merged view shows"), settings, &Merging::frames);
        QLabel* least = faintLabel();
        least->setWordWrap(false);
        m_document.leastConfidence.watch(least, [this, least] {
            least->setText(tr("Confidence %1 or more").arg(decimal(*m_document.leastConfidence, 2)));
        });
        return row({checkBox("merge-check", tr("Merge frames:"), actions.merge->toolTip(), settings, &Merging::isOn),
                    frames,
                    checkBox("moved-check", tr("Show what moved"),
                             tr("In the merged view, the trails of passing cars and people"), m_document.display,
                             &DisplaySettings::moved),
                    nullptr, least, confidenceSlider("object-confidence", m_document.leastConfidence)});
    }

    void addList(QTabBar& tabs, QStackedWidget& lists, DriveList which, const QString& name, TextTable* table) {
        auto* view = new TableView(name);
        view->setModel(table);
        view->header()->setStretchLastSection(false);
        view->header()->setSectionResizeMode(QHeaderView::Stretch);
        for (int column = 0; which == DriveList::Conflicts && column < kConflictTexts; ++column) {
            view->header()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
        }
        view->setToolTip(tr("Click an entry to go there. Positions are measured from the first frame."));
        lists.addWidget(view);
        const auto refresh = [this, &tabs, view, table, which, tab = tabs.addTab({})] {
            const std::size_t count = m_walk.count(which);
            table->setRows(count, [this, which, found = *m_walk.survey](std::size_t position) {
                return which == DriveList::Objects ? textsOf(found->objects.at(position))
                                                   : textsOf(found->conflicts.at(position));
            });
            const QString title = which == DriveList::Objects ? tr("Objects") : tr("Inconsistent labels");
            tabs.setTabText(tab, *m_walk.survey ? QString("%1 (%2)").arg(title, wholeNumber(count)) : title);
            view->setAdvice(adviceFor(which));
        };
        m_walk.survey.watch(this, refresh);
        m_document.leastConfidence.watch(this, refresh);
        m_walk.current.watch(this, [this, view, table, which] {
            if (const std::optional<DriveEntry>& entry = *m_walk.current; entry && entry->list == which) {
                view->setCurrentIndex(table->index(static_cast<int>(entry->position), 0));
            }
        });
        const auto visit = [this, which](const QModelIndex& index) {
            const DriveEntry entry{which, static_cast<std::size_t>(index.row())};
            m_document.queue.submit(Waits::ForTurn, [&walk = m_walk, entry, found = *m_walk.survey] {
                if (found == *walk.survey) {
                    walk.visit(entry);
                }
            });
        };
        connect(view, &TableView::clicked, this, visit);
        connect(view, &TableView::activated, this, visit);
    }

    QString adviceFor(DriveList which) const {
        if (!*m_walk.survey) {
            return tr("Find lists each stone and pothole of this drive once, and the places that a few frames label "
                      "differently from the rest.");
        }
        return which == DriveList::Objects
                   ? tr("No stone or pothole on this drive reaches this confidence. A lower one lists more.")
                   : tr("The frames of this drive agree with each other.");
    }

    static QStringList textsOf(const drive::Object& object) {
        return {object.kind == analysis::ObstacleKind::Stone ? tr("Stone") : tr("Pothole"),
                decimal(object.centre.x, 2),
                decimal(object.centre.y, 2),
                decimal(object.length, 2) + " × " + decimal(object.width, 2),
                signedDecimal(object.height, 3),
                wholeNumber(object.pointCount),
                wholeNumber(object.sightings.size()),
                wholeNumber(object.flatFrames),
                decimal(object.confidence, 2)};
    }

    QStringList textsOf(const drive::LabelConflict& conflict) const {
        return {frameTitle(m_document.editor.dataset(), conflict.oddOnes.front().frame),
                className(conflict.odd),
                className(conflict.usual),
                decimal(conflict.centre.x, 2),
                decimal(conflict.centre.y, 2),
                wholeNumber(conflict.oddOnes.size()),
                wholeNumber(conflict.usualFrames),
                decimal(conflict.score, 2)};
    }

    Document& m_document;
    DriveWalk& m_walk;
};

} // namespace

QWidget* makeDrivePanel(Document& document, const PanelActions& actions) {
    return new DrivePanel(document, actions);
}

} // namespace logos::ui
