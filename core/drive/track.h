#pragma once

#include "core/batch/batch.h"
#include "core/drive/link.h"

namespace logos::drive {

/// Where a frame stands in its stretch: a run of frames whose joints all hold.
struct Station {
    std::size_t frame = 0;
    std::size_t stretch = 0;  ///< Its first frame.
    std::optional<Link> link; ///< To the frame before. Empty for the first of a drive.
    Pose toStretch;           ///< From its local coordinates to those of the stretch's first frame.
    Pose scannerToLocal;
    Vec3d origin;         ///< Of its own local coordinates.
    Vec3f eye;            ///< In the stretch's.
    double travelled = 0; ///< Metres since the stretch began.
};

struct Track {
    std::vector<Station> stations;
    std::vector<batch::FrameProblem> problems;
    QStringList warnings; ///< About pose files, and joints that do not hold.
};

enum class PoseSource : std::uint8_t { Dataset, Scans };

/// Called for each frame in turn, once it has its place.
using Arrival = std::function<void(const Station&)>;
/// Called for several frames at once, on any thread.
using Inspection = std::function<Arrival(const batch::Visit&, const ScanFeatures&)>;

/// Ties each of the job's frames to the one before, holding only a few at a time. Each subset or sequence is a drive of
/// its own. A frame without a pose in the dataset has it estimated.
Track followDrive(const batch::FrameLoader& loader, const batch::Job& job, PoseSource poses,
                  const Inspection& inspect = {});

bool areOfOneDrive(const dataset::FrameRef& one, const dataset::FrameRef& other);

/// The scanner's poses, relative to its first. Across a joint that does not hold, it moves as it did just before.
std::vector<Pose> scannerPoses(std::span<const Station> stations);

} // namespace logos::drive
