#pragma once

#include "core/batch/batch.h"
#include "core/drive/merged.h"

namespace logos::drive {

/// A walk through the scans that see some places of one scan, the start.
struct PlaceWalk {
    std::size_t start = 0;
    FrameRange reach;
    ScanLoader load;
    /// Whether a scanner there, in the start's vehicle coordinates, is near enough.
    std::function<bool(Vec3d scanner)> isNear;
    /// Gets each scan once, the start first. `toStart` is between vehicle coordinates.
    std::function<void(const Scan& scan, const Pose& toStart, std::span<const annotate::Motion> motion)> visit;
};

/// What a walk had to leave out.
struct WalkGaps {
    std::vector<Merged::Break> breaks;
    std::vector<std::size_t> untiedPasses; ///< A frame of each pass that could not be laid on the start.
    bool mayMissPasses = false;            ///< The drive has no poses, and is too long to follow for this alone.
};

/// Goes along every pass through the places, and holds only a few scans at a time. Throws as `mergeScans` does.
WalkGaps walkPlace(const Drives& drives, const batch::DatasetLoader& loader, const batch::Job& job,
                   const PlaceWalk& walk);

} // namespace logos::drive
