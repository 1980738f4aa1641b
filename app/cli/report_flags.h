#pragma once

#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/options/shared_flags.h"
#include "core/analysis/frames.h"
#include "core/analysis/report/report.h"

namespace logos::cli {

/// --json and --csv, for the commands that print a report.
class ReportFlags {
public:
    void declare(Options& options);

    /// The report to standard output; its problems, and the notes that CSV has no place for, to standard error.
    Exit print(const Report& report) const;

private:
    ReportFormat m_format = ReportFormat::AsText;
};

void declareScoringBox(Options& options, std::optional<Box2>& box);

/// Reads --config. `source` must outlive the result.
ParametersFor parametersOf(const SharedFlags& flags, const FrameSource& source);

/// A job over all frames that shows its progress and warnings. `progress` must outlive it.
Job jobOf(const SharedFlags& flags, ProgressLine& progress);

/// Gives up on a dataset none of whose frames gave a result: with their problems, or else for want of truth.
[[noreturn]] void failWithNoResult(const QString& dataset, std::span<const FrameProblem> problems);

} // namespace logos::cli
