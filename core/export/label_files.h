#pragma once

#include "core/export/request.h"

namespace logos::exports {

struct FrameLabels {
    const Frame& frame;
    std::span<const Truth> classes;
    const segment::Segmentation* prediction = nullptr; ///< What the classes came from; null for ground truth.
    QByteArray comment;                                ///< One line for the formats that have a place for it.
};

/// A sentence for each field of `table` that a cloud in this format has no place for.
QStringList describeLosses(const Table& table, ExportFormat format);

/// Writes a TOSeg label file and its JSON. No failure leaves labels beside a JSON that is not theirs.
void writeLabelPair(const QString& path, const dataset::LabelBytes& bytes);

/// Writes `path` in any format but the native one, and returns warnings. Throws `FileError`.
QStringList writeLabelFiles(const QString& path, ExportFormat format, const FrameLabels& labels);

} // namespace logos::exports
