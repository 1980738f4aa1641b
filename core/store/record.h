#pragma once

#include "core/annotate/annotations.h"
#include "core/io/json.h"

#include <nlohmann/json.hpp>

namespace logos::store {

// Every file of ours starts with one line of JSON that names its format and version.

io::Json newHeader(const char* format);

/// Compact, with its line end.
QByteArray encodeLine(const io::Json& object);

/// A line that is not JSON gives a value without members.
io::Json decodeLine(QByteArrayView line);

struct Record {
    io::Json header;
    QByteArray body;
};

/// Throws `FileError` for another format, and a `SaveError` that says `NewerFormat` for a later version.
Record splitRecord(const QString& path, const QByteArray& bytes, const char* format);

[[noreturn]] void failDamaged(const QString& path);

/// Null when there is no such member.
const io::Json& member(const io::Json& object, const char* key);

/// Empty when there is no such text.
QString textIn(const io::Json& object, const char* key);

/// The value as a whole number below `end`; anything else means that the file is damaged.
std::size_t numberBelow(const QString& path, const io::Json& value, std::size_t end);

io::Json encodeNotes(const annotate::FrameNotes& notes);
annotate::FrameNotes decodeNotes(const QString& path, const io::Json& notes, std::size_t rows);

} // namespace logos::store
