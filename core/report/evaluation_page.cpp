#include "core/report/evaluation_page.h"

#include "core/analysis/thresholds.h"
#include "core/language/text.h"
#include "core/report/evaluation_sheets.h"
#include "core/report/html.h"
#include "core/report/plots.h"

namespace logos::report {
namespace {

constexpr std::string_view kWorstSheet = "worst_frames";

double f1Of(const analysis::Confusion& confusion) {
    return confusion.overall().f1().value_or(0);
}

void addThresholdCurves(const batch::Evaluation& evaluation, const batch::Pool& preset, std::vector<Figure>& figures) {
    std::vector<Series> curves;
    for (const batch::Pool& subset : evaluation.subsets) {
        if (const analysis::F1Curve curve = analysis::f1Curve(subset.thresholds, subset.byThreshold);
            curve.best && subset.preset == preset.preset) {
            curves.push_back({Core::tr("%1: best at %2 m").arg(subset.name, QString::number(curve.best->epsD)), {}});
            for (const analysis::CurvePoint point : curve.points) {
                curves.back().points.push_back({point.epsD, point.f1});
            }
        }
    }
    if (!curves.empty()) {
        figures.push_back(
            {"subsets", Core::tr("F1 against ε_d (%1)").arg(preset.name), linePlot(curves, "ε_d (m)", "F1")});
    }
}

Figure methodBars(const batch::Trials& trials, const batch::Pool& subset) {
    std::vector<Bar> bars;
    bars.reserve(trials.contenders.size());
    for (const std::size_t trial : trials.contenders) {
        bars.push_back({trials.all[trial].name, f1Of(subset.tallies[trial].whole)});
    }
    return {"methods", Core::tr("F1 on %1").arg(subset.name), barPlot(bars)};
}

Figure thinningLines(const batch::Trials& trials, const batch::Pool& preset) {
    std::vector<Series> lines;
    for (const std::size_t index : trials.thinning) {
        const batch::Trial& trial = trials.all[index];
        if (trial.thinningStep == 0) {
            lines.push_back({trial.name, {}});
        }
        lines.back().points.push_back({batch::thinningInterval(preset.preset, trial.thinningStep),
                                       preset.tallies[index].whole.overall().iou().value_or(0)});
    }
    return {"thinning", Core::tr("IoU after thinning (%1)").arg(preset.name),
            linePlot(lines, Core::tr("Side of the cubes (m)"), "IoU")};
}

} // namespace

QByteArray evaluationPage(const QString& title, Report report, const batch::FrameLoader& loader,
                          const batch::EvaluationPlan& plan, const batch::Evaluation& evaluation,
                          const batch::Job& job) {
    std::vector<Figure> figures;
    for (const batch::Pool& preset : evaluation.byPreset()) {
        addThresholdCurves(evaluation, preset, figures);
        figures.push_back(thinningLines(evaluation.trials, preset));
    }
    for (const batch::Pool& subset : evaluation.subsets) {
        figures.push_back(methodBars(evaluation.trials, subset));
    }
    const std::vector<batch::FrameScore> worst = evaluation.worstFrames();
    report.sheets.push_back(frameSheet(kWorstSheet, Core::tr("The worst frames, seen from above"), loader, worst));
    for (const batch::FrameScore& scored : worst) {
        const dataset::FrameRef& ref = loader.ref(scored.frame);
        const batch::Job alone{{scored.frame}, job.scoringBox, job.useHints, job.threads, job.stop};
        const auto draw = [&](const batch::Visit& visit) {
            const segment::Segmentation result = batch::predict(evaluation.trials.all.front(), plan, ref, visit);
            figures.push_back({kWorstSheet, ref.relativePath + ", F1 " + displayText(f1Of(scored.confusion)),
                               errorPlot(visit.reference, result.predictions)});
        };
        for (const batch::FrameProblem& problem : batch::forEachFrame(loader, alone, draw)) {
            report.problems.append(problem.message);
        }
    }
    return encodeHtml(title, report, figures);
}

} // namespace logos::report
