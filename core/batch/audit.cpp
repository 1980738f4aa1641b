#include "core/batch/audit.h"

#include <algorithm>
#include <mutex>

namespace logos::batch {

void FrameAudit::nameClasses(const SourceClasses* classes, const annotate::Annotations& annotations) {
    for (const analysis::Suspect& suspect : suspects) {
        if (const SchemeClass* named = annotate::classAt(classes, annotations, suspect.anchor)) {
            classNames[suspect.anchor] = QString::fromStdString(named->name);
        }
    }
}

FrameAudit auditFrame(std::size_t frame, const analysis::Reference& reference, const annotate::Annotations& annotations,
                      const segment::Segmentation& result, const segment::Parameters& parameters) {
    FrameAudit audit{frame,
                     analysis::score(reference, result.predictionsAt(parameters.epsD)),
                     {.truthFromLogos = annotations.notes.truthFromLogos},
                     analysis::findSuspects(reference.cloud, annotations, result, parameters)};
    for (analysis::Suspect& suspect : audit.suspects) {
        suspect.rows = std::vector<Row>(); // Unlike clear(), this frees the memory.
    }
    return audit;
}

DatasetAudit auditDataset(const FrameLoader& loader, const ParametersFor& parametersFor, const Job& job) {
    DatasetAudit audit;
    std::mutex mutex;
    audit.problems = forEachFrame(loader, job, [&](const Visit& visit) {
        visit.requireReadableTruth();
        FrameAudit entry;
        entry.frame = visit.index;
        if (const annotate::Annotations& annotations = *visit.loaded.annotations; annotations.hasTruth()) {
            const segment::Parameters parameters = parametersFor(visit.index);
            entry = auditFrame(visit.index, visit.reference, annotations, visit.run(parameters), parameters);
            entry.caveats = visit.caveats(parameters.method);
            entry.nameClasses(visit.loaded.classes.get(), annotations);
        }
        const std::scoped_lock lock(mutex);
        audit.frames.push_back(std::move(entry));
    });
    std::ranges::sort(audit.frames, {}, &FrameAudit::frame);
    return audit;
}

bool ranksBefore(const RankedSuspect& a, const RankedSuspect& b) {
    return std::tuple(-a.suspect.score, a.frame, a.suspect.anchor) <
           std::tuple(-b.suspect.score, b.frame, b.suspect.anchor);
}

std::vector<RankedSuspect> rankSuspects(std::span<const FrameAudit> frames) {
    std::vector<RankedSuspect> ranked;
    for (const FrameAudit& audit : frames) {
        for (const analysis::Suspect& suspect : audit.suspects) {
            const auto name = audit.classNames.find(suspect.anchor);
            ranked.push_back({audit.frame, suspect, name == audit.classNames.end() ? QString() : name->second});
        }
    }
    std::ranges::sort(ranked, ranksBefore);
    return ranked;
}

} // namespace logos::batch
