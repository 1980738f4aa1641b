#include "core/drive/drive.h"

#include <numeric>

namespace logos::drive {
namespace {

bool areOfOneDrive(const dataset::FrameRef& one, const dataset::FrameRef& next) {
    return one.subset == next.subset &&
           (one.sequence == next.sequence || one.sequence.isEmpty() || next.sequence.isEmpty());
}

} // namespace

FrameRange FrameRange::around(std::size_t centre, std::size_t count) const {
    const std::size_t others = std::min(count - 1, last - first);
    const std::size_t start = std::min(centre - std::min(centre - first, others / 2), last - others);
    return {start, start + others};
}

std::vector<std::size_t> FrameRange::frames() const {
    std::vector<std::size_t> all(size());
    std::iota(all.begin(), all.end(), first);
    return all;
}

Link Drive::tie(std::size_t later, const ScanFeatures& source, std::size_t earlier, const ScanFeatures& target) {
    std::unique_lock lock(m_mutex);
    if (const auto known = m_ties.find(later); known != m_ties.end() &&
                                               known->second.source.matches(source.identity()) &&
                                               known->second.target.matches(target.identity())) {
        return known->second.link;
    }
    // A vehicle moves much as it did a moment before, or after.
    const auto beside = m_ties.find(m_ties.contains(earlier) ? earlier : later + 1);
    const std::optional<Pose> guess = beside == m_ties.end() ? std::nullopt : std::optional(beside->second.link.pose);
    lock.unlock();

    const Link link = (m_poses == PoseSource::Dataset ? linkScans : estimateLink)(source, target, guess);
    lock.lock();
    if (holds(link.joint)) {
        m_ties.insert_or_assign(later, Tie{link, source.identity(), target.identity()});
    }
    return link;
}

std::optional<Pose> Drive::givenPose(const batch::DatasetLoader& loader, std::size_t frame) {
    const std::scoped_lock lock(m_mutex);
    try {
        return m_given.contains(frame) ? m_given[frame]
                                       : m_given[frame] = dataset::vehicleToWorld(loader.ref(frame), loader.options());
    } catch (const io::FileError&) {
        return std::nullopt; // Loading the scan says why.
    }
}

void Drive::place(const Station& station) {
    const std::scoped_lock lock(m_mutex);
    m_stations.insert_or_assign(station.frame, station);
}

std::optional<Station> Drive::stationOf(std::size_t frame) const {
    const std::scoped_lock lock(m_mutex);
    return m_stations.contains(frame) ? std::optional(m_stations.at(frame)) : std::nullopt;
}

Drives::Drives(const batch::FrameLoader& loader, PoseSource poses) {
    for (std::size_t last = 0; last < loader.size(); ++last) {
        if (last + 1 == loader.size() || !areOfOneDrive(loader.ref(last), loader.ref(last + 1))) {
            m_byFrame.resize(last + 1, std::make_shared<Drive>(FrameRange{m_byFrame.size(), last}, poses));
        }
    }
}

} // namespace logos::drive
