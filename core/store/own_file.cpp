#include "core/store/own_file.h"

#include "core/io/label_count.h"
#include "core/io/limits.h"
#include "core/language/text.h"
#include "core/store/record.h"

namespace logos::store {
namespace {

constexpr RecordFormat kLabelsFormat{"logos-labels", 2};

/// Three numbers for each run of rows that are not blank: the first, their count, and the value.
template <typename T>
io::Json encodeColumn(const std::vector<T>& column, T blank) {
    io::Json runs = io::Json::array();
    for (auto first = column.begin(); first != column.end();) {
        const auto end = std::find_if(first, column.end(), [&](T value) { return value != *first; });
        if (*first != blank) {
            runs.insert(runs.end(), {first - column.begin(), end - first, static_cast<int>(*first)});
        }
        first = end;
    }
    return runs;
}

template <typename T>
std::vector<T> decodeColumn(const QString& path, const io::Json& runs, std::size_t rows, T blank,
                            T (*decode)(const QString&, const io::Json&)) {
    if (runs.is_object() || runs.size() % 3 != 0) {
        failDamaged(path);
    }
    std::vector<T> column(runs.empty() ? 0 : rows, blank);
    for (std::size_t i = 0; i < runs.size(); i += 3) {
        const std::size_t first = numberBelow(path, runs[i], rows);
        std::ranges::fill(std::span(column).subspan(first, numberBelow(path, runs[i + 1], rows - first + 1)),
                          decode(path, runs[i + 2]));
    }
    return column;
}

/// Two numbers for each run of rows: the first, and their count.
io::Json encodeRows(const std::vector<Row>& rows) {
    io::Json runs = io::Json::array();
    for (std::size_t first = 0, end = 1; first < rows.size(); ++end) {
        if (end == rows.size() || rows[end] != rows[end - 1] + 1) {
            runs.insert(runs.end(), {rows[first], end - first});
            first = end;
        }
    }
    return runs;
}

std::vector<Row> decodeRows(const QString& path, const io::Json& runs, std::size_t rows) {
    if (!runs.is_array() || runs.size() % 2 != 0) {
        failDamaged(path);
    }
    std::vector<Row> listed;
    for (std::size_t i = 0; i < runs.size(); i += 2) {
        const std::size_t first = numberBelow(path, runs[i], rows);
        if (!listed.empty() && first <= listed.back()) {
            failDamaged(path);
        }
        const std::size_t end = first + numberBelow(path, runs[i + 1], rows - first + 1);
        for (std::size_t row = first; row < end; ++row) {
            listed.push_back(static_cast<Row>(row));
        }
    }
    return listed;
}

} // namespace

QByteArray encodeOwnFile(const OwnFile& file) {
    io::Json header = newHeader(kLabelsFormat);
    header["points"] = file.points;
    header["notes"] = encodeNotes(file.notes);
    header["has_truth"] = !file.truth.empty();
    if (file.storedBy) {
        header["stored_by"] = *file.storedBy == io::StoredBy::Class ? "class" : "no";
    }
    if (file.rewroteLabels) {
        header["rewrote_labels"] = true;
    }
    if (!file.chosen.empty()) {
        header["classes"] = encodeColumn(file.chosen, kNoClass);
    }
    if (!file.provenance.empty()) {
        header["provenance"] = encodeColumn(file.provenance, annotate::Provenance::Plain);
    }
    if (file.edited) {
        header["edited"] = encodeRows(*file.edited);
    }
    header["fingerprint"] = encodeFingerprint(file.fingerprint);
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
    file.fingerprint = decodeFingerprint(path, member(record.header, "fingerprint"));
    file.chosen = decodeColumn(path, member(record.header, "classes"), rows, kNoClass, decodeClass);
    file.provenance =
        decodeColumn(path, member(record.header, "provenance"), rows, annotate::Provenance::Plain, decodeProvenance);
    if (record.header.contains("edited")) {
        file.edited = decodeRows(path, member(record.header, "edited"), rows);
    }
    file.rewroteLabels = member(record.header, "rewrote_labels") == true;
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

io::FileError otherPointsError(const QString& path) {
    return {path, Core::tr("This file was made for other points than the cloud has now. It is kept, but not used.")};
}

} // namespace logos::store
