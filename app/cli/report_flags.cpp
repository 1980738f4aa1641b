#include "app/cli/report_flags.h"

#include "core/io/text.h"

namespace logos::cli {

void ReportFlags::declare(Options& options) {
    const auto choosing = [this](ReportFormat format) {
        return [this, format](const QString&) {
            if (m_format != ReportFormat::AsText && m_format != format) {
                throw UsageError(Core::tr("Choose either --json or --csv."));
            }
            m_format = format;
        };
    };
    options.add("--json", "", "Print JSON", choosing(ReportFormat::AsJson));
    options.add("--csv", "", "Print CSV", choosing(ReportFormat::AsCsv));
}

Exit ReportFlags::print(const Report& report) const {
    for (const QString& problem : report.problems) {
        printMessage(problem);
    }
    if (m_format == ReportFormat::AsCsv) {
        for (const Parameters& parameters : report.parameters) {
            printMessage(displayText(parameters));
        }
        for (const QString& note : report.notes) {
            printMessage(note);
        }
    }
    printResult(encodeReport(report, m_format));
    return report.problems.isEmpty() ? Exit::Success : Exit::BadInput;
}

void declareScoringBox(Options& options, std::optional<Box2>& box) {
    options.box("--score-box", "Score only inside this box, in vehicle coordinates; whole frames are still segmented",
                box);
}

ParametersFor parametersOf(const SharedFlags& flags, const FrameSource& source) {
    return
        [choices = flags.choices(), &source](std::size_t frame) { return choices.resolve(source.ref(frame).preset); };
}

Job jobOf(const SharedFlags& flags, ProgressLine& progress) {
    return {.useHints = flags.useHints,
            .threads = flags.threads,
            .progress = [&progress](std::size_t done, std::size_t total) { progress.show(done, total); },
            .warn = printWarnings};
}

void failWithNoResult(const QString& dataset, std::span<const FrameProblem> problems) {
    if (problems.empty()) {
        throw FileError(dataset, Core::tr("No frame has truth to score against."));
    }
    for (const FrameProblem& problem : problems.first(problems.size() - 1)) {
        printMessage(problem.message);
    }
    throw std::runtime_error(problems.back().message.toStdString());
}

} // namespace logos::cli
