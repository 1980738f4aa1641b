#pragma once

#include "core/dataset/annotations.h"

#include <QJsonObject>

namespace logos {

// Every file of ours starts with one line of JSON that names its format and version.

QJsonObject newHeader(const char* format);

/// Compact, with its line end.
QByteArray encodeLine(const QJsonObject& object);

struct Record {
    QJsonObject header;
    QByteArray body;
};

/// Throws `FileError` for another format, and a `SaveError` that says `NewerFormat` for a later version.
Record splitRecord(const QString& path, const QByteArray& bytes, const char* format);

[[noreturn]] void failDamaged(const QString& path);

/// The value as a whole number below `end`; anything else means that the file is damaged.
std::size_t numberBelow(const QString& path, const QJsonValue& value, std::size_t end);

QJsonObject encodeNotes(const FrameNotes& notes);
FrameNotes decodeNotes(const QString& path, const QJsonValue& notes, std::size_t rows);

} // namespace logos
