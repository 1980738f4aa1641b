#include "core/drive/place_walk.h"

#include "core/base/cancel.h"
#include "core/drive/level.h"
#include "core/drive/track.h"

#include <set>

namespace logos::drive {
namespace {

constexpr std::size_t kFramesAtOnce = 10;
constexpr std::size_t kMostFramesFollowed = 500;

/// Erases the frames that follow each other around one of them.
void eraseRun(std::map<std::size_t, Pose>& frames, std::size_t inside) {
    FrameRange run{inside, inside};
    while (frames.contains(run.last + 1)) {
        ++run.last;
    }
    while (frames.contains(run.first - 1)) {
        --run.first;
    }
    frames.erase(frames.find(run.first), frames.upper_bound(run.last));
}

class Walker {
public:
    Walker(const Drives& drives, const batch::DatasetLoader& loader, const batch::Job& job, const PlaceWalk& walk)
        : m_drives(drives), m_drive(drives.of(walk.start)), m_loader(loader), m_job(job), m_walk(walk) {}

    WalkGaps run() {
        const Scan start = m_walk.load(m_walk.start);
        walkPass(start.index, {});
        std::map<std::size_t, Pose> others;
        if (m_seen.size() < m_walk.reach.size()) {
            others = framesOfOtherPasses();
        }
        while (!others.empty()) {
            const auto [entry, rough] = *std::ranges::min_element(
                others, {}, [](const auto& other) { return length(other.second.translation); });
            enterPass(entry, rough, start);
            eraseRun(others, entry); // What the walk did not reach of it has been reported.
            std::erase_if(others, [this](const auto& other) { return m_seen.contains(other.first); });
        }
        return std::move(m_gaps);
    }

private:
    /// In the start's vehicle coordinates, by the dataset's poses or else by the track.
    std::optional<Pose> roughPose(std::size_t frame) {
        if (const std::optional<Pose> start = m_drive.givenPose(m_loader, m_walk.start)) {
            const std::optional<Pose> own = m_drive.givenPose(m_loader, frame);
            return own ? std::optional(start->inverse() * *own) : std::nullopt;
        }
        const std::optional<Station> start = m_drive.stationOf(m_walk.start);
        const std::optional<Station> own = m_drive.stationOf(frame);
        if (!start || !own || own->stretch != start->stretch) {
            return std::nullopt;
        }
        return Pose{.translation = start->origin} * start->toStretch.inverse() * own->toStretch *
               Pose{.translation = own->origin * -1};
    }

    std::map<std::size_t, Pose> framesOfOtherPasses() {
        // An estimated track ends at a break, so there is nothing to follow when the walk met one on either side.
        const bool isTrackOpen =
            m_gaps.breaks.size() + m_seen.count(m_walk.reach.first) + m_seen.count(m_walk.reach.last) < 2;
        if (isTrackOpen && !m_drive.givenPose(m_loader, m_walk.start) && !m_drive.stationOf(m_walk.reach.last)) {
            m_gaps.mayMissPasses = m_walk.reach.size() > kMostFramesFollowed;
            batch::Job all = m_job;
            all.frames = m_walk.reach.frames();
            if (!m_gaps.mayMissPasses) {
                followDrive(m_loader, all, m_drives);
            }
        }
        std::map<std::size_t, Pose> near;
        for (const std::size_t frame : m_walk.reach.frames()) {
            throwIfCancelled(m_job.stop);
            if (const std::optional<Pose> rough = roughPose(frame); rough && m_walk.isNear(rough->translation)) {
                near.emplace(frame, *rough);
            }
        }
        // Those that go on from the first pass are no other pass: its walk ended where it did for a reason.
        if (near.contains(m_walk.start)) {
            eraseRun(near, m_walk.start);
        }
        std::erase_if(near, [this](const auto& other) { return m_seen.contains(other.first); });
        return near;
    }

    void enterPass(std::size_t entry, const Pose& rough, const Scan& start) {
        try {
            const Scan scan = m_walk.load(entry);
            const Pose intoOwn{.translation = scan.frame->cloud.origin};
            const Pose intoStart{.translation = start.frame->cloud.origin};
            const ScanFeatures source(*scan.frame, scan.toWorld);
            const ScanFeatures target(*start.frame, start.toWorld);
            Link link = linkPasses(source, target, intoStart.inverse() * rough * intoOwn);
            if (!holds(link.joint)) {
                m_gaps.untiedPasses.push_back(entry);
                return;
            }
            CommonRoad road;
            Pose unmoved;
            road.lay(sampleRoad(*start.result, target.eye()), target.eye(), unmoved);
            road.lay(sampleRoad(*scan.result, source.eye()), source.eye(), link.pose);
            walkPass(entry, intoStart * link.pose * intoOwn.inverse());
        } catch (const io::FileError& error) {
            m_gaps.breaks.push_back({entry, Joint::Apart, error.message()});
        }
    }

    /// It lasts until the next, which takes over its scans.
    const Merged& merge(std::size_t centre, FrameRange range) {
        m_merged = std::make_shared<const Merged>(
            mergeScans(m_drive, {centre, range.frames(), m_walk.load, m_merged, m_job.stop}));
        return *m_merged;
    }

    void walkPass(std::size_t entry, const Pose& toStart) {
        const Merged& near = merge(entry, m_walk.reach.around(entry, kFramesAtOnce));
        visit(near, near.parts.front(), toStart);
        walkToward(m_walk.reach.last, entry, toStart);
        walkToward(m_walk.reach.first, entry, toStart);
    }

    // Each stretch is merged about the last frame of the one before, so memory does not grow with the drive.
    void walkToward(std::size_t end, std::size_t centre, Pose centreToStart) {
        while (centre != end) {
            const bool isForward = end > centre;
            const std::size_t far =
                isForward ? std::min(end, centre + kFramesAtOnce) : centre - std::min(centre - end, kFramesAtOnce);
            const Merged& merged = merge(centre, {std::min(centre, far), std::max(centre, far)});
            std::vector<Merged::Part> parts(merged.parts.begin() + 1, merged.parts.end());
            if (!isForward) {
                std::ranges::reverse(parts);
            }
            for (const Merged::Part& part : parts) {
                const Pose toStart = centreToStart * part.toCentre;
                if (m_seen.contains(part.scan.index) ||
                    !m_walk.isNear(toStart.apply(scannerToVehicle(*part.scan.frame, part.scan.toWorld).translation))) {
                    return;
                }
                visit(merged, part, toStart);
            }
            if (!merged.breaks.empty()) {
                m_gaps.breaks.push_back(merged.breaks.front());
                return;
            }
            centre = far;
            centreToStart = centreToStart * parts.back().toCentre;
        }
    }

    void visit(const Merged& merged, const Merged::Part& part, const Pose& toStart) {
        throwIfCancelled(m_job.stop);
        m_seen.insert(part.scan.index);
        m_walk.visit(part.scan, toStart, std::span(merged.motion).subspan(part.first, part.scan.frame->table.rows));
        if (m_job.progress) {
            m_job.progress(m_seen.size(), m_walk.reach.size());
        }
    }

    const Drives& m_drives;
    Drive& m_drive;
    const batch::DatasetLoader& m_loader;
    const batch::Job& m_job;
    const PlaceWalk& m_walk;
    std::set<std::size_t> m_seen;
    std::shared_ptr<const Merged> m_merged;
    WalkGaps m_gaps;
};

} // namespace

WalkGaps walkPlace(const Drives& drives, const batch::DatasetLoader& loader, const batch::Job& job,
                   const PlaceWalk& walk) {
    return Walker(drives, loader, job, walk).run();
}

} // namespace logos::drive
