#pragma once

#include "core/cloud/frame.h"
#include "core/dataset/dataset.h"
#include "core/dataset/scheme.h"
#include "core/segment/result.h"

namespace logos::dataset {

/// For each frame, its file at or below `path`, or an empty string. Files are matched by name, and by folder where
/// names repeat; one file goes with a dataset of one frame whatever its name. Throws `FileError` when none matches.
std::vector<QString> matchPredictions(const Dataset& dataset, const QString& path);

/// Reads another program's labels for a frame: a TOSeg result, a label file, a cloud with a `label` field, or the
/// output of `logos segment`. An obstacle of unknown sign becomes positive, and distances are NaN unless the file
/// has them. Throws `FileError`. Safe on any thread.
segment::Segmentation loadPrediction(const QString& path, const Frame& frame,
                                     const LabelScheme& scheme = LabelScheme::Automatic);

} // namespace logos::dataset
