#pragma once

#include "core/batch/batch.h"
#include "core/report/report.h"

namespace logos::report {

/// A report that names the parameters of those frames and their problems, and says whether any is simulated.
Report reportOn(const batch::FrameLoader& loader, std::span<const std::size_t> frames,
                const batch::ParametersFor& parametersFor, std::span<const batch::FrameProblem> problems);

/// Adds the scoring box and what `notesOn` has to say, as facts and as notes.
void addScoringNotes(Report& report, const analysis::Confusion& confusion, const analysis::Caveats& caveats,
                     const std::optional<Box2>& box);

} // namespace logos::report
