#pragma once

#include "core/batch/evaluation.h"
#include "core/report/report.h"

namespace logos::report {

/// A sheet of subsets, and one for each experiment in the plan. The paper's figures stand beside ours only for
/// published TOSeg-Road frames that were scored whole, with the road preset.
Report evaluationReport(const batch::FrameLoader& loader, const batch::EvaluationPlan& plan,
                        const batch::Evaluation& evaluation, const std::optional<Box2>& scoringBox);

/// The scores of single frames.
Sheet frameSheet(std::string_view key, const QString& title, const batch::FrameLoader& loader,
                 std::span<const batch::FrameScore> frames);

} // namespace logos::report
