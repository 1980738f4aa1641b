#include "core/dataset/own_file.h"

#include "core/dataset/record.h"
#include "core/io/limits.h"
#include "core/io/text.h"

namespace logos {
namespace {

constexpr const char* kFormat = "logos-labels";

} // namespace

QByteArray encodeOwnFile(const OwnFile& file) {
    QJsonObject header = newHeader(kFormat);
    header["points"] = static_cast<qint64>(file.points);
    header["notes"] = encodeNotes(file.notes);
    header["has_truth"] = !file.truth.empty();
    if (file.storedBy) {
        header["stored_by"] = *file.storedBy == StoredBy::Class ? "class" : "no";
    }
    QByteArray bytes = encodeLine(header);
    for (const Truth truth : file.truth) {
        bytes.append(static_cast<char>('0' + static_cast<int>(truth)));
    }
    return bytes;
}

OwnFile decodeOwnFile(const QString& path, const QByteArray& bytes, std::size_t rows) {
    const Record record = splitRecord(path, bytes, kFormat);
    OwnFile file;
    file.points = numberBelow(path, record.header["points"], kMaxPoints + 1);
    const QByteArray digits = record.body.trimmed();
    if (file.points != rows) {
        failWrongLength(path, file.points, rows);
    }
    if ((record.header["has_truth"].toBool() || !digits.isEmpty()) && static_cast<std::size_t>(digits.size()) != rows) {
        failWrongLength(path, digits.size(), rows);
    }
    file.notes = decodeNotes(path, record.header["notes"], rows);
    if (record.header.contains("stored_by")) {
        file.storedBy = record.header["stored_by"] == "no" ? StoredBy::Segment : StoredBy::Class;
    }
    file.truth.reserve(digits.size());
    for (const char digit : digits) {
        if (digit < '0' || digit >= '0' + static_cast<int>(kTruthCount)) {
            failDamaged(path);
        }
        file.truth.push_back(static_cast<Truth>(digit - '0'));
    }
    return file;
}

FrameNotes decodeOwnNotes(const QString& path, const QByteArray& bytes) {
    const Record record = splitRecord(path, bytes, kFormat);
    return decodeNotes(path, record.header["notes"], numberBelow(path, record.header["points"], kMaxPoints + 1));
}

void failWrongLength(const QString& path, std::size_t labels, std::size_t points) {
    throw FileError(path, Core::tr("The file has %1 labels, but the cloud has %2 points.").arg(labels).arg(points));
}

} // namespace logos
