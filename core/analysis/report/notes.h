#pragma once

#include "core/analysis/frames.h"
#include "core/analysis/report/report.h"

namespace logos {

/// A report that names the parameters of those frames and their problems, and says whether any is simulated.
Report reportOn(const FrameSource& source, std::span<const std::size_t> frames, const ParametersFor& parametersFor,
                std::span<const FrameProblem> problems);

/// Adds the scoring box and what `notesOn` has to say, as facts and as notes.
void addScoringNotes(Report& report, const Confusion& confusion, const Caveats& caveats,
                     const std::optional<Box2>& box);

} // namespace logos
