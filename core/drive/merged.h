#pragma once

#include "core/annotate/selection.h"
#include "core/drive/drive.h"
#include "core/segment/result.h"

#include <functional>
#include <optional>
#include <stop_token>

namespace logos::drive {

/// One frame of a drive, loaded and segmented.
struct Scan {
    std::size_t index = 0; ///< In its dataset.
    std::shared_ptr<const Frame> frame;
    std::shared_ptr<const segment::Segmentation> result;
    std::optional<Pose> toWorld{}; ///< From `dataset::vehicleToWorld`. Without it, the pose is estimated.
    std::shared_ptr<const store::LoadedAnnotations> labels{}; ///< Passed through for the caller.
};

/// What merging has worked out about one scan.
struct ScanAnalysis;

/// Several scans in the coordinates of one, levelled on their fitted roads.
struct Merged {
    struct Part {
        Scan scan;
        Row first = 0;              ///< Where its rows start in `cloud`. All of them are there, in their order.
        Pose toCentre;              ///< From its vehicle coordinates to the centre's.
        Joint joint = Joint::Given; ///< With its neighbour on the side of the centre.
        std::shared_ptr<const ScanAnalysis> analysis{};
    };
    /// A frame at which merging stopped, so that it and those beyond it are left out.
    struct Break {
        std::size_t index = 0;
        Joint joint = Joint::Apart;
        QString problem{}; ///< Why it could not be read, if that is the cause.
    };

    std::vector<Part> parts; ///< The centre comes first, so its rows keep their numbers. Then by index.
    std::vector<Break> breaks;
    Cloud cloud;                          ///< With the centre's origin. The centre's own points are unchanged.
    std::vector<annotate::Motion> motion; ///< For each row.
};

/// Gives a frame's scan, or throws `FileError`. It may be called on any thread.
using ScanLoader = std::function<Scan(std::size_t index)>;

struct MergeJob {
    std::size_t centre = 0;
    std::vector<std::size_t> frames{}; ///< Ascending, with the centre among them.
    ScanLoader load{};                 ///< Asked once for each frame. Keeping scans is the caller's job.
    /// What was worked out for the same `Frame`s there is not worked out again.
    std::shared_ptr<const Merged> earlier{};
    std::stop_token stop{};
    std::function<void(std::size_t done, std::size_t total)> progress{};
};

/// Goes outward from the centre. Throws `Cancelled`, and `FileError` if the centre cannot be read.
Merged mergeScans(Drive& drive, const MergeJob& job);

} // namespace logos::drive
