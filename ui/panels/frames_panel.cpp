#include "ui/panels/frame_table.h"
#include "ui/panels/panels.h"
#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/progress_row.h"
#include "ui/widgets/table.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace logos::ui {
namespace {

// In the order of the filter box.
enum class Filter : std::uint8_t { All, ToDo, Done, Flagged, Modified, F1Below, SuspectsFrom };

class FrameFilter : public QSortFilterProxyModel {
public:
    FrameFilter(const FrameSummaries& summaries, QObject* parent)
        : QSortFilterProxyModel(parent), m_summaries(summaries) {}

    void set(Filter filter, double limit) {
        m_filter = filter;
        m_limit = limit;
        invalidateFilter();
    }

    std::size_t frameAt(int row) const { return mapToSource(index(row, 0)).row(); }

protected:
    bool filterAcceptsRow(int row, const QModelIndex& /*parent*/) const override {
        const FrameSummary& record = m_summaries.records().at(row);
        switch (m_filter) {
        case Filter::ToDo: return record.status == annotate::Status::ToDo;
        case Filter::Done: return record.status == annotate::Status::Done;
        case Filter::Flagged: return record.status == annotate::Status::Flagged;
        case Filter::Modified: return record.modified;
        case Filter::F1Below: return f1Of(record).value_or(m_limit) < m_limit;
        case Filter::SuspectsFrom: return static_cast<double>(suspectCountOf(record)) >= m_limit;
        case Filter::All: break;
        }
        return true;
    }

private:
    const FrameSummaries& m_summaries;
    Filter m_filter = Filter::All;
    double m_limit = 0;
};

/// Where a name does not fit, shows the part that tells it from the others.
class NameDelegate : public QStyledItemDelegate {
public:
    explicit NameDelegate(QTreeView* list) : QStyledItemDelegate(list), m_list(*list) {}

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (option->fontMetrics.horizontalAdvance(option->text) + kNameMargins > m_list.columnWidth(index.column())) {
            option->text = index.data(FrameTable::kShortNameRole).toString();
        }
    }

private:
    static constexpr int kNameMargins = 8;

    const QTreeView& m_list;
};

/// Opens frames only for what the user does: sorting and filtering move the current row too.
class FrameList : public TableView {
public:
    explicit FrameList(std::function<void(int row)> chosen) : TableView("frame-list"), m_chosen(std::move(chosen)) {}

protected:
    void keyPressEvent(QKeyEvent* event) override {
        const int before = currentIndex().row();
        TableView::keyPressEvent(event);
        if (currentIndex().isValid() && currentIndex().row() != before) {
            m_chosen(currentIndex().row());
        }
    }

    void mousePressEvent(QMouseEvent* event) override {
        TableView::mousePressEvent(event);
        if (const QModelIndex clicked = indexAt(event->position().toPoint()); clicked.isValid()) {
            m_chosen(clicked.row());
        }
    }

private:
    std::function<void(int row)> m_chosen;
};

class FramesPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(FramesPanel)

public:
    FramesPanel(Document& document, const PanelActions& actions)
        : m_document(document), m_proxy(new FrameFilter(document.summaries, this)),
          m_list(new FrameList([this](int row) {
              m_document.queue.submit(
                  Waits::ForTurn, [&frames = m_document.frames, frame = m_proxy->frameAt(row)] { frames.show(frame); });
          })),
          m_position(faintLabel()) {
        m_proxy->setSourceModel(new FrameTable(document, this));
        m_proxy->setSortRole(FrameTable::kSortRole);
        setUpList();
        setFocusProxy(m_list);
        m_list->addActions({actions.previousFrame, actions.play, actions.nextFrame});
        for (int column = 0; column < std::ssize(actions.sortFrames); ++column) {
            connect(actions.sortFrames[column], &QAction::triggered, this, [this, column] { sortBy(column); });
        }
        m_position->setWordWrap(false);

        QVBoxLayout* layout = columnIn(this, {4, 2, 2, 2}, 3);
        layout->addLayout(filterRow(actions.scan));
        layout->addWidget(m_list, 1);
        layout->addWidget(new ProgressRow("scan", document.summaries.work()));
        layout->addLayout(
            row({actionButton(actions.previousFrame), actionButton(actions.play), actionButton(actions.nextFrame),
                 m_position, nullptr, actionButton(actions.markDone), actionButton(actions.markFlagged)}));

        const auto relist = [this] { publishOrder(); };
        connect(m_proxy, &FrameFilter::modelReset, this, relist);
        connect(m_proxy, &FrameFilter::layoutChanged, this, relist);
        connect(m_proxy, &FrameFilter::rowsInserted, this, relist);
        connect(m_proxy, &FrameFilter::rowsRemoved, this, relist);
        connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] { publishSelection(); });
        connect(&document.shown, &Notifier::changed, this, [this] {
            if (m_marked.lock() != m_document.shown->frame) {
                markShown();
            }
        });
        for (const Notifier* terms : std::initializer_list<const Notifier*>{&document.parameters, &document.scoringBox,
                                                                            &document.predictionFiles}) {
            connect(terms, &Notifier::changed, m_list->viewport(), qOverload<>(&QWidget::update));
        }
        // The highlight stays with the frame that is edited; the keys go on from the one that failed.
        connect(&document.frames, &Frames::frameFailed, this,
                [this] { m_list->selectionModel()->select(shownIndex(), kOnlyThisRow); });
        publishOrder();
    }

