#pragma once

#include "core/analysis/evaluation/evaluation.h"
#include "core/analysis/report/report.h"

namespace logos {

/// The report as a web page, with plots and with pictures of the worst frames, which it labels once more.
QByteArray evaluationPage(const QString& title, Report report, const FrameSource& source, const EvaluationPlan& plan,
                          const Evaluation& evaluation, const Job& job);

} // namespace logos
