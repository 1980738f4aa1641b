#include "core/drive/merged.h"

#include "core/drive/level.h"
#include "core/drive/movers.h"
#include "core/segment/run.h"

#include <deque>
#include <numeric>
#include <set>

namespace logos::drive {

struct ScanAnalysis {
    /// What depends on the scan's segmentation.
    struct Ground {
        Raster<Level> road;
        Bodies bodies;
    };

    std::shared_ptr<const ScanFeatures> features;
    std::shared_ptr<const Ground> ground;
    std::vector<Testimony> testimonies; ///< One for each body.
    std::set<std::size_t> heard;        ///< The frames that gave them.
};

namespace {

/// How many frames away the witnesses are. Near ones see a car from the same side, and far ones see a walker gone.
constexpr std::array kWitnessSteps{1, 2, 3, 5, 7, 10, 14, 20};

struct Member {
    Scan scan;
    ScanAnalysis analysis{};
    Joint joint = Joint::Given;
    Pose toInner{}; ///< To its neighbour on the side of the centre. Both poses are between local coordinates.
    Pose toCentre{};
    std::optional<Raster<Lift>> lift{};
    Row first = 0;
};

class Merger {
public:
    Merger(Drive& drive, const MergeJob& job) : m_drive(drive), m_job(job), m_run(0, job.stop) {}

    Merged run() {
        gather();
        level();
        m_run.forEach(m_members.size(), 1, [&](std::size_t member) { hearWitnesses(member); });
        assemble();
        return std::move(m_merged);
    }

private:
    Member prepare(std::size_t index) const {
        m_run.checkStop();
        Member member{m_job.load(index)};
        const Scan& scan = member.scan;
        for (const Merged::Part& part : m_job.earlier ? std::span(m_job.earlier->parts) : std::span<Merged::Part>()) {
            if (part.analysis && part.scan.frame == scan.frame && part.scan.toWorld == scan.toWorld) {
                member.analysis = *part.analysis;
                member.analysis.ground = part.scan.result == scan.result ? part.analysis->ground : nullptr;
            }
        }
        ScanAnalysis& analysis = member.analysis;
        if (!analysis.features) {
            analysis.features = std::make_shared<const ScanFeatures>(*scan.frame, scan.toWorld);
        }
        if (!analysis.ground) {
            const Vec3f eye = analysis.features->eye();
            analysis.ground =
                std::make_shared<const ScanAnalysis::Ground>(sampleRoad(*scan.result, eye), findBodies(scan, eye));
            analysis.testimonies.assign(analysis.ground->bodies.all.size(), {});
            analysis.heard.clear();
        }
        return member;
    }

    /// False if merging stops at that frame.
    bool extend(std::size_t index) {
        Member member;
        try {
            member = prepare(index);
        } catch (const io::FileError& error) {
            m_merged.breaks.push_back({index, Joint::Apart, error.message()});
            return false;
        }
        const bool isLater = index > m_job.centre;
        const Member& later = isLater ? member : m_members.front();
        const Member& earlier = isLater ? m_members.back() : member;
        const Link link =
            m_drive.tie(later.scan.index, *later.analysis.features, earlier.scan.index, *earlier.analysis.features);
        if (!holds(link.joint)) {
            m_merged.breaks.push_back({index, link.joint});
            return false;
        }
        member.joint = link.joint;
        member.toInner = isLater ? link.pose : link.pose.inverse();
        m_members.insert(isLater ? m_members.end() : m_members.begin(), std::move(member));
        m_centre += isLater ? 0 : 1;
        return true;
    }

    void report(std::size_t done) const {
        if (m_job.progress) {
            m_job.progress(done, std::max(done, m_job.frames.size()));
        }
    }

    void gather() {
        m_members.push_back(prepare(m_job.centre));
        report(1);
        const auto [first, last] = std::ranges::equal_range(m_job.frames, m_job.centre);
        for (auto frame = first; frame != m_job.frames.begin() && extend(*std::prev(frame)); --frame) {
            report(m_members.size());
        }
        for (auto frame = last; frame != m_job.frames.end() && extend(*frame); ++frame) {
            report(m_members.size());
        }
        if (!m_merged.breaks.empty()) {
            report(m_job.frames.size());
        }
    }

    void level() {
        std::vector<std::size_t> outward(m_members.size());
        std::iota(outward.begin(), outward.end(), 0);
        std::ranges::stable_sort(outward, {},
                                 [&](std::size_t i) { return std::max(i, m_centre) - std::min(i, m_centre); });
        CommonRoad road;
        for (const std::size_t i : outward) {
            m_run.checkStop();
            Member& member = m_members[i];
            if (i != m_centre) {
                member.toCentre = m_members[i < m_centre ? i + 1 : i - 1].toCentre * member.toInner;
            }
            member.lift = road.lay(member.analysis.ground->road, member.analysis.features->eye(), member.toCentre);
        }
    }

