#pragma once

#include "core/batch/evaluation.h"
#include "core/report/report.h"

namespace logos::report {

/// The report as a web page, with plots and with pictures of the worst frames, which it labels once more.
QByteArray evaluationPage(const QString& title, Report report, const batch::FrameLoader& loader,
                          const batch::EvaluationPlan& plan, const batch::Evaluation& evaluation,
                          const batch::Job& job);

} // namespace logos::report
