#include "core/drive/objects.h"

#include "core/drive/label_conflicts.h"
#include "core/drive/observations.h"
#include "core/language/text.h"

#include <map>
#include <mutex>
#include <utility>

namespace logos::drive {
namespace {

/// What is found along frames that are tied together.
struct Stretch {
    segment::Parameters parameters;
    Vec3d origin;
    std::vector<Clue> clues{};

    std::vector<Place> places{};
    std::vector<std::vector<Observation>> observations{}; ///< For each place.
    std::unique_ptr<ConflictFinder> conflictFinder{};     ///< Null when nothing is disputed.
    std::vector<ConflictFinder::FrameSide> sides{};
};

class Surveyor {
public:
    Surveyor(const batch::FrameLoader& loader, const batch::Job& job, const batch::ParametersFor& parameters)
        : m_loader(loader), m_job(job), m_parameters(parameters) {}

    Survey run(const Drives& drives) {
        m_track =
            followDrive(m_loader, pass(0), drives, [this](const batch::Visit& visit, const ScanFeatures& features) {
                return scout(visit, features);
            });
        closeStretch();

        Survey survey;
        survey.problems = m_track.problems;
        for (const Station& station : m_track.stations) {
            survey.frames.push_back(station.frame);
            m_stations.emplace(station.frame, &station);
        }
        if (!survey.frames.empty()) {
            batch::Job again = pass(1);
            again.frames = survey.frames;
            again.warn = nullptr;
            std::ranges::move(batch::forEachFrame(m_loader, again, [this](const batch::Visit& visit) { ask(visit); }),
                              std::back_inserter(survey.problems));
        }
        for (auto& [first, stretch] : m_stretches) {
            conclude(first, stretch, survey);
        }
        std::ranges::stable_sort(survey.objects, std::greater(), &Object::confidence);
        std::ranges::stable_sort(survey.conflicts, std::greater(), &LabelConflict::score);
        for (const batch::FrameProblem& problem : survey.problems) {
            survey.warnings.append(problem.message);
        }
        survey.warnings += m_track.warnings;
        survey.points = std::move(m_points);
        return survey;
    }

private:
    batch::Job pass(std::size_t number) const {
        batch::Job job = m_job;
        if (m_job.progress) {
            job.progress = [this, number, all = m_job.framesOf(m_loader).size()](std::size_t done, std::size_t total) {
                m_job.progress((number + 1) * all - total + done, 2 * all);
            };
        }
        return job;
    }

    Arrival scout(const batch::Visit& visit, const ScanFeatures& features) {
        const segment::Parameters parameters = m_parameters(visit.index);
        const segment::Segmentation result = visit.run(parameters);
        return [this, parameters, points = features.identity().points,
                clues = findClues(visit.loaded.frame.cloud, result, parameters),
                voters = findVoters(visit, result, parameters, features.eye())](const Station& station) {
            m_points[station.frame] = points;
            if (station.stretch == station.frame) {
                closeStretch();
                m_open = &m_stretches.emplace(station.stretch, Stretch{parameters, station.origin}).first->second;
                m_votes.emplace(parameters.preset);
            }
            for (Clue clue : clues) {
                clue.frame = station.frame;
                clue.travelled = station.travelled;
                std::ranges::for_each(clue.outline, [&](Vec3f& point) { point = carried(station.toStretch, point); });
                m_open->clues.push_back(std::move(clue));
            }
            m_votes->add(voters, station);
        };
    }

    void closeStretch() {
        if (m_open == nullptr) {
            return;
        }
        m_open->places = gatherPlaces(std::exchange(m_open->clues, {}), m_open->parameters.preset);
        m_open->observations.resize(m_open->places.size());
        if (std::vector<Dispute> disputes = m_votes->close(); !disputes.empty()) {
            m_open->conflictFinder = std::make_unique<ConflictFinder>(std::move(disputes), m_open->parameters.preset);
        }
    }

    void ask(const batch::Visit& visit) {
        if (!m_points.at(visit.index).matches(fingerprintOf(visit.loaded.frame.table))) {
            throw io::FileError(m_loader.ref(visit.index).path,
                                Core::tr("The cloud changed on disk while it was being read."));
        }
        const Station& station = *m_stations.at(visit.index);
        Stretch& stretch = m_stretches.at(station.stretch);
        const segment::Parameters parameters = m_parameters(visit.index);
        const segment::Segmentation result = visit.run(parameters);
        const Observer observer(visit.loaded.frame.cloud, result, parameters, station);
        for (std::size_t place = 0; place < stretch.places.size(); ++place) {
            if (std::optional<Observation> observation = observer.at(stretch.places[place])) {
                const std::scoped_lock lock(m_mutex);
                stretch.observations[place].push_back(std::move(*observation));
            }
        }
        if (stretch.conflictFinder) {
            const Vec3f eye = carried(station.toStretch.inverse(), station.eye);
            std::vector<ConflictFinder::FrameSide> sides = stretch.conflictFinder->ask(
                findVoters(visit, result, parameters, eye), visit.loaded.annotations->notes.confirmed, station);
            const std::scoped_lock lock(m_mutex);
            std::ranges::move(sides, std::back_inserter(stretch.sides));
        }
    }

    static void conclude(std::size_t first, Stretch& stretch, Survey& survey) {
        const auto keep = [&](auto found, auto& list) {
            found.centre = found.centre + stretch.origin;
            found.stretch = first;
            list.push_back(std::move(found));
        };
        for (std::size_t place = 0; place < stretch.places.size(); ++place) {
            std::vector<Observation>& observations = stretch.observations[place];
            std::ranges::sort(observations, {},
                              [](const Observation& observation) { return observation.sighting.frame; });
            if (std::optional<Object> object =
                    judgePlace(stretch.places[place], std::move(observations), stretch.parameters)) {
                keep(std::move(*object), survey.objects);
            }
        }
        if (stretch.conflictFinder) {
            for (LabelConflict& conflict : stretch.conflictFinder->conclude(std::move(stretch.sides))) {
                keep(std::move(conflict), survey.conflicts);
            }
        }
    }

    const batch::FrameLoader& m_loader;
    const batch::Job& m_job;
    const batch::ParametersFor& m_parameters;
    Track m_track;
    std::map<std::size_t, Fingerprint> m_points;
    std::map<std::size_t, const Station*> m_stations; ///< By frame.
    std::map<std::size_t, Stretch> m_stretches;       ///< By their first frames.
    Stretch* m_open = nullptr;                        ///< The one that the first pass is in.
    std::optional<LabelVotes> m_votes;                ///< Of that one.
    std::mutex m_mutex;
};

} // namespace

Survey surveyDrive(const batch::FrameLoader& loader, const batch::Job& job, const Drives& drives,
                   const batch::ParametersFor& parameters) {
    return Surveyor(loader, job, parameters).run(drives);
}

} // namespace logos::drive
