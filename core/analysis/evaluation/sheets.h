#pragma once

#include "core/analysis/evaluation/evaluation.h"
#include "core/analysis/report/report.h"

namespace logos {

/// A sheet of subsets, and one for each experiment in the plan. The paper's figures stand beside ours only for
/// published TOSeg-Road frames that were scored whole, with the road preset.
Report evaluationReport(const FrameSource& source, const EvaluationPlan& plan, const Evaluation& evaluation,
                        const std::optional<Box2>& scoringBox);

/// The scores of single frames.
Sheet frameSheet(std::string_view key, const QString& title, const FrameSource& source,
                 std::span<const FrameScore> frames);

} // namespace logos
