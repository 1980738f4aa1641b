#include "core/analysis/survey.h"

#include <algorithm>
#include <mutex>

namespace logos {

FrameSurvey surveyFrame(std::size_t frame, const Reference& reference, const Annotations& annotations,
                        const Segmentation& result, const Parameters& parameters) {
    FrameSurvey survey{frame,
                       score(reference, result.labelsAt(parameters.epsD)),
                       {.truthFromLogos = annotations.notes.truthFromLogos},
                       findSuspects(reference.cloud, annotations, result, parameters)};
    for (Suspect& suspect : survey.suspects) {
        suspect.rows = std::vector<Row>(); // Unlike clear(), this frees the memory.
    }
    return survey;
}

Survey surveyDataset(const FrameSource& source, const ParametersFor& parametersFor, const Job& job,
                     const std::function<void(const FrameSurvey&)>& onFrame) {
    Survey survey;
    std::mutex mutex;
    survey.problems = forEachFrame(source, job, [&](const Visit& visit) {
        visit.requireReadableTruth();
        FrameSurvey entry;
        entry.frame = visit.index;
        if (const Annotations& annotations = *visit.loaded.annotations; annotations.hasTruth()) {
            const Parameters parameters = parametersFor(visit.index);
            entry = surveyFrame(visit.index, visit.reference, annotations, visit.run(parameters), parameters);
            entry.caveats = visit.caveats(parameters.method);
        }
        const std::scoped_lock lock(mutex);
        if (onFrame) {
            onFrame(entry);
        }
        survey.frames.push_back(std::move(entry));
    });
    std::ranges::sort(survey.frames, {}, &FrameSurvey::frame);
    return survey;
}

std::vector<RankedSuspect> rankSuspects(std::span<const FrameSurvey> frames) {
    std::vector<RankedSuspect> ranked;
    for (const FrameSurvey& survey : frames) {
        for (const Suspect& suspect : survey.suspects) {
            ranked.push_back({survey.frame, suspect});
        }
    }
    std::ranges::stable_sort(ranked, std::greater(), [](const RankedSuspect& entry) { return entry.suspect.score; });
    return ranked;
}

} // namespace logos
