#include "core/analysis/report/notes.h"

#include "core/io/text.h"

#include <algorithm>

namespace logos {

Report reportOn(const FrameSource& source, std::span<const std::size_t> frames, const ParametersFor& parametersFor,
                std::span<const FrameProblem> problems) {
    Report report;
    std::size_t simulated = 0;
    for (const std::size_t frame : frames) {
        simulated += source.ref(frame).simulated ? 1 : 0;
        if (const Parameters parameters = parametersFor(frame);
            std::ranges::count(report.parameters, parameters.preset, &Parameters::preset) == 0) {
            report.parameters.push_back(parameters);
        }
    }
    report.facts.push_back({"simulated", simulated > 0});
    if (simulated > 0) {
        report.notes.append(simulated == frames.size() ? Core::tr("These frames are simulated. They are not TOSeg.")
                                                       : Core::tr("Some of these frames are simulated."));
    }
    for (const FrameProblem& problem : problems) {
        report.problems.append(problem.message);
    }
    if (!problems.empty()) {
        report.notes.append(Core::tr("Frames left out because of an error: %1").arg(problems.size()));
    }
    return report;
}

void addScoringNotes(Report& report, const Confusion& confusion, const Caveats& caveats,
                     const std::optional<Box2>& box) {
    report.facts.insert(report.facts.end(), {{"signless_truth", confusion.hasSignlessTruth()},
                                             {"hints_used", caveats.hintsUsed},
                                             {"truth_from_logos", caveats.truthFromLogos},
                                             {"scoring_box", box ? Value(displayText(*box)) : Value()}});
    if (box) {
        report.notes.append(Core::tr("Only points within %1 are scored.").arg(displayText(*box)));
    }
    for (const QString& note : notesOn(confusion, caveats)) {
        report.notes.append(note);
    }
}

} // namespace logos
