#pragma once

#include "ui/document/frames/scan_shelf.h"

namespace logos::ui {

/// Merged frames as the view takes them: one cloud, with one result. Labels are added as they change.
struct MergedPicture {
    std::shared_ptr<const Frame> frame;
    std::shared_ptr<const segment::Segmentation> result;
    std::shared_ptr<const SourceClasses> classes;
    std::shared_ptr<const MergedFrames> merged;

    /// Takes the points and the marks of what moved out of `scans`. Slow: for a worker thread.
    static MergedPicture of(drive::Merged& scans, const ScanShelf::Kept& loaded);
};

/// The labels of the parts, one after the other, with the notes of the first.
annotate::Annotations joinLabels(std::span<const std::shared_ptr<const annotate::Annotations>> parts);

} // namespace logos::ui
