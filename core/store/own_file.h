#pragma once

#include "core/annotate/annotations.h"
#include "core/cloud/fingerprint.h"
#include "core/io/error.h"
#include "core/io/toseg/toseg_segments.h"

namespace logos::store {

/// The content of a `.logos-labels` file.
struct OwnFile {
    std::size_t points = 0;
    annotate::FrameNotes notes;
    std::vector<Truth> truth;             ///< Empty when the dataset's own labels hold.
    std::optional<io::StoredBy> storedBy; ///< How we saved a TOSeg label file whose counts fit both ways.

    Fingerprint fingerprint{}; ///< Of the points that all this is about.
    std::vector<ClassId> chosen{};
    bool rewroteLabels = false; ///< The dataset's own label file holds edits that were made on those points.
    /// Ascending. The other rows follow the dataset's own labels. Version 1 does not tell them apart.
    std::optional<std::vector<Row>> edited{};
    std::vector<annotate::Provenance> provenance{};

    bool isBlank() const {
        return notes == annotate::FrameNotes{} && truth.empty() && !storedBy && !rewroteLabels && provenance.empty();
    }
};

QByteArray encodeOwnFile(const OwnFile& file);

/// Throws `FileError`, also when the file is not for a cloud of `rows` points.
OwnFile decodeOwnFile(const QString& path, const QByteArray& bytes, std::size_t rows);

/// Needs only the first line.
annotate::FrameNotes decodeOwnNotes(const QString& path, const QByteArray& bytes);

/// For labels or edits whose fingerprint is not that of the cloud.
io::FileError otherPointsError(const QString& path);

} // namespace logos::store
