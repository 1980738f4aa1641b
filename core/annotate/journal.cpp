#include "core/annotate/journal.h"

#include "core/dataset/durable.h"
#include "core/dataset/frame_files.h"
#include "core/dataset/layout.h"
#include "core/dataset/record.h"
#include "core/dataset/save_error.h"
#include "core/io/file.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QUuid>

#include <algorithm>
#include <limits>

namespace logos {
namespace {

constexpr const char* kFormat = "logos-journal";
constexpr qsizetype kRunNumbers = 4;

QByteArray encodeEdit(const Edit& edit) {
    QJsonArray runs;
    for (auto first = edit.rows.begin(); first != edit.rows.end();) {
        const auto last = std::adjacent_find(first, edit.rows.end(), [](const RowChange& a, const RowChange& b) {
            return b != RowChange{a.row + 1, a.before, a.after};
        });
        const auto end = last == edit.rows.end() ? last : last + 1;
        runs << qint64{first->row} << qint64{end - first} << static_cast<int>(first->before)
             << static_cast<int>(first->after);
        first = end;
    }
    QJsonObject line{{"runs", runs}};
    if (edit.notes) {
        line["notes_before"] = encodeNotes(edit.notes->before);
        line["notes_after"] = encodeNotes(edit.notes->after);
    }
    return encodeLine(line);
}

JournalContent::Entry decodeEntry(const QString& path, const QByteArray& text, std::size_t points) {
    const QJsonObject line = QJsonDocument::fromJson(text).object();
    JournalContent::Entry entry{{}, {}, line["saved_as"].toString().toLatin1()};
    const QJsonArray runs = line["runs"].toArray();
    if ((entry.savedAs.isEmpty() && !line["runs"].isArray()) || runs.size() % kRunNumbers != 0) {
        failDamaged(path);
    }
    for (qsizetype i = 0; i < runs.size(); i += kRunNumbers) {
        const std::size_t first = numberBelow(path, runs[i], points);
        entry.runs.push_back({static_cast<Row>(first),
                              static_cast<Row>(numberBelow(path, runs[i + 1], points - first + 1)),
                              static_cast<Truth>(numberBelow(path, runs[i + 2], kTruthCount)),
                              static_cast<Truth>(numberBelow(path, runs[i + 3], kTruthCount))});
    }
    if (line.contains("notes_after")) {
        entry.notes = {decodeNotes(path, line["notes_before"], points), decodeNotes(path, line["notes_after"], points)};
    }
    return entry;
}

void replayNotes(const NotesChange& change, FrameNotes& notes) {
    const auto take = [&](auto member) {
        if (change.before.*member != change.after.*member) {
            notes.*member = change.after.*member;
        }
    };
    take(&FrameNotes::status);
    take(&FrameNotes::hints);
    take(&FrameNotes::confirmed);
    take(&FrameNotes::truthFromLogos);
}

} // namespace

QString frameIdentity(const FrameRef& frame) {
    return resolvedPath(folderOf(frame.ownPath)) + '/' + nameOf(frame.ownPath);
}

QString journalFolder(const QString& stateFolder) {
    return stateFolder + "/journals";
}

QString journalPrefix(const FrameRef& frame) {
    return QCryptographicHash::hash(frameIdentity(frame).toUtf8(), QCryptographicHash::Md5).toHex() + '-';
}

void Journal::start(const QString& stateFolder, const FrameRef& frame, const JournalHeader& header, const Edit& edit) {
    if (m_path.isEmpty()) {
        m_path = journalFolder(stateFolder) + '/' + journalPrefix(frame) +
                 QDateTime::currentDateTimeUtc().toString("yyyyMMddHHmmsszzz-") +
                 QUuid::createUuid().toString(QUuid::Id128).left(8) + ".logos-journal";
    }
    QJsonObject line = newHeader(kFormat);
    line["dataset"] = header.dataset;
    line["cloud"] = header.cloud;
    line["points"] = static_cast<qint64>(header.points);
    line["stamp"] = QString(header.stamp);
    m_isSound = false;
    writeDurably(m_path, encodeLine(line) + encodeEdit(edit));
    m_isSound = true;
}

bool Journal::append(const Edit& edit) {
    return m_isSound && appendLine(encodeEdit(edit));
}

void Journal::markSaving(const QByteArray& stamp) {
    if (m_isSound) {
        appendLine(encodeLine({{"saved_as", QString(stamp)}}));
    }
}

bool Journal::appendLine(const QByteArray& line) {
    try {
        appendDurably(m_path, line);
    } catch (const FileError&) {
        m_isSound = false; // Nothing may follow half a line.
    }
    return m_isSound;
}

bool Journal::remove() {
    try {
        if (!m_path.isEmpty()) {
            removeDurably(m_path);
        }
    } catch (const FileError&) {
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
void JournalContent::replay(Annotations& annotations) const {
    std::vector<std::optional<RowChange>> sum(header.points);
    std::optional<NotesChange> notes;
    for (const Entry& entry : entries) {
        for (const Run& run : entry.runs) {
            for (Row row = run.first; row < run.first + run.count; ++row) {
                sum[row] = {row, sum[row] ? sum[row]->before : run.before, run.after};
            }
        }
        if (entry.notes) {
            notes = NotesChange{notes ? notes->before : entry.notes->before, entry.notes->after};
        }
    }
    for (const std::optional<RowChange>& change : sum) {
        if (change && change->before != change->after) {
            annotations.truth.at(change->row) = change->after;
        }
    }
    if (notes) {
        replayNotes(*notes, annotations.notes);
    }
}

JournalContent parseJournal(const QString& path, const QByteArray& bytes) {
    const Record record = splitRecord(path, bytes, kFormat);
    JournalContent content;
    content.header = {record.header["dataset"].toString(), record.header["cloud"].toString(),
                      numberBelow(path, record.header["points"], kMaxPoints + 1),
                      record.header["stamp"].toString().toLatin1()};
    QByteArrayList lines = record.body.split('\n');
    lines.removeLast(); // Empty, or the part of a line that was being written.
    for (const QByteArray& line : lines) {
        try {
            content.entries.push_back(decodeEntry(path, line, content.header.points));
        } catch (const FileError&) {
            content.isDamaged = true;
        }
    }
    return content;
}

LeftJournal readLeftJournal(const QString& path) {
    LeftJournal left{parseJournal(path, readFile(path, std::numeric_limits<std::size_t>::max()))};
    QByteArray stamp;
    try {
        stamp = readFrameFiles(locateFrame(left.content.header.cloud)).stamp();
    } catch (const FileError&) {
        stamp.clear(); // Loading the frame will say why.
    }
    left.content.dropSaved(stamp);
    left.changedOnDisk = left.content.header.stamp != stamp;
    return left;
}

void discardJournal(const QString& path) {
    bool isOurs = true;
    try {
        parseJournal(path, readFile(path, std::numeric_limits<std::size_t>::max()));
    } catch (const FileError& error) {
        isOurs = dynamic_cast<const SaveError*>(&error) == nullptr;
    }
    if (isOurs) {
        QFile::remove(path);
    }
}

} // namespace logos
