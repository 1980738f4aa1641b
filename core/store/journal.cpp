#include "core/store/journal.h"

#include "core/io/file.h"
#include "core/io/paths.h"
#include "core/io/save_error.h"
#include "core/store/frame_files.h"
#include "core/store/record.h"
#include "core/store/shared_gesture.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFile>
#include <QUuid>

#include <algorithm>
#include <limits>

namespace logos::store {
namespace {

constexpr RecordFormat kJournalFormat{"logos-journal", 2};
constexpr std::size_t kRunNumbers = 4;

QByteArray encodeEdit(const annotate::Edit& edit, const QByteArray& sharedGesture) {
    io::Json line{{"runs", io::Json::array()}};
    const auto add = [&line](const char* key, std::initializer_list<io::Json> numbers) {
        std::ranges::copy(numbers, std::back_inserter(line[key]));
    };
    const bool hasClasses = std::ranges::any_of(edit.rows, [](const annotate::RowChange& change) {
        return change.chosenBefore != kNoClass || change.chosenAfter != kNoClass;
    });
    const bool hasProvenance = std::ranges::any_of(edit.rows, [](const annotate::RowChange& change) {
        return std::max(change.provenanceBefore, change.provenanceAfter) != annotate::Provenance::Plain;
    });
    for (auto first = edit.rows.begin(); first != edit.rows.end();) {
        const auto last = std::adjacent_find(first, edit.rows.end(), [](annotate::RowChange a, annotate::RowChange b) {
            ++a.row;
            return a != b;
        });
        const auto end = last == edit.rows.end() ? last : last + 1;
        add("runs", {first->row, end - first, static_cast<int>(first->before), static_cast<int>(first->after)});
        if (hasClasses) {
            add("classes", {encodeClass(first->chosenBefore), encodeClass(first->chosenAfter)});
        }
        if (hasProvenance) {
            add("provenance", {static_cast<int>(first->provenanceBefore), static_cast<int>(first->provenanceAfter)});
        }
        first = end;
    }
    if (!sharedGesture.isEmpty()) {
        line["gesture"] = sharedGesture.toStdString();
    }
    if (edit.notes) {
        line["notes_before"] = encodeNotes(edit.notes->before);
        line["notes_after"] = encodeNotes(edit.notes->after);
    }
    return encodeLine(line);
}

JournalContent::Entry decodeEntry(const QString& path, const QByteArray& text, std::size_t points) {
    const io::Json line = decodeLine(text);
    JournalContent::Entry entry{{}, {}, textIn(line, "saved_as").toLatin1(), textIn(line, "gesture").toLatin1()};
    const io::Json& runs = member(line, "runs");
    const io::Json& classes = member(line, "classes");
    const auto classAt = [&](std::size_t i) { return classes.is_null() ? kNoClass : decodeClass(path, classes[i]); };
    const io::Json& provenance = member(line, "provenance");
    const auto provenanceAt = [&](std::size_t i) {
        return provenance.is_null() ? annotate::Provenance::Plain : decodeProvenance(path, provenance[i]);
    };
    const auto hasPairs = [&](const io::Json& list) {
        return list.is_null() || (list.is_array() && 2 * list.size() == runs.size());
    };
    const auto truthAt = [&](std::size_t i) { return static_cast<Truth>(numberBelow(path, runs[i], kTruthCount)); };
    if ((entry.savedAs.isEmpty() && !runs.is_array()) || runs.size() % kRunNumbers != 0 || runs.is_object() ||
        !hasPairs(classes) || !hasPairs(provenance)) {
        failDamaged(path);
    }
    for (std::size_t i = 0; i < runs.size(); i += kRunNumbers) {
        const std::size_t first = numberBelow(path, runs[i], points);
        entry.runs.push_back({{static_cast<Row>(first), truthAt(i + 2), truthAt(i + 3), classAt(i / 2),
                               classAt(i / 2 + 1), provenanceAt(i / 2), provenanceAt(i / 2 + 1)},
                              static_cast<Row>(numberBelow(path, runs[i + 1], points - first + 1))});
    }
    if (line.contains("notes_after")) {
        entry.notes = {decodeNotes(path, member(line, "notes_before"), points),
                       decodeNotes(path, member(line, "notes_after"), points)};
    }
    return entry;
}

} // namespace

QString frameIdentity(const dataset::FrameRef& frame) {
    return io::resolvedPath(io::folderOf(frame.ownPath)) + '/' + io::nameOf(frame.ownPath);
}

QString journalFolder(const QString& stateFolder) {
    return stateFolder + "/journals";
}

QString journalPrefix(const dataset::FrameRef& frame) {
    return QCryptographicHash::hash(frameIdentity(frame).toUtf8(), QCryptographicHash::Md5).toHex() + '-';
}

void Journal::start(const QString& stateFolder, const dataset::FrameRef& frame, const JournalHeader& header,
                    const annotate::Edit& earlier, const annotate::Edit& edit, const QByteArray& sharedGesture) {
    if (m_path.isEmpty()) {
        m_path = journalFolder(stateFolder) + '/' + journalPrefix(frame) +
                 QDateTime::currentDateTimeUtc().toString("yyyyMMddHHmmsszzz-") +
                 QUuid::createUuid().toString(QUuid::Id128).left(8) + ".logos-journal";
    }
    io::Json line = newHeader(kJournalFormat);
    line["dataset"] = header.dataset.toStdString();
    line["cloud"] = header.cloud.toStdString();
    line["points"] = header.points;
    line["stamp"] = header.stamp.toStdString();
    line["fingerprint"] = encodeFingerprint(header.fingerprint);
    m_isSound = false;
    io::writeFile(m_path, encodeLine(line) + (earlier.isEmpty() ? QByteArray() : encodeEdit(earlier, {})) +
                              encodeEdit(edit, sharedGesture));
    m_isSound = true;
}

bool Journal::append(const annotate::Edit& edit, const QByteArray& sharedGesture) {
    return m_isSound && appendLine(encodeEdit(edit, sharedGesture));
}

void Journal::markSaving(const QByteArray& stamp) {
    if (m_isSound) {
        appendLine(encodeLine({{"saved_as", stamp.toStdString()}}));
    }
}

bool Journal::appendLine(const QByteArray& line) {
    try {
        io::appendToFile(m_path, line);
    } catch (const io::FileError&) {
        m_isSound = false; // Nothing may follow half a line.
    }
    return m_isSound;
}

bool Journal::remove() {
    try {
        if (!m_path.isEmpty()) {
            io::removeFile(m_path);
        }
    } catch (const io::FileError&) {
        return false;
    }
    m_isSound = false;
    return true;
}

void JournalContent::dropSaved(const QByteArray& stamp) {
    const auto mark = std::find_if(entries.rbegin(), entries.rend(),
                                   [&](const Entry& entry) { return !stamp.isEmpty() && entry.savedAs == stamp; });
    if (mark != entries.rend()) {
        header.stamp = stamp;
        entries.erase(entries.begin(), mark.base());
    }
    std::erase_if(entries, [](const Entry& entry) { return !entry.savedAs.isEmpty(); });
}

// A row that was painted and then restored must not undo what someone else has made of it since.
void JournalContent::replay(annotate::Annotations& annotations) const {
    std::vector<std::optional<annotate::RowChange>> sum(header.points);
    std::optional<annotate::NotesChange> notes;
    for (const Entry& entry : entries) {
        for (const Run& run : entry.runs) {
            for (Row row = run.first.row; row < run.first.row + run.count; ++row) {
                const annotate::RowChange earliest = sum[row].value_or(run.first);
                sum[row] = {row,
                            earliest.before,
                            run.first.after,
                            earliest.chosenBefore,
                            run.first.chosenAfter,
                            earliest.provenanceBefore,
                            run.first.provenanceAfter};
            }
        }
        if (entry.notes) {
            notes = annotate::NotesChange{notes ? notes->before : entry.notes->before, entry.notes->after};
        }
    }
    annotate::Edit edit{{}, std::move(notes)};
    for (const std::optional<annotate::RowChange>& change : sum) {
        if (change && change->changesAnything()) {
            edit.rows.push_back(*change);
        }
    }
    edit.applyTo(annotations);
}

JournalContent parseJournal(const QString& path, const QByteArray& bytes) {
    const Record record = splitRecord(path, bytes, kJournalFormat);
    JournalContent content;
    content.header = {textIn(record.header, "dataset"), textIn(record.header, "cloud"),
                      numberBelow(path, member(record.header, "points"), io::kMaxPoints + 1),
                      textIn(record.header, "stamp").toLatin1(),
                      decodeFingerprint(path, member(record.header, "fingerprint"))};
    QByteArrayList lines = record.body.split('\n');
    lines.removeLast(); // Empty, or the part of a line that was being written.
    for (const QByteArray& line : lines) {
        try {
            content.entries.push_back(decodeEntry(path, line, content.header.points));
        } catch (const io::FileError&) {
            content.isDamaged = true;
        }
    }
    return content;
}

JournalContent readJournal(const QString& path) {
    return parseJournal(path, io::readFile(path, std::numeric_limits<std::size_t>::max()));
}

LeftJournal readLeftJournal(const QString& path, const dataset::FrameRef& frame) {
    LeftJournal left{readJournal(path)};
    QByteArray stamp;
    try {
        stamp = readFrameFiles(frame).stamp();
    } catch (const io::FileError&) {
        stamp.clear(); // Loading the frame will say why.
    }
    left.content.dropSaved(stamp);
    std::erase_if(left.content.entries, [&](const JournalContent::Entry& entry) {
        return !entry.sharedGesture.isEmpty() && SharedGesture::wasCutShort(io::folderOf(path), entry.sharedGesture);
    });
    left.changedOnDisk = left.content.header.stamp != stamp;
    return left;
}

void discardJournal(const QString& path) {
    bool isOurs = true;
    try {
        readJournal(path);
    } catch (const io::FileError& error) {
        isOurs = dynamic_cast<const io::SaveError*>(&error) == nullptr;
    }
    if (isOurs) {
        QFile::remove(path);
    }
}

} // namespace logos::store
