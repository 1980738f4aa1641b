#pragma once

#include "core/annotate/annotations.h"
#include "core/io/toseg/toseg_segments.h"

namespace logos::store {

/// The content of a `.logos-labels` file.
struct OwnFile {
    std::size_t points = 0;
    annotate::FrameNotes notes;
    std::vector<Truth> truth;             ///< Empty when the dataset's own labels hold.
    std::optional<io::StoredBy> storedBy; ///< How we saved a TOSeg label file whose counts fit both ways.

    bool isBlank() const { return notes == annotate::FrameNotes{} && truth.empty() && !storedBy; }
};

QByteArray encodeOwnFile(const OwnFile& file);

/// Throws `FileError`, also when the file is not for a cloud of `rows` points.
OwnFile decodeOwnFile(const QString& path, const QByteArray& bytes, std::size_t rows);

/// Needs only the first line.
annotate::FrameNotes decodeOwnNotes(const QString& path, const QByteArray& bytes);

} // namespace logos::store
