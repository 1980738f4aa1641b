#include "app/cli/export_run.h"

#include "app/cli/console.h"
#include "core/io/text.h"

namespace logos::cli {
namespace {

QString describe(const ExportedFrame& exported, const ExportRequest& request) {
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
        const Parameters parameters = request.parameters(exported.frame);
        line += "\tpreset " + toQString(keyOf(parameters.preset)) + "\tmethod " + toQString(keyOf(parameters.method));
    }
    return line + '\n';
}

} // namespace

Exit runExport(const Dataset& dataset, std::vector<std::size_t> frames, ExportRequest request,
               const SharedFlags& flags) {
    const ParameterChoices choices = flags.choices();
    request.parameters = [&](std::size_t frame) { return choices.resolve(dataset.frames.at(frame).preset); };
    request.load = flags.load;
    request.otherInputs.append(flags.configPath);
    ProgressLine progress;
    const Job job{.frames = std::move(frames),
                  .useHints = flags.useHints,
                  .threads = flags.threads,
                  .progress = [&](std::size_t done, std::size_t total) { progress.show(done, total); }};
    const ExportOutcome outcome = exportFrames(DatasetSource(dataset, flags.load), job, request);

    printWarnings(outcome.warnings);
    for (const FrameProblem& problem : outcome.problems) {
        printMessage(problem.message);
    }
    if (outcome.alreadyFinished > 0) {
        printMessage(Core::tr("Frames that were already finished: %1").arg(outcome.alreadyFinished));
    }
    for (const ExportedFrame& exported : outcome.exported) {
        printResult(describe(exported, request).toUtf8());
        if (request.content == ExportContent::Changes) { // One file for all frames.
            break;
        }
    }
    return outcome.problems.empty() ? Exit::Success : Exit::BadInput;
}

} // namespace logos::cli
