#pragma once

#include "core/io/toseg/toseg_segments.h"
#include "core/store/loading.h"

#include <QMap>

namespace logos::test {

/// A TOSeg frame, written without the code under test.
struct TosegFrame {
    std::vector<std::int64_t> values; ///< Of the label file; none is written when this is empty.
    io::Segments segments;            ///< No JSON is written when this is empty.
    std::size_t rows = 0;             ///< Of the cloud; 0 for one for each value.
    std::vector<Row> invalidRows;
};

/// Ten points stored by `no`, with segment 3 of class 4 and segment 4 of class 3, as in the published frames.
TosegFrame storedByNo();
/// The same truth, stored by class.
TosegFrame storedByClass();

/// Writes SUBSET/raw-scan-1-NUMBER.pcd with its pose and labels, in a dataset named Roads, and returns its path.
QString writeToseg(const QString& root, const TosegFrame& frame, int number = 1, const QString& subset = "easy");

/// An ascii PCD whose point i lies at (i + 1, 0, 0).
QByteArray cloudText(std::size_t rows, const std::vector<Row>& invalidRows = {}, const std::vector<int>& labels = {});

dataset::FrameRef onlyFrame(const QString& cloudPath);
store::LoadedAnnotations reload(const dataset::FrameRef& frame);

/// Truth as one digit for each row, and back.
QString digits(const std::vector<Truth>& truth);
std::vector<Truth> truthOf(const QString& digits);

/// Reads a label file as the TOSeg authors' scripts do.
std::vector<std::int64_t> authorsRead(const QString& path);

/// The content of every file below a folder, by relative path. Folders count as empty files.
QMap<QString, QByteArray> snapshot(const QString& folder);

/// In the order of the frames.
inline std::vector<QString> subsetsOf(const dataset::Dataset& opened) {
    std::vector<QString> names;
    for (const dataset::FrameRef& frame : opened.frames) {
        if (std::ranges::find(names, frame.subset) == names.end()) {
            names.push_back(frame.subset);
        }
    }
    return names;
}

} // namespace logos::test
