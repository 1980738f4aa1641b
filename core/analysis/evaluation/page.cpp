#include "core/analysis/evaluation/page.h"

#include "core/analysis/evaluation/sheets.h"
#include "core/analysis/report/html.h"
#include "core/analysis/report/plots.h"
#include "core/analysis/thresholds.h"
#include "core/io/text.h"

namespace logos {
namespace {

constexpr std::string_view kWorstSheet = "worst_frames";

double f1Of(const Confusion& confusion) {
    return confusion.overall().f1().value_or(0);
}

void addThresholdCurves(const Evaluation& evaluation, const Pool& preset, std::vector<Figure>& figures) {
    std::vector<Series> curves;
    for (const Pool& subset : evaluation.subsets) {
        if (const F1Curve curve = f1Curve(subset.thresholds, subset.byThreshold);
            curve.best && subset.preset == preset.preset) {
            curves.push_back({Core::tr("%1: best at %2 m").arg(subset.name, QString::number(curve.best->epsD)), {}});
            for (const CurvePoint point : curve.points) {
                curves.back().points.push_back({point.epsD, point.f1});
            }
        }
    }
    if (!curves.empty()) {
        figures.push_back(
            {"subsets", Core::tr("F1 against ε_d (%1)").arg(preset.name), linePlot(curves, "ε_d (m)", "F1")});
    }
}

Figure methodBars(const Trials& trials, const Pool& subset) {
    std::vector<Bar> bars;
    bars.reserve(trials.contenders.size());
    for (const std::size_t trial : trials.contenders) {
        bars.push_back({trials.all[trial].name, f1Of(subset.tallies[trial].whole)});
    }
    return {"methods", Core::tr("F1 on %1").arg(subset.name), barPlot(bars)};
}

Figure thinningLines(const Trials& trials, const Pool& preset) {
    std::vector<Series> lines;
    for (const std::size_t index : trials.thinning) {
        const Trial& trial = trials.all[index];
        if (trial.thinningStep == 0) {
            lines.push_back({trial.name, {}});
        }
        lines.back().points.push_back({thinningInterval(preset.preset, trial.thinningStep),
                                       preset.tallies[index].whole.overall().iou().value_or(0)});
    }
    return {"thinning", Core::tr("IoU after thinning (%1)").arg(preset.name),
            linePlot(lines, Core::tr("Side of the cubes (m)"), "IoU")};
}

} // namespace

QByteArray evaluationPage(const QString& title, Report report, const FrameSource& source, const EvaluationPlan& plan,
                          const Evaluation& evaluation, const Job& job) {
    std::vector<Figure> figures;
    for (const Pool& preset : evaluation.byPreset()) {
        addThresholdCurves(evaluation, preset, figures);
        figures.push_back(thinningLines(evaluation.trials, preset));
    }
    for (const Pool& subset : evaluation.subsets) {
        figures.push_back(methodBars(evaluation.trials, subset));
    }
    const std::vector<FrameScore> worst = evaluation.worstFrames();
    report.sheets.push_back(frameSheet(kWorstSheet, Core::tr("The worst frames, seen from above"), source, worst));
    for (const FrameScore& scored : worst) {
        const FrameRef& ref = source.ref(scored.frame);
        const Job alone{{scored.frame}, job.scoringBox, job.useHints, job.threads, job.stop};
        const auto draw = [&](const Visit& visit) {
            const Segmentation result = predict(evaluation.trials.all.front(), plan, ref, visit);
            figures.push_back({kWorstSheet, ref.relativePath + ", F1 " + displayText(f1Of(scored.confusion)),
                               errorPlot(visit.reference, result.labels)});
        };
        for (const FrameProblem& problem : forEachFrame(source, alone, draw)) {
            report.problems.append(problem.message);
        }
    }
    return encodeHtml(title, report, figures);
}

} // namespace logos
