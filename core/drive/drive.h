#pragma once

#include "core/batch/loader.h"
#include "core/drive/link.h"

#include <map>
#include <mutex>

namespace logos::drive {

/// Frames that follow each other, from `first` to `last`, both included.
struct FrameRange {
    std::size_t first = 0;
    std::size_t last = 0;

    /// At most `count` of these frames, with `centre` as near their middle as the ends allow.
    FrameRange around(std::size_t centre, std::size_t count) const;
    std::vector<std::size_t> frames() const;
    std::size_t size() const { return last - first + 1; }
    bool contains(std::size_t index) const { return index >= first && index <= last; }

    friend bool operator==(const FrameRange&, const FrameRange&) = default;
};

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

enum class PoseSource : std::uint8_t { Dataset, Scans };

/// The frames of one run of a vehicle, and its track as far as that is known. Merging, carrying and the list all get
/// their poses here, so they agree, and none works out again what another has. Safe on any thread.
class Drive {
public:
    explicit Drive(FrameRange frames, PoseSource poses = PoseSource::Dataset) : m_frames(frames), m_poses(poses) {}

    FrameRange frames() const { return m_frames; }
    PoseSource poseSource() const { return m_poses; }

    /// How a scan lies in the one before it.
    Link tie(std::size_t later, const ScanFeatures& source, std::size_t earlier, const ScanFeatures& target);

    /// From a frame's vehicle coordinates to the world, if the dataset says. It reads no cloud.
    std::optional<Pose> givenPose(const batch::DatasetLoader& loader, std::size_t frame);

    void place(const Station& station);
    /// Empty until `followDrive` has passed that frame.
    std::optional<Station> stationOf(std::size_t frame) const;

private:
    struct Tie {
        Link link;
        ScanIdentity source;
        ScanIdentity target;
    };

    FrameRange m_frames;
    PoseSource m_poses;
    mutable std::mutex m_mutex;
    std::map<std::size_t, Tie> m_ties; ///< Those that hold, by their later frame.
    std::map<std::size_t, std::optional<Pose>> m_given;
    std::map<std::size_t, Station> m_stations;
};

/// A dataset's frames, drive by drive. A new one starts with each subset or sequence. Copies share their drives.
class Drives {
public:
    explicit Drives(const batch::FrameLoader& loader, PoseSource poses = PoseSource::Dataset);

    Drive& of(std::size_t frame) const { return *m_byFrame.at(frame); }

private:
    std::vector<std::shared_ptr<Drive>> m_byFrame;
};

} // namespace logos::drive
