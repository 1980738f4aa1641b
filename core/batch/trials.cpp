#include "core/batch/trials.h"

#include "core/dataset/predictions.h"
#include "core/language/text.h"
#include "core/methods/methods.h"

#include <algorithm>
#include <set>

namespace logos::batch {
namespace {

Trial trialOf(segment::Method method) {
    return {toQString(keyOf(method)), method};
}

void enter(Trials& trials, std::vector<std::size_t>& experiment, const Trial& trial) {
    const auto position = static_cast<std::size_t>(std::ranges::find(trials.all, trial) - trials.all.begin());
    if (position == trials.all.size()) {
        trials.all.push_back(trial);
    }
    if (std::ranges::find(experiment, position) == experiment.end()) {
        experiment.push_back(position);
    }
}

} // namespace

Box2 EvaluationPlan::centralRoiFor(segment::Preset preset) const {
    return centralRoi.value_or(preset == segment::Preset::Road ? Box2{0, 20, -3, 3} : Box2{0, 40, -6, 6});
}

double thinningInterval(segment::Preset preset, int step) {
    return step * (preset == segment::Preset::Road ? 3 : 5) / 10.0;
}

segment::Parameters Trial::applyTo(segment::Parameters parameters) const {
    parameters.method = method.value_or(parameters.method);
    if (ablation) {
        parameters.pruning = ablation->pruning;
        parameters.normals = ablation->normals;
    }
    return parameters;
}

Trials trialsFor(const EvaluationPlan& plan, segment::Method method) {
    Trials trials;
    for (std::size_t program = 0; program < plan.programs.size(); ++program) {
        enter(trials, trials.contenders, {plan.programs[program].name, std::nullopt, program});
    }
    if (plan.programs.empty()) {
        enter(trials, trials.contenders, trialOf(method));
    }
    for (const Choice<segment::Method>& choice : segment::methodChoices()) {
        if (plan.methods) {
            enter(trials, trials.contenders, trialOf(choice.value));
        }
        if (plan.times && (plan.methods || choice.value == method)) {
            enter(trials, trials.timed, trialOf(choice.value));
        }
    }
    for (const segment::Method thinned : {method, segment::Method::TaTos}) {
        for (Trial trial = trialOf(thinned); plan.thinning && trial.thinningStep <= kThinningSteps;
             ++trial.thinningStep) {
            enter(trials, trials.thinning, trial);
        }
    }
    if (plan.ablations) {
        Trial trial = trialOf(methods::isLogos(method) ? method : segment::Method::Logos);
        for (const Ablation ablation : kAblations) {
            trial.ablation = ablation;
            enter(trials, trials.ablations, trial);
        }
    }
    return trials;
}

segment::Segmentation predict(const Trial& trial, const EvaluationPlan& plan, const dataset::FrameRef& ref,
                              const Visit& visit) {
    if (trial.method) {
        return visit.run(trial.applyTo(plan.parametersFor(visit.index)));
    }
    const QString& file = plan.programs.at(trial.program).files.at(visit.index);
    if (file.isEmpty()) {
        throw io::FileError(ref.path, Core::tr("The predictions of %1 hold no file for this frame.").arg(trial.name));
    }
    return dataset::loadPrediction(file, visit.loaded.frame, plan.scheme);
}

analysis::Confusion scoreThinned(const Trial& trial, const EvaluationPlan& plan, const Visit& visit) {
    const segment::Parameters parameters = trial.applyTo(plan.parametersFor(visit.index));
    const double interval = thinningInterval(parameters.preset, trial.thinningStep);
    const Cloud& whole = visit.reference.cloud;
    Cloud cloud{{}, whole.origin};
    std::vector<Truth> truth;
    std::set<std::array<double, 3>> cubes;
    for (std::size_t row = 0; row < whole.points.size(); ++row) {
        const Vec3d p = whole.toVehicle(whole.points[row]);
        if (isValid(whole.points[row]) &&
            cubes.insert({std::floor(p.x / interval), std::floor(p.y / interval), std::floor(p.z / interval)}).second) {
            cloud.points.push_back(whole.points[row]);
            truth.push_back(visit.reference.truth[row]);
        }
    }
    segment::RunOptions options = visit.options;
    options.hints = {};
    return analysis::score({cloud, truth, visit.reference.box},
                           methods::runMethod(cloud, parameters, options).predictions);
}

} // namespace logos::batch