private:
    static constexpr auto kOnlyThisRow = QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows;

    QModelIndex shownIndex() const {
        return m_proxy->mapFromSource(
            m_proxy->sourceModel()->index(static_cast<int>(m_document.shown->index), FrameTable::NameColumn));
    }

    void setUpList() {
        m_list->setModel(m_proxy);
        m_list->setItemDelegateForColumn(FrameTable::NameColumn, new NameDelegate(m_list));
        m_list->setAccessibleName(tr("Frames"));
        m_list->setAdvice(tr("No frame passes the filter."));
        m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
        m_list->setSortingEnabled(true);
        m_list->sortByColumn(FrameTable::NameColumn, Qt::AscendingOrder);
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        QHeaderView& header = *m_list->header();
        header.setStretchLastSection(false);
        header.setMinimumSectionSize(20);
        header.setSectionResizeMode(QHeaderView::Fixed);
        header.setSectionResizeMode(FrameTable::NameColumn, QHeaderView::Stretch);
        header.resizeSection(FrameTable::StatusColumn, 24);
        header.resizeSection(FrameTable::F1Column, fontMetrics().horizontalAdvance("(0.000)") + 8);
        header.resizeSection(FrameTable::SuspectsColumn, fontMetrics().horizontalAdvance("(00)") + 8);
        m_list->setMinimumWidth(header.length() - header.sectionSize(FrameTable::NameColumn) +
                                fontMetrics().horizontalAdvance("00/…0000 ●") + 28);
    }

    QLayout* filterRow(QAction* scan) {
        QComboBox* filter = comboBox("frame-filter", tr("Which frames are listed and stepped through"));
        filter->addItems({tr("All frames"), tr("To do"), tr("Done"), tr("Flagged"), tr("Unsaved"), tr("F1 below"),
                          tr("Suspects, at least")});
        auto* limit = new NumberBox(0, 999, 2, {});
        limit->setObjectName("frame-filter-limit");
        limit->setToolTip(tr("The filter's limit"));
        limit->hide();
        const auto refilter = [=, this] { m_proxy->set(static_cast<Filter>(filter->currentIndex()), limit->value()); };
        connect(limit, &NumberBox::valueChanged, this, refilter);
        connect(filter, &QComboBox::currentIndexChanged, this, [=, this](int index) {
            const bool byF1 = static_cast<Filter>(index) == Filter::F1Below;
            const bool byScan = byF1 || static_cast<Filter>(index) == Filter::SuspectsFrom;
            limit->setVisible(byScan);
            limit->setDecimals(byF1 ? 3 : 0);
            limit->setSingleStep(byF1 ? 0.01 : 1);
            limit->display(byF1 ? 0.95 : 1);
            if (byScan && !m_document.summaries.isScanned()) {
                scan->trigger();
            }
            refilter();
        });
        connect(&m_document.frames, &Frames::opened, this, [filter] { filter->setCurrentIndex(0); });
        QHBoxLayout* layout = row({filter, limit, actionButton(scan)});
        layout->setStretch(0, 1);
        return layout;
    }

    /// As a click on the column's heading does.
    void sortBy(int column) {
        const bool reverse = m_proxy->sortColumn() == column && m_proxy->sortOrder() == Qt::AscendingOrder;
        m_list->sortByColumn(column, reverse ? Qt::DescendingOrder : Qt::AscendingOrder);
    }

    void publishOrder() {
        std::vector<std::size_t> order(m_proxy->rowCount());
        for (int row = 0; row < m_proxy->rowCount(); ++row) {
            order[row] = m_proxy->frameAt(row);
        }
        m_document.listed.set(std::move(order));
        markShown();
    }

    void publishSelection() {
        std::vector<std::size_t> frames;
        for (const QModelIndex& index : m_list->selectionModel()->selectedRows()) {
            frames.push_back(m_proxy->frameAt(index.row()));
        }
        m_document.selected.set(std::move(frames));
    }

    void markShown() {
        m_marked = m_document.shown->frame;
        const QModelIndex index = shownIndex();
        if (index.row() != m_list->currentIndex().row() || !m_list->selectionModel()->hasSelection()) {
            m_list->selectionModel()->setCurrentIndex(index, kOnlyThisRow);
        }
        m_position->setText(QString("%1 / %2").arg(index.isValid() ? wholeNumber(index.row() + 1) : "–",
                                                   wholeNumber(m_proxy->rowCount())));
    }

    Document& m_document;
    FrameFilter* m_proxy;
    FrameList* m_list;
    QLabel* m_position;
    std::weak_ptr<const Frame> m_marked;
};

} // namespace

QWidget* makeFramesPanel(Document& document, const PanelActions& actions) {
    return new FramesPanel(document, actions);
}

} // namespace logos::ui
