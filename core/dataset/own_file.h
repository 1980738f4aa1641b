#pragma once

#include "core/dataset/annotations.h"
#include "core/dataset/toseg_segments.h"

namespace logos {

/// The content of a `.logos-labels` file.
struct OwnFile {
    std::size_t points = 0;
    FrameNotes notes;
    std::vector<Truth> truth;         ///< Empty when the dataset's own labels hold.
    std::optional<StoredBy> storedBy; ///< How we saved a TOSeg label file whose counts fit both ways.

    bool isBlank() const { return notes == FrameNotes{} && truth.empty() && !storedBy; }
};

constexpr TruthSource sourceOf(StoredBy storedBy) {
    return storedBy == StoredBy::Class ? TruthSource::TosegByClass : TruthSource::TosegBySegment;
}

QByteArray encodeOwnFile(const OwnFile& file);

/// Throws `FileError`, also when the file is not for a cloud of `rows` points.
OwnFile decodeOwnFile(const QString& path, const QByteArray& bytes, std::size_t rows);

/// Needs only the first line.
FrameNotes decodeOwnNotes(const QString& path, const QByteArray& bytes);

/// Throws the `FileError` that gives both counts.
[[noreturn]] void failWrongLength(const QString& path, std::size_t labels, std::size_t points);

} // namespace logos
