#pragma once

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/options/shared_flags.h"
#include "core/batch/batch.h"
#include "core/report/report.h"

namespace logos::cli {

/// --json and --csv, for the commands that print a report.
class ReportFlags {
public:
    void declare(options::Options& options);

    bool isCsv() const { return m_format == report::ReportFormat::AsCsv; }

    /// The report to standard output; its problems, and the notes that CSV has no place for, to standard error.
    Exit print(const report::Report& report) const;

private:
    report::ReportFormat m_format = report::ReportFormat::AsText;
};

void declareScoringBox(options::Options& options, std::optional<Box2>& box);

/// Reads --config. `loader` must outlive the result.
batch::ParametersFor parametersOf(const options::SharedFlags& flags, const batch::FrameLoader& loader);

/// A job over all frames that shows its progress and warnings. `progress` must outlive it.
batch::Job jobOf(const options::SharedFlags& flags, ProgressLine& progress);

/// Gives up on a dataset none of whose frames gave a result: with their problems, or else for want of truth.
[[noreturn]] void failWithNoResult(const QString& dataset, std::span<const batch::FrameProblem> problems);

} // namespace logos::cli
