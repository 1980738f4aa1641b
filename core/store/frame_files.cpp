#include "core/store/frame_files.h"

#include "core/io/error.h"
#include "core/io/file.h"
#include "core/io/paths.h"
#include "core/io/staged_file.h"
#include "core/language/text.h"
#include "core/store/record.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <limits>
#include <list>

namespace logos::store {
namespace {

constexpr RecordFormat kIntentFormat{"logos-save", 1};
constexpr int kReadAttempts = 20;

QString intentPath(const dataset::FrameRef& frame) {
    return io::folderOf(frame.ownPath) + '/' + frame.name + ".logos-save";
}

// This tells versions of a file apart; it guards against no attacker.
QByteArray digest(const io::Content& content) {
    return content ? QCryptographicHash::hash(*content, QCryptographicHash::Md5).toHex() : QByteArray();
}

FrameFiles readAsTheyAre(const dataset::FrameRef& frame) {
    FrameFiles files;
    for (const FramePart& part : partsOf(frame)) {
        files.*part.content = io::readIfPresent(part.path);
    }
    return files;
}

/// The changes from one set of files to another, on disk but not yet in place.
class StagedChanges {
public:
    StagedChanges(const dataset::FrameRef& frame, const FrameFiles& before, const FrameFiles& after) {
        for (const FramePart& part : partsOf(frame)) {
            const io::Content& content = after.*part.content;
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
        for (io::StagedFile& file : m_writes) {
            file.commit();
        }
        for (const QString& path : m_removals) {
            io::removeFile(path);
        }
    }

private:
    std::list<io::StagedFile> m_writes;
    std::vector<QString> m_removals;
};

} // namespace

QByteArray encodeIntent(const dataset::FrameRef& frame, const FrameFiles& before, const FrameFiles& after) {
    io::Json header = newHeader(kIntentFormat);
    QByteArray body;
    for (const FramePart& part : partsOf(frame)) {
        const QByteArray bytes = (after.*part.content).value_or(QByteArray());
        header[part.key] = {{"before", digest(before.*part.content).toStdString()},
                            {"after", digest(after.*part.content).toStdString()},
                            {"bytes", bytes.size()}};
        body += bytes;
    }
    return encodeLine(header) + body;
}

FrameFiles afterIntent(const dataset::FrameRef& frame, const FrameFiles& found, const QByteArray& intent) {
    const QString path = intentPath(frame);
    const Record record = splitRecord(path, intent, kIntentFormat);
    FrameFiles after;
    qsizetype offset = 0;
    for (const FramePart& part : partsOf(frame)) {
        const io::Json& entry = member(record.header, part.key);
        const QByteArray digestAfter = textIn(entry, "after").toLatin1();
        const auto size =
            static_cast<qsizetype>(numberBelow(path, member(entry, "bytes"), record.body.size() - offset + 1));
        if (!digestAfter.isEmpty()) {
            after.*part.content = record.body.mid(offset, size);
        }
        offset += size;
        if (digestAfter != digest(after.*part.content)) {
            failDamaged(path);
        }
        if (const QByteArray now = digest(found.*part.content);
            textIn(entry, "before").toLatin1() != now && digestAfter != now) {
            return found;
        }
    }
    return after;
}

QByteArray FrameFiles::stamp() const {
    return digest(digest(labels) + ',' + digest(companion) + ',' + digest(own));
}

std::vector<FramePart> partsOf(const dataset::FrameRef& frame) {
    if (frame.source->labelCodec() == nullptr) {
        return {{"own", &FrameFiles::own, frame.ownPath}};
    }
    const dataset::SourceFiles files = dataset::filesOf(frame);
    return {{"labels", &FrameFiles::labels, files.labels},
            {"segments", &FrameFiles::companion, files.companion},
            {"own", &FrameFiles::own, frame.ownPath}};
}

FrameFiles readFrameFiles(const dataset::FrameRef& frame) {
    FrameFiles found = readAsTheyAre(frame);
    if (frame.source->labelCodec() == nullptr) {
        return found;
    }
    // Files that are the same before and after the look for an intent were so at that moment.
    for (int attempt = 0; attempt < kReadAttempts; ++attempt) {
        const io::Content intent = io::readIfPresent(intentPath(frame));
        FrameFiles again = readAsTheyAre(frame);
        if (again == found) {
            return intent ? afterIntent(frame, found, *intent) : found;
        }
        found = std::move(again);
    }
    throw io::FileError(dataset::filesOf(frame).labels, Core::tr("Another program keeps changing this file."));
}

void replaceFrameFiles(const dataset::FrameRef& frame, const FrameFiles& before, const FrameFiles& after,
                       const std::function<void()>& prepare) {
    StagedChanges changes(frame, before, after);
    if (prepare) {
        prepare();
    }
    if (changes.size() <= 1) {
        changes.commit();
        return;
    }
    io::writeFile(intentPath(frame), encodeIntent(frame, before, after));
    changes.commit();
    io::removeFile(intentPath(frame));
}

bool hasInterruptedSave(const dataset::FrameRef& frame) {
    return frame.source->labelCodec() != nullptr && QFileInfo::exists(intentPath(frame));
}

void finishInterruptedSave(const dataset::FrameRef& frame) {
    if (const io::Content intent = hasInterruptedSave(frame) ? io::readIfPresent(intentPath(frame)) : std::nullopt) {
        const FrameFiles found = readAsTheyAre(frame);
        StagedChanges(frame, found, afterIntent(frame, found, *intent)).commit();
        io::removeFile(intentPath(frame));
    }
}

QString originalPath(const dataset::FrameRef& frame, const QString& file) {
    return io::folderOf(frame.ownPath) + '/' + io::nameOf(file) + ".original";
}

std::optional<FrameFiles> readOriginalFiles(const dataset::FrameRef& frame) {
    const io::Content labels = io::readIfPresent(originalPath(frame, dataset::filesOf(frame).labels));
    if (!labels) {
        return std::nullopt;
    }
    return FrameFiles{labels->isEmpty() ? std::nullopt : labels,
                      io::readIfPresent(originalPath(frame, dataset::filesOf(frame).companion)), std::nullopt};
}

} // namespace logos::store
