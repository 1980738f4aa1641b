#include "core/report/notes.h"

#include "core/language/text.h"

#include <algorithm>

namespace logos::report {

Report reportOn(const batch::FrameLoader& loader, std::span<const std::size_t> frames,
                const batch::ParametersFor& parametersFor, std::span<const batch::FrameProblem> problems) {
    Report report;
    std::size_t simulated = 0;
    for (const std::size_t frame : frames) {
        simulated += loader.ref(frame).simulated ? 1 : 0;
        if (const segment::Parameters parameters = parametersFor(frame);
            std::ranges::count(report.parameters, parameters.preset, &segment::Parameters::preset) == 0) {
            report.parameters.push_back(parameters);
        }
    }
    report.facts.push_back({"simulated", simulated > 0});
    if (simulated > 0) {
        report.notes.append(simulated == frames.size() ? Core::tr("These frames are simulated. They are not TOSeg.")
                                                       : Core::tr("Some of these frames are simulated."));
    }
    for (const batch::FrameProblem& problem : problems) {
        report.problems.append(problem.message);
    }
    if (!problems.empty()) {
        report.notes.append(Core::tr("Frames left out because of an error: %1").arg(problems.size()));
    }
    return report;
}

void addScoringNotes(Report& report, const analysis::Confusion& confusion, const analysis::Caveats& caveats,
                     const std::optional<Box2>& box) {
    report.facts.insert(report.facts.end(), {{"signless_truth", confusion.hasSignlessTruth()},
                                             {"hints_used", caveats.hintsUsed},
                                             {"truth_from_logos", caveats.truthFromLogos},
                                             {"scoring_box", box ? Value(displayText(*box)) : Value()}});
    if (box) {
        report.notes.append(Core::tr("Only points within %1 are scored.").arg(displayText(*box)));
    }
    report.notes += analysis::notesOn(confusion, caveats);
}

} // namespace logos::report
