#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace logos::ui {

/// The ledger as a table, one row for each frame in the dataset's order.
class FrameTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { StatusColumn, NameColumn, F1Column, SuspectsColumn, ColumnCount };
    static constexpr int kSortRole = Qt::UserRole;
    static constexpr int kShortNameRole = kSortRole + 1;

    FrameTable(Document& document, QObject* parent);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QVariant nameData(std::size_t frame, int role) const;

    void shortenNames();

    Document& m_document;
    QStringList m_shortNames;
};

std::optional<double> f1Of(const FrameSummary& record);
std::size_t suspectCountOf(const FrameSummary& record);

} // namespace logos::ui
