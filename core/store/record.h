#pragma once

#include "core/annotate/annotations.h"
#include "core/cloud/fingerprint.h"
#include "core/io/json.h"

#include <nlohmann/json.hpp>

namespace logos::store {

// Every file of ours starts with one line of JSON that names its format and version.

struct RecordFormat {
    const char* name;
    std::size_t version; ///< The one that is written. All up to it are read.
};

io::Json newHeader(const RecordFormat& format);

/// Compact, with its line end.
QByteArray encodeLine(const io::Json& object);

/// A line that is not JSON gives a value without members.
io::Json decodeLine(QByteArrayView line);

struct Record {
    io::Json header;
    QByteArray body;
};

/// Throws `FileError` for another format, and a `SaveError` that says `NewerFormat` for a later version.
Record splitRecord(const QString& path, const QByteArray& bytes, const RecordFormat& format);

[[noreturn]] void failDamaged(const QString& path);

/// Null when there is no such member.
const io::Json& member(const io::Json& object, const char* key);

/// Empty when there is no such text.
QString textIn(const io::Json& object, const char* key);

/// The value as a whole number below `end`; anything else means that the file is damaged.
std::size_t numberBelow(const QString& path, const io::Json& value, std::size_t end);

io::Json encodeNotes(const annotate::FrameNotes& notes);
annotate::FrameNotes decodeNotes(const QString& path, const io::Json& notes, std::size_t rows);

io::Json encodeFingerprint(const Fingerprint& fingerprint);
/// Null, as in version 1, gives an unknown one.
Fingerprint decodeFingerprint(const QString& path, const io::Json& numbers);

/// -1 cannot stand for `kNoClass`, since it may be an id; null does.
io::Json encodeClass(ClassId id);
ClassId decodeClass(const QString& path, const io::Json& id);
annotate::Provenance decodeProvenance(const QString& path, const io::Json& number);

} // namespace logos::store
