#pragma once

#include "core/dataset/source.h"

namespace logos::exports {

/// Whether the frame's dataset has a kind of label file, as against labels in a field of the cloud or none at all.
bool hasLabelFiles(const dataset::FrameRef& ref);

/// Writes the dataset's own kind of label file for a frame. Throws `FileError`.
void writeNative(const QString& path, const dataset::FrameRef& ref, const Frame& frame,
                 const dataset::NewLabels& labels);

} // namespace logos::exports
