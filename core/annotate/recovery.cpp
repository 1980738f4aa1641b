#include "core/annotate/recovery.h"

#include "core/annotate/journal.h"
#include "core/annotate/lock.h"
#include "core/dataset/layout.h"

#include <QDir>
#include <QStandardPaths>

#include <algorithm>

namespace logos {
namespace {

std::optional<JournalHeader> headerIfUnsaved(const QString& path) {
    try {
        const LeftJournal left = readLeftJournal(path);
        return left.isSpent() ? std::nullopt : std::optional(left.content.header);
    } catch (const FileError&) {
        return std::nullopt; // It is reported when its dataset is opened.
    }
}

} // namespace

QString defaultStateFolder() {
    const QString chosen = qEnvironmentVariable("LOGOS_STATE_DIR");
    return chosen.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/logos-studio"
                            : QFileInfo(chosen).absoluteFilePath();
}

std::vector<UnsavedDataset> unsavedDatasets(const QString& stateFolder) {
    const QSet<QString> locked = lockedFrames(stateFolder);
    QSet<QString> counted;
    std::vector<UnsavedDataset> datasets;
    for (const QFileInfo& file :
         QDir(journalFolder(stateFolder)).entryInfoList({"*.logos-journal"}, QDir::Files, QDir::Time)) {
        const std::optional<JournalHeader> header = headerIfUnsaved(file.filePath());
        if (!header || !QFileInfo::exists(header->dataset) || !QFileInfo::exists(header->cloud)) {
            continue;
        }
        const QString identity = frameIdentity(locateFrame(header->cloud));
        if (locked.contains(identity) || counted.contains(identity)) {
            continue;
        }
        counted.insert(identity);
        if (const auto known = std::ranges::find(datasets, header->dataset, &UnsavedDataset::path);
            known != datasets.end()) {
            ++known->frames;
        } else {
            datasets.push_back({header->dataset, 1, file.lastModified()});
        }
    }
    return datasets;
}

} // namespace logos
