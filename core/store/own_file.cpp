#include "core/store/own_file.h"

#include "core/io/label_count.h"
#include "core/io/limits.h"
#include "core/language/text.h"
#include "core/store/record.h"

namespace logos::store {
namespace {

constexpr const char* kLabelsFormat = "logos-labels";

} // namespace

QByteArray encodeOwnFile(const OwnFile& file) {
    io::Json header = newHeader(kLabelsFormat);
    header["points"] = file.points;
    header["notes"] = encodeNotes(file.notes);
    header["has_truth"] = !file.truth.empty();
    if (file.storedBy) {
        header["stored_by"] = *file.storedBy == io::StoredBy::Class ? "class" : "no";
    }
    QByteArray bytes = encodeLine(header);
    for (const Truth truth : file.truth) {
        bytes.append(static_cast<char>('0' + static_cast<int>(truth)));
    }
    return bytes;
}

OwnFile decodeOwnFile(const QString& path, const QByteArray& bytes, std::size_t rows) {
    const Record record = splitRecord(path, bytes, kLabelsFormat);
    OwnFile file;
    file.points = numberBelow(path, member(record.header, "points"), io::kMaxPoints + 1);
    const QByteArray digits = record.body.trimmed();
    if (file.points != rows) {
        io::failWrongLength(path, file.points, rows);
    }
    if ((member(record.header, "has_truth") == true || !digits.isEmpty()) &&
        static_cast<std::size_t>(digits.size()) != rows) {
        io::failWrongLength(path, digits.size(), rows);
    }
    file.notes = decodeNotes(path, member(record.header, "notes"), rows);
    if (record.header.contains("stored_by")) {
        file.storedBy = member(record.header, "stored_by") == "no" ? io::StoredBy::Segment : io::StoredBy::Class;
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

annotate::FrameNotes decodeOwnNotes(const QString& path, const QByteArray& bytes) {
    const Record record = splitRecord(path, bytes, kLabelsFormat);
    return decodeNotes(path, member(record.header, "notes"),
                       numberBelow(path, member(record.header, "points"), io::kMaxPoints + 1));
}

} // namespace logos::store
