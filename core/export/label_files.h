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

/// Writes `path`, and for TOSeg labels the JSON beside it. Throws `FileError`.
void writeLabelFiles(const QString& path, ExportFormat format, const FrameLabels& labels);

} // namespace logos::exports
