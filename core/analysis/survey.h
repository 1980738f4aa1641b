#pragma once

#include "core/analysis/frames.h"
#include "core/analysis/suspects.h"

namespace logos {

struct FrameSurvey {
    std::size_t frame = 0;
    Confusion confusion;
    Caveats caveats;
    std::vector<Suspect> suspects; ///< Best first, without their rows.
};

struct Survey {
    std::vector<FrameSurvey> frames; ///< Ascending, without the frames that have a problem.
    std::vector<FrameProblem> problems;
};

/// One frame's entry at `parameters.epsD`, as for replacing it after an edit. `hintsUsed` is left to the caller.
FrameSurvey surveyFrame(std::size_t frame, const Reference& reference, const Annotations& annotations,
                        const Segmentation& result, const Parameters& parameters);

/// Scores each frame and finds its suspects. `onFrame` gets each entry as it is ready, on any thread, one at a time.
Survey surveyDataset(const FrameSource& source, const ParametersFor& parametersFor, const Job& job,
                     const std::function<void(const FrameSurvey&)>& onFrame = {});

struct RankedSuspect {
    std::size_t frame = 0;
    Suspect suspect;
};

/// The suspects of all those frames, best first.
std::vector<RankedSuspect> rankSuspects(std::span<const FrameSurvey> frames);

} // namespace logos
