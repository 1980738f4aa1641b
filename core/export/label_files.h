#pragma once

#include "core/export/request.h"

namespace logos {

struct FrameLabels {
    const Frame& frame;
    std::span<const Truth> classes;
    const Segmentation* prediction = nullptr; ///< What the classes came from; null for ground truth.
    QByteArray comment;                       ///< One line for the formats that have a place for it.
};

/// Writes `path`, and for TOSeg labels the JSON beside it. Throws `FileError`.
void writeLabelFiles(const QString& path, ExportFormat format, const FrameLabels& labels);

} // namespace logos
