#include "app/cli/report_flags.h"

#include "core/language/text.h"

namespace logos::cli {

void ReportFlags::declare(options::Options& options) {
    const auto choosing = [this](report::ReportFormat format) {
        return [this, format](const QString&) {
            if (m_format != report::ReportFormat::AsText && m_format != format) {
                throw options::UsageError(Core::tr("Choose either --json or --csv."));
            }
            m_format = format;
        };
    };
    options.add("--json", "", "Print JSON", choosing(report::ReportFormat::AsJson));
    options.add("--csv", "", "Print CSV", choosing(report::ReportFormat::AsCsv));
}

Exit ReportFlags::print(const report::Report& report) const {
    for (const QString& problem : report.problems) {
        printMessage(problem);
    }
    if (m_format == report::ReportFormat::AsCsv) {
        for (const segment::Parameters& parameters : report.parameters) {
            printMessage(report::displayText(parameters));
        }
        for (const QString& note : report.notes) {
            printMessage(note);
        }
    }
    printResult(report::encodeReport(report, m_format));
    return report.problems.isEmpty() ? Exit::Success : Exit::BadInput;
}

void declareScoringBox(options::Options& options, std::optional<Box2>& box) {
    options.box("--score-box", "Score only inside this box, in vehicle coordinates; whole frames are still segmented",
                box);
}

batch::ParametersFor parametersOf(const options::SharedFlags& flags, const batch::FrameLoader& loader) {
    return
        [choices = flags.choices(), &loader](std::size_t frame) { return choices.resolve(loader.ref(frame).preset); };
}

batch::Job jobOf(const options::SharedFlags& flags, ProgressLine& progress) {
    return {.useHints = flags.useHints,
            .threads = flags.threads,
            .progress = [&progress](std::size_t done, std::size_t total) { progress.show(done, total); },
            .warn = printWarnings};
}

void failWithNoResult(const QString& dataset, std::span<const batch::FrameProblem> problems) {
    if (problems.empty()) {
        throw io::FileError(dataset, Core::tr("No frame has truth to score against."));
    }
    for (const batch::FrameProblem& problem : problems.first(problems.size() - 1)) {
        printMessage(problem.message);
    }
    throw std::runtime_error(problems.back().message.toStdString());
}

} // namespace logos::cli
