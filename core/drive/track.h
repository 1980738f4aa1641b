#pragma once

#include "core/batch/batch.h"
#include "core/drive/drive.h"

namespace logos::drive {

struct Track {
    std::vector<Station> stations;
    std::vector<batch::FrameProblem> problems;
    QStringList warnings; ///< About pose files, and joints that do not hold.
};

/// Called for each frame in turn, once it has its place.
using Arrival = std::function<void(const Station&)>;
/// Called for several frames at once, on any thread.
using Inspection = std::function<Arrival(const batch::Visit&, const ScanFeatures&)>;

/// Ties each of the job's frames to the one before, holding only a few at a time. A frame without a pose in the
/// dataset has it estimated.
Track followDrive(const batch::FrameLoader& loader, const batch::Job& job, const Drives& drives,
                  const Inspection& inspect = {});

/// The scanner's poses, relative to its first. Across a joint that does not hold, it moves as it did just before.
std::vector<Pose> scannerPoses(std::span<const Station> stations);

} // namespace logos::drive
