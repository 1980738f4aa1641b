#include "core/dataset/frame_files.h"

#include "core/dataset/durable.h"
#include "core/dataset/layout.h"
#include "core/dataset/record.h"
#include "core/io/file.h"
#include "core/io/text.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <limits>
#include <list>

namespace logos {
namespace {

constexpr const char* kIntentFormat = "logos-save";
constexpr int kReadAttempts = 20;

QString intentPath(const FrameRef& frame) {
    return folderOf(frame.ownPath) + '/' + frame.name + ".logos-save";
}

// This tells versions of a file apart; it guards against no attacker.
QByteArray digest(const Content& content) {
    return content ? QCryptographicHash::hash(*content, QCryptographicHash::Md5).toHex() : QByteArray();
}

FrameFiles readAsTheyAre(const FrameRef& frame) {
    FrameFiles files;
    for (const FramePart& part : partsOf(frame)) {
        files.*part.content = readIfPresent(part.path);
    }
    return files;
}

/// The changes from one set of files to another, on disk but not yet in place.
class StagedChanges {
public:
    StagedChanges(const FrameRef& frame, const FrameFiles& before, const FrameFiles& after) {
        for (const FramePart& part : partsOf(frame)) {
            const Content& content = after.*part.content;
            if (content == before.*part.content) {
                continue;
            }
            if (content) {
                m_writes.emplace_back(part.path, *content);
            } else {
                m_removals.push_back(part.path);
            }
        }
    }

    std::size_t size() const { return m_writes.size() + m_removals.size(); }

    void commit() {
        for (StagedFile& file : m_writes) {
            file.commit();
        }
        for (const QString& path : m_removals) {
            removeDurably(path);
        }
    }

private:
    std::list<StagedFile> m_writes;
    std::vector<QString> m_removals;
};

} // namespace

QByteArray encodeIntent(const FrameRef& frame, const FrameFiles& before, const FrameFiles& after) {
    QJsonObject header = newHeader(kIntentFormat);
    QByteArray body;
    for (const FramePart& part : partsOf(frame)) {
        const QByteArray bytes = (after.*part.content).value_or(QByteArray());
        header[part.key] = QJsonObject{{"before", QString(digest(before.*part.content))},
                                       {"after", QString(digest(after.*part.content))},
                                       {"bytes", bytes.size()}};
        body += bytes;
    }
    return encodeLine(header) + body;
}

FrameFiles afterIntent(const FrameRef& frame, const FrameFiles& found, const QByteArray& intent) {
    const QString path = intentPath(frame);
    const Record record = splitRecord(path, intent, kIntentFormat);
    FrameFiles after;
    qsizetype offset = 0;
    for (const FramePart& part : partsOf(frame)) {
        const QJsonValue entry = record.header[part.key];
        const auto size = static_cast<qsizetype>(numberBelow(path, entry["bytes"], record.body.size() - offset + 1));
        if (!entry["after"].toString().isEmpty()) {
            after.*part.content = record.body.mid(offset, size);
        }
        offset += size;
        if (entry["after"] != QString(digest(after.*part.content))) {
            failDamaged(path);
        }
        if (const QString now = digest(found.*part.content); entry["before"] != now && entry["after"] != now) {
            return found;
        }
    }
    return after;
}

Content readIfPresent(const QString& path) {
    try {
        return readFile(path, std::numeric_limits<std::size_t>::max());
    } catch (const FileError&) {
        // Nothing is known of a file in a folder that cannot be entered, or behind a broken link.
        const QFileInfo folder(folderOf(path));
        if (QFileInfo(path).isSymLink() || (folder.isDir() && !folder.isExecutable())) {
            throw;
        }
    }
    // A save may have created it just now.
    return QFileInfo::exists(path) ? Content(readFile(path, std::numeric_limits<std::size_t>::max())) : std::nullopt;
}

QByteArray FrameFiles::stamp() const {
    return digest(digest(labels) + ',' + digest(segments) + ',' + digest(own));
}

std::vector<FramePart> partsOf(const FrameRef& frame) {
    if (frame.layout != Layout::Toseg) {
        return {{"own", &FrameFiles::own, frame.ownPath}};
    }
    return {{"labels", &FrameFiles::labels, frame.truthPath},
            {"segments", &FrameFiles::segments, tosegSegmentsPath(frame.truthPath)},
            {"own", &FrameFiles::own, frame.ownPath}};
}

FrameFiles readFrameFiles(const FrameRef& frame) {
    FrameFiles found = readAsTheyAre(frame);
    if (frame.layout != Layout::Toseg) {
        return found;
    }
    // Files that are the same before and after the look for an intent were so at that moment.
    for (int attempt = 0; attempt < kReadAttempts; ++attempt) {
        const Content intent = readIfPresent(intentPath(frame));
        FrameFiles again = readAsTheyAre(frame);
        if (again == found) {
            return intent ? afterIntent(frame, found, *intent) : found;
        }
        found = std::move(again);
    }
    throw FileError(frame.truthPath, Core::tr("Another program keeps changing this file."));
}

void replaceFrameFiles(const FrameRef& frame, const FrameFiles& before, const FrameFiles& after,
                       const std::function<void()>& prepare) {
    StagedChanges changes(frame, before, after);
    if (prepare) {
        prepare();
    }
    if (changes.size() <= 1) {
        changes.commit();
        return;
    }
    writeDurably(intentPath(frame), encodeIntent(frame, before, after));
    changes.commit();
    removeDurably(intentPath(frame));
}

bool hasInterruptedSave(const FrameRef& frame) {
    return frame.layout == Layout::Toseg && QFileInfo::exists(intentPath(frame));
}

void finishInterruptedSave(const FrameRef& frame) {
    if (const Content intent = hasInterruptedSave(frame) ? readIfPresent(intentPath(frame)) : std::nullopt) {
        const FrameFiles found = readAsTheyAre(frame);
        StagedChanges(frame, found, afterIntent(frame, found, *intent)).commit();
        removeDurably(intentPath(frame));
    }
}

QString originalPath(const FrameRef& frame, const QString& file) {
    return folderOf(frame.ownPath) + '/' + nameOf(file) + ".original";
}

std::optional<FrameFiles> readOriginalFiles(const FrameRef& frame) {
    const Content labels = readIfPresent(originalPath(frame, frame.truthPath));
    if (!labels) {
        return std::nullopt;
    }
    return FrameFiles{labels->isEmpty() ? std::nullopt : labels,
                      readIfPresent(originalPath(frame, tosegSegmentsPath(frame.truthPath))), std::nullopt};
}

} // namespace logos
