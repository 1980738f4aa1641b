#include "app/cli/export_run.h"

#include "app/cli/console.h"
#include "core/language/text.h"

namespace logos::cli {
namespace {

QString describe(const exports::ExportedFrame& exported, const exports::ExportRequest& request) {
    QString line = exported.path;
    if (request.isLabels()) {
        const auto count = [&](Truth truth) { return exported.counts.at(static_cast<std::size_t>(truth)); };
        line += QString("\troad %1\tpositive %2\tnegative %3\tunlabelled %4")
                    .arg(count(Truth::Road))
                    .arg(count(Truth::Positive) + count(Truth::SecondPositive))
                    .arg(count(Truth::Negative))
                    .arg(count(Truth::Unlabelled));
        line += request.segments() ? "" : QString("\tunsigned %1").arg(count(Truth::Obstacle));
    }
    if (request.segments()) {
        const segment::Parameters parameters = request.parameters(exported.frame);
        line += "\tpreset " + toQString(keyOf(parameters.preset)) + "\tmethod " + toQString(keyOf(parameters.method));
    }
    return line + '\n';
}

} // namespace

Exit runExport(const dataset::Dataset& dataset, std::vector<std::size_t> frames, exports::ExportRequest request,
               const options::SharedFlags& flags) {
    const io::ParameterChoices choices = flags.choices();
    request.parameters = [&](std::size_t frame) { return choices.resolve(dataset.frames.at(frame).preset); };
    request.load = flags.load;
    request.otherInputs.append(flags.configPath);
    if (request.segments() && !choices.preset) {
        const auto named = std::ranges::find(dataset.frames, segment::Preset::Offroad, &dataset::FrameRef::preset);
        if (named != dataset.frames.end()) {
            printMessage(
                Core::tr("The preset is \"offroad\" where the name says so, as in %1. --preset chooses another.")
                    .arg(named->presetCause));
        }
    }
    ProgressLine progress;
    const batch::Job job{.frames = std::move(frames),
                         .useHints = flags.useHints,
                         .threads = flags.threads,
                         .progress = [&](std::size_t done, std::size_t total) { progress.show(done, total); }};
    const exports::ExportOutcome outcome =
        exports::exportFrames(batch::DatasetLoader(dataset, flags.load), job, request);

    printWarnings(outcome.warnings);
    for (const batch::FrameProblem& problem : outcome.problems) {
        printMessage(problem.message);
    }
    if (outcome.alreadyFinished > 0) {
        printMessage(Core::tr("Frames that were already finished: %1").arg(outcome.alreadyFinished));
    }
    for (const exports::ExportedFrame& exported : outcome.exported) {
        printResult(describe(exported, request).toUtf8());
        if (request.content == exports::ExportContent::Changes) { // One file for all frames.
            break;
        }
    }
    return outcome.problems.empty() ? Exit::Success : Exit::BadInput;
}

} // namespace logos::cli
