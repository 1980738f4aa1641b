#include "ui/panels/frame_table.h"

#include "core/report/report.h"
#include "ui/panels/short_names.h"
#include "ui/style/icons.h"
#include "ui/style/numbers.h"
#include "ui/widgets/controls.h"

#include <QGuiApplication>

namespace logos::ui {
namespace {

QVariant statusData(annotate::Status status, int role) {
    const auto index = static_cast<std::size_t>(status);
    switch (role) {
    case Qt::DecorationRole: return icon(std::array{"to-do", "done", "flagged"}.at(index));
    case Qt::ToolTipRole:
    case Qt::AccessibleTextRole:
        return std::array{FrameTable::tr("To do"), FrameTable::tr("Done"), FrameTable::tr("Flagged")}.at(index);
    case FrameTable::kSortRole: return static_cast<int>(status);
    default: return {};
    }
}

QVariant figureData(std::optional<double> figure, int decimals, double sortWhenMissing, int role) {
    switch (role) {
    case Qt::DisplayRole: return figure ? decimal(*figure, decimals) : QString();
    case Qt::TextAlignmentRole: return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    case FrameTable::kSortRole: return figure.value_or(sortWhenMissing);
    default: return {};
    }
}

QString describeTerms(const ScoringTerms& terms) {
    const QString how = terms.recipe.predictionFiles ? FrameTable::tr("Another program's prediction")
                                                     : report::displayText(terms.recipe.parameters);
    return terms.box ? how + "; " + report::displayText(*terms.box) : how;
}

} // namespace

std::optional<double> f1Of(const FrameSummary& record) {
    return record.audit ? record.audit->confusion.overall().f1() : std::nullopt;
}

std::size_t suspectCountOf(const FrameSummary& record) {
    return record.audit ? record.audit->suspects.size() : 0;
}

FrameTable::FrameTable(Document& document, QObject* parent) : QAbstractTableModel(parent), m_document(document) {
    connect(&document.summaries, &FrameSummaries::reset, this, [this] {
        beginResetModel();
        shortenNames();
        endResetModel();
    });
    shortenNames();
    connect(&document.summaries, &FrameSummaries::changed, this, [this](std::size_t first, std::size_t last) {
        emit dataChanged(index(static_cast<int>(first), 0), index(static_cast<int>(last), ColumnCount - 1));
    });
}

void FrameTable::shortenNames() {
    QStringList titles;
    for (std::size_t frame = 0; frame < m_document.summaries.records().size(); ++frame) {
        titles.append(frameTitle(m_document.editor.dataset(), frame));
    }
    m_shortNames = shortNames(titles);
}

int FrameTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_document.summaries.records().size());
}

int FrameTable::columnCount(const QModelIndex& /*parent*/) const {
    return ColumnCount;
}

QVariant FrameTable::data(const QModelIndex& index, int role) const {
    if (!m_document.editor.isOpen() || index.row() >= rowCount({})) {
        return {};
    }
    const FrameSummary& record = m_document.summaries.records()[index.row()];
    const bool isEdited = m_document.summaries.isEditedSinceAudit(index.row());
    if (index.column() >= F1Column && f1Of(record) && (isEdited || m_document.summaries.isOutdated(index.row()))) {
        switch (role) {
        case Qt::DisplayRole:
            return '(' +
                   (index.column() == F1Column ? decimal(*f1Of(record), 3) : wholeNumber(suspectCountOf(record))) + ')';
        case Qt::ForegroundRole: return QGuiApplication::palette().color(QPalette::PlaceholderText);
        case Qt::ToolTipRole:
            return plainTip(isEdited ? tr("From before the last edit to this frame.")
                                     : tr("From other settings; F5 scans again. %1").arg(describeTerms(record.terms)));
        default: break;
        }
    }
    switch (index.column()) {
    case StatusColumn: return statusData(record.status, role);
    case NameColumn: return nameData(index.row(), role);
    case F1Column: return figureData(f1Of(record), 3, 2, role);
    default:
        return figureData(f1Of(record) ? std::optional<double>(suspectCountOf(record)) : std::nullopt, 0, -1, role);
    }
}

QVariant FrameTable::nameData(std::size_t frame, int role) const {
    const FrameSummary& record = m_document.summaries.records()[frame];
    const dataset::FrameRef& ref = m_document.editor.dataset().frames[frame];
    switch (role) {
    case Qt::DisplayRole: return frameTitle(m_document.editor.dataset(), frame) + (record.modified ? " ●" : "");
    case Qt::ToolTipRole:
        return plainTip(!record.problem.isEmpty() ? record.problem
                        : record.modified         ? tr("%1 has unsaved edits").arg(ref.relativePath)
                                                  : ref.relativePath);
    case kShortNameRole: return m_shortNames.value(static_cast<qsizetype>(frame)) + (record.modified ? " ●" : "");
    case Qt::ForegroundRole: return record.problem.isEmpty() ? QVariant() : QColor(0xe5635b);
    case kSortRole: return static_cast<qulonglong>(frame);
    default: return {};
    }
}

QVariant FrameTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        return std::array{QString("✓"), tr("Frame"), QString("F1"), QString("?")}.at(section);
    }
    if (orientation == Qt::Horizontal && role == Qt::ToolTipRole) {
        return std::array{tr("Sort by status"), tr("Sort as the dataset is"), tr("Sort by F1 against the truth"),
                          tr("Sort by the number of suspects")}
            .at(section);
    }
    return {};
}

} // namespace logos::ui

#include "moc_frame_table.cpp"
