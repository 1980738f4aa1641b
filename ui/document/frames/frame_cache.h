#pragma once

#include "core/dataset/placement_advice.h"
#include "core/drive/merged.h"
#include "ui/document/state/shown.h"

namespace logos::ui {

/// A frame as it comes off the loading thread.
struct LoadedFrame {
    std::size_t index = 0;
    std::shared_ptr<const Frame> frame;
    store::LoadedAnnotations annotations;
    QStringList warnings;
    std::optional<dataset::PlacementAdvice> advice;
    /// At first only where it takes a moment, so that the frame appears coloured.
    std::shared_ptr<const segment::Segmentation> result;
    Recipe recipe;

    /// The recipe's hints are the frame's own. Throws `FileError`.
    static LoadedFrame read(std::size_t index, const dataset::FrameRef& ref, const dataset::LoadOptions& options,
                            Recipe recipe, const std::stop_token& stop);
};

using SharedFrame = std::shared_ptr<const LoadedFrame>;

/// The frames of one dataset, read in one way, that are in memory. A frame stays only while it is in use: shown, next
/// in turn, merged, or among the few that a job is at. That bounds the cache, and a frame that the user comes back to
/// is read afresh. Safe on any thread.
class FrameCache {
public:
    /// Null unless it is in memory.
    SharedFrame find(std::size_t index);
    /// When two threads have read a frame at once, both get the first reading.
    SharedFrame add(LoadedFrame loaded);

private:
    std::recursive_mutex m_mutex;
    std::vector<std::pair<std::size_t, SharedFrame::weak_type>> m_frames; ///< The newest last.
};

/// What a job needs to work along the shown frame's drive. It owns all of it, so it can be handed to a worker.
struct DriveAccess {
    std::shared_ptr<FrameCache> cache;
    drive::Drives drives;
    std::shared_ptr<const batch::DatasetLoader> loader; ///< With the edits made so far.
    SharedFrame shown;
    Recipe recipe; ///< The shown frame's, which its neighbours are segmented by.

    drive::Drive& drive() const { return drives.of(shown->index); }
    /// It refers to this object.
    drive::ScanLoader scans(const std::stop_token& stop) const;
};

/// Why merging stopped at a frame, as a sentence for the user.
QString explainBreak(const dataset::Dataset& dataset, const drive::Merged::Break& stop);

} // namespace logos::ui
