#include "core/drive/track.h"

#include "core/language/text.h"

namespace logos::drive {
namespace {

struct Inspected {
    std::unique_ptr<const ScanFeatures> features;
    Pose scannerToLocal;
    Vec3d origin;
    QString poseProblem;
    Arrival arrive;
};

Inspected inspectFrame(const dataset::FrameRef& ref, const batch::Visit& visit, const Inspection& inspect) {
    const Frame& frame = visit.loaded.frame;
    Inspected inspected;
    std::optional<Pose> toWorld;
    try {
        toWorld = dataset::vehicleToWorld(ref, frame);
    } catch (const io::FileError& error) {
        inspected.poseProblem = error.message();
    }
    auto features = std::make_unique<const ScanFeatures>(frame, toWorld);
    inspected.origin = frame.cloud.origin;
    inspected.scannerToLocal = Pose{.translation = frame.cloud.origin * -1} * scannerToVehicle(frame, toWorld);
    inspected.arrive = inspect ? inspect(visit, *features) : nullptr;
    inspected.features = std::move(features);
    return inspected;
}

/// One for each run of joints that fail in the same way.
QStringList jointWarnings(const batch::FrameLoader& loader, std::span<const Station> stations) {
    const auto jointOf = [](const Station& station) { return station.link ? station.link->joint : Joint::Given; };
    QStringList warnings;
    for (auto first = stations.begin(); first != stations.end();) {
        const Joint joint = jointOf(*first);
        const auto end =
            std::find_if(first, stations.end(), [&](const Station& next) { return jointOf(next) != joint; });
        if (!holds(joint)) {
            const dataset::FrameRef& ref = loader.ref(first->frame);
            const QString sentence =
                joint == Joint::Poor
                    ? Core::tr("Too little stands around frame %1 to tell how far the scanner moved, as in a tunnel. "
                               "Such frames in a row: %2.")
                    : Core::tr("Frame %1 does not overlap the one before it. Such frames in a row: %2.");
            warnings.append(ref.path + ": " + sentence.arg(ref.name, QString::number(end - first)));
        }
        first = end;
    }
    return warnings;
}

class Follower {
public:
    void add(std::size_t frame, Inspected inspected, Drive& drive) {
        if (drive.poseSource() == PoseSource::Dataset && !inspected.poseProblem.isEmpty() && !m_lackedPose) {
            track.warnings.append(inspected.poseProblem + ' ' + Core::tr("Poses are estimated instead."));
        }
        m_lackedPose = !inspected.poseProblem.isEmpty();
        Station station{frame, frame, {}, {}, inspected.scannerToLocal, inspected.origin, inspected.features->eye()};
        if (m_previous && drive.frames().contains(track.stations.back().frame)) {
            const Station& before = track.stations.back();
            station.link = drive.tie(frame, *inspected.features, before.frame, *m_previous);
            if (holds(station.link->joint)) {
                station.stretch = before.stretch;
                station.toStretch = before.toStretch * station.link->pose;
                station.eye = carried(station.toStretch, station.eye);
                station.travelled = before.travelled + length(station.eye - before.eye);
            }
        }
        if (inspected.arrive) {
            inspected.arrive(station);
        }
        drive.place(station);
        track.stations.push_back(station);
        m_previous = std::move(inspected.features);
    }

    Track track;

private:
    std::unique_ptr<const ScanFeatures> m_previous;
    bool m_lackedPose = false;
};

} // namespace

Track followDrive(const batch::FrameLoader& loader, const batch::Job& job, const Drives& drives,
                  const Inspection& inspect) {
    const std::vector<std::size_t> frames = job.framesOf(loader);
    const std::size_t atOnce = 2 * segment::Run(job.threads).threadCount();
    Follower follower;
    for (std::size_t first = 0; first < frames.size(); first += atOnce) {
        batch::Job part = job;
        part.progress = nullptr;
        part.frames.assign(&frames[first], &frames[first] + std::min(atOnce, frames.size() - first));
        std::vector<Inspected> inspected(part.frames.size());
        const auto work = [&](const batch::Visit& visit) {
            inspected[std::ranges::find(part.frames, visit.index) - part.frames.begin()] =
                inspectFrame(loader.ref(visit.index), visit, inspect);
        };
        std::ranges::move(batch::forEachFrame(loader, part, work), std::back_inserter(follower.track.problems));
        for (std::size_t i = 0; i < inspected.size(); ++i) {
            throwIfCancelled(job.stop);
            if (inspected[i].features) {
                follower.add(part.frames[i], std::move(inspected[i]), drives.of(part.frames[i]));
            }
            if (job.progress) {
                job.progress(first + i + 1, frames.size());
            }
        }
    }
    follower.track.warnings += jointWarnings(loader, follower.track.stations);
    return std::move(follower.track);
}

std::vector<Pose> scannerPoses(std::span<const Station> stations) {
    std::vector<Pose> poses(stations.size());
    Pose step;
    for (std::size_t i = 1; i < stations.size(); ++i) {
        if (const std::optional<Link>& link = stations[i].link; link && holds(link->joint)) {
            step = stations[i - 1].scannerToLocal.inverse() * link->pose * stations[i].scannerToLocal;
        }
        poses[i] = poses[i - 1] * step;
    }
    return poses;
}

} // namespace logos::drive