    std::vector<std::size_t> witnessesOf(std::size_t member) const {
        std::vector<std::size_t> others;
        for (const int step : kWitnessSteps) {
            std::ranges::copy_if(std::array{member - step, member + step}, std::back_inserter(others),
                                 [&](std::size_t other) { return other < m_members.size(); });
        }
        return others;
    }

    Witness witness(std::size_t other, const Member& member) const {
        const ScanAnalysis& analysis = m_members[other].analysis;
        return {analysis.ground->bodies, analysis.features->ranges(),
                m_members[other].toCentre.inverse() * member.toCentre};
    }

    void hearWitnesses(std::size_t index) {
        ScanAnalysis& analysis = m_members[index].analysis;
        for (const std::size_t other : witnessesOf(index)) {
            if (analysis.heard.insert(m_members[other].scan.index).second) {
                hear(witness(other, m_members[index]), analysis.ground->bodies, analysis.testimonies);
            }
        }
    }

    /// The car ahead in the last scan hid its own place from all the others. It is known by the scan before.
    bool keepsPace(const Body& body, std::size_t index) const {
        for (const std::size_t other : {index - 1, index + 1}) {
            if (other < m_members.size()) {
                const ScanAnalysis& analysis = m_members[other].analysis;
                for (std::size_t i = 0; i < analysis.testimonies.size(); ++i) {
                    if (analysis.testimonies[i].saysMoved() && mayBeTheSame(body, analysis.ground->bodies.all[i])) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    void flagMoved(std::size_t index) {
        const Member& member = m_members[index];
        std::vector<Witness> witnesses;
        for (const std::size_t other : witnessesOf(index)) {
            witnesses.push_back(witness(other, member));
        }
        const std::span motion = std::span(m_merged.motion).subspan(member.first);
        // The centre is drawn as it is alone.
        flagOwnVehicle(member.analysis.ground->bodies, member.analysis.testimonies, member.scan.frame->cloud, witnesses,
                       index == m_centre ? annotate::Motion::Moved : annotate::Motion::OwnVehicle, motion);
        const std::vector<Body>& bodies = member.analysis.ground->bodies.all;
        for (std::size_t body = 0; body < bodies.size(); ++body) {
            const Testimony testimony = member.analysis.testimonies[body];
            if (testimony.saysMoved() || (testimony.isSilent() && keepsPace(bodies[body], index))) {
                flagBody(bodies[body], member.scan.frame->cloud, witnesses, motion);
            }
        }
    }

    void place(const Member& member) {
        const Cloud& own = member.scan.frame->cloud;
        Cloud& cloud = m_merged.cloud;
        if (&member == &m_members[m_centre]) {
            std::ranges::copy(own.points, cloud.points.begin());
        } else {
            layPoints(member.scan, member.toCentre, *member.lift, std::span(cloud.points).subspan(member.first));
        }
        if (!cloud.intensity.empty()) {
            std::ranges::copy(own.intensity, cloud.intensity.begin() + member.first);
        }
    }

    void assemble() {
        std::vector<Member*> order{&m_members[m_centre]};
        for (Member& member : m_members) {
            if (&member != order.front()) {
                order.push_back(&member);
            }
        }
        std::size_t rows = 0;
        bool hasIntensity = false;
        for (Member* member : order) {
            member->first = static_cast<Row>(rows);
            rows += member->scan.frame->cloud.points.size();
            hasIntensity = hasIntensity || !member->scan.frame->cloud.intensity.empty();
        }
        Cloud& cloud = m_merged.cloud;
        cloud.origin = order.front()->scan.frame->cloud.origin;
        cloud.points.resize(rows);
        cloud.intensity.resize(hasIntensity ? rows : 0);
        m_merged.motion.resize(rows);
        m_run.forEach(m_members.size(), 1, [&](std::size_t member) {
            place(m_members[member]);
            flagMoved(member);
        });
        for (Member* member : order) {
            const Pose toCentre = Pose{.translation = cloud.origin} * member->toCentre *
                                  Pose{.translation = member->scan.frame->cloud.origin * -1};
            m_merged.parts.push_back({member->scan, member->first, toCentre, member->joint,
                                      std::make_shared<const ScanAnalysis>(std::move(member->analysis))});
        }
    }

    Drive& m_drive;
    const MergeJob& m_job;
    segment::Run m_run;
    std::deque<Member> m_members; ///< By index.
    std::size_t m_centre = 0;     ///< Its place among them.
    Merged m_merged;
};

} // namespace

Merged mergeScans(Drive& drive, const MergeJob& job) {
    return Merger(drive, job).run();
}

} // namespace logos::drive
