#pragma once

#include "core/cloud/classes.h"
#include "core/cloud/cloud.h"
#include "core/io/toseg/toseg_segments.h"

#include <QStringList>

#include <optional>
#include <span>

namespace logos::io {

/// The bytes of a TOSeg label file and of its JSON.
struct TosegFiles {
    QByteArray labels;
    std::optional<QByteArray> json;
};

/// New files: int64 class numbers named `seg`, which the authors' scripts read. TOSeg has no class for an obstacle
/// of unknown sign, which is written as positive.
TosegFiles encodeToseg(std::span<const Truth> truth);

/// What must be known besides its bytes to read a label file.
struct TosegContext {
    QString path;
    std::size_t rows = 0;
    std::span<const Row> invalidRows;
    std::optional<StoredBy> known; ///< Decides when the counts fit both ways; otherwise the other frames do.
};

struct TosegTruth {
    std::vector<Truth> truth;
    StoredBy storedBy = StoredBy::Class;
    bool isAmbiguous = false; ///< The counts alone do not tell `storedBy`.
    QStringList warnings;
};

/// Throws `FileError` for a broken file or one of the wrong length.
TosegTruth decodeToseg(const TosegFiles& files, const TosegContext& context);

/// The files with new truth and the same header, encoding and JSON keys. A row whose class stays keeps its value.
TosegFiles updateToseg(const TosegFiles& files, const TosegContext& context, std::span<const Truth> truth);

/// New labels as from `encodeToseg`, with a JSON that keeps what it can of the one there is.
TosegFiles replaceToseg(const QString& path, const std::optional<QByteArray>& json, std::span<const Truth> truth);

} // namespace logos::io
