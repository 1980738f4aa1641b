#pragma once

#include "core/analysis/suspects.h"
#include "core/batch/batch.h"

namespace logos::batch {

struct FrameAudit {
    std::size_t frame = 0;
    analysis::Confusion confusion;
    analysis::Caveats caveats;
    std::vector<analysis::Suspect> suspects; ///< Best first, without their rows.
    std::map<Row, QString> classNames{};     ///< The dataset's own, by a suspect's anchor.

    void nameClasses(const SourceClasses* classes, const annotate::Annotations& annotations);
};

struct DatasetAudit {
    std::vector<FrameAudit> frames; ///< Ascending, without the frames that have a problem.
    std::vector<FrameProblem> problems;
};

/// One frame's entry at `parameters.epsD`, as for replacing it after an edit. `hintsUsed` is left to the caller.
FrameAudit auditFrame(std::size_t frame, const analysis::Reference& reference, const annotate::Annotations& annotations,
                      const segment::Segmentation& result, const segment::Parameters& parameters);

/// Scores each frame and finds its suspects.
DatasetAudit auditDataset(const FrameLoader& loader, const ParametersFor& parametersFor, const Job& job);

struct RankedSuspect {
    std::size_t frame = 0;
    analysis::Suspect suspect;
    QString className{}; ///< Empty where the dataset has no classes of its own.
};

/// The order of suspects: the highest score first, and equals by their place.
bool ranksBefore(const RankedSuspect& a, const RankedSuspect& b);

/// The suspects of all those frames, in that order.
std::vector<RankedSuspect> rankSuspects(std::span<const FrameAudit> frames);

} // namespace logos::batch
