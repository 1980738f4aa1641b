#include "core/batch/evaluation.h"

#include "core/analysis/thresholds.h"
#include "core/language/text.h"

#include <algorithm>
#include <mutex>

namespace logos::batch {
namespace {

constexpr std::size_t kWorstFrames = 6;
constexpr double kCurveReach = 4; // Times ε_d.
constexpr std::size_t kCurvePoints = 50;

template <typename T>
void addEach(std::vector<T>& sums, const std::vector<T>& parts) {
    sums.resize(std::max(sums.size(), parts.size()));
    for (std::size_t i = 0; i < parts.size(); ++i) {
        sums[i] += parts[i];
    }
}

void absorb(Pool& pool, const Pool& part) {
    pool.simulated = pool.simulated || part.simulated;
    pool.isPublished = part.isPublished && (pool.isPublished || pool.frames == 0);
    pool.frames += part.frames;
    pool.objects += part.objects;
    addEach(pool.tallies, part.tallies);
}

Pool& poolFor(std::vector<Pool>& pools, const QString& name, segment::Preset preset) {
    const auto found =
        std::ranges::find_if(pools, [&](const Pool& pool) { return pool.name == name && pool.preset == preset; });
    if (found != pools.end()) {
        return *found;
    }
    Pool& pool = pools.emplace_back();
    pool.name = name;
    pool.preset = preset;
    return pool;
}

class Evaluator {
public:
    Evaluator(const FrameLoader& loader, const EvaluationPlan& plan, const Job& job)
        : m_loader(loader), m_plan(plan), m_job(job), m_frames(job.framesOf(loader)) {}

    Evaluation run() {
        m_result.trials = trialsFor(m_plan, m_plan.parametersFor(m_frames.front()).method);
        for (const std::size_t frame : m_frames) {
            subsetOf(frame); // Fixes their order, whichever frame is finished first.
        }
        m_result.problems = forEachFrame(m_loader, m_job, [&](const Visit& visit) { scoreFrame(visit); });
        std::ranges::sort(m_result.frames, {}, &FrameScore::frame);
        for (std::size_t i = 0; m_plan.times && i < m_result.frames.size(); ++i) {
            timeFrame(m_result.frames[i].frame);
            if (m_job.progress) {
                m_job.progress(i + 1, m_result.frames.size());
            }
        }
        std::erase_if(m_result.subsets, [](const Pool& pool) { return pool.frames == 0; });
        return std::move(m_result);
    }

private:
    Pool& subsetOf(std::size_t frame) {
        return poolFor(m_result.subsets, m_loader.ref(frame).subset, m_plan.parametersFor(frame).preset);
    }

    Pool runTrials(const Visit& visit) const {
        const dataset::FrameRef& ref = m_loader.ref(visit.index);
        const segment::Parameters parameters = m_plan.parametersFor(visit.index);
        const analysis::Reference central{visit.reference.cloud, visit.reference.truth,
                                          m_plan.centralRoiFor(parameters.preset)};
        Pool pool{{}, parameters.preset, ref.simulated, ref.source->isInPaper(ref), 1, {}, {}, {}};
        for (const Trial& trial : m_result.trials.all) {
            Tally& tally = pool.tallies.emplace_back();
            if (trial.thinningStep > 0) {
                tally.whole = scoreThinned(trial, m_plan, visit);
                continue;
            }
            const segment::Segmentation result = predict(trial, m_plan, ref, visit);
            tally.whole = analysis::score(visit.reference, result.predictions);
            tally.central = analysis::score(central, result.predictions);
            if (pool.tallies.size() == 1 && result.followsThreshold) {
                pool.thresholds = analysis::evenThresholds(kCurveReach * parameters.epsD, kCurvePoints);
                pool.byThreshold = analysis::scoreThresholds(visit.reference, result, pool.thresholds);
            }
            if (pool.tallies.size() == 1 && m_plan.objects && trial.method) {
                const std::vector<analysis::Obstacle> listed =
                    analysis::findObstacles(visit.reference.cloud, result, parameters);
                pool.objects = analysis::scoreObjects(visit.reference, result, listed, parameters.preset);
            }
        }
        return pool;
    }

    void scoreFrame(const Visit& visit) {
        visit.requireReadableTruth();
        if (!visit.loaded.annotations->hasTruth()) {
            const std::scoped_lock lock(m_mutex);
            ++m_result.unlabelledFrames;
            return;
        }
        const Pool frame = runTrials(visit);
        const std::scoped_lock lock(m_mutex);
        Pool& subset = subsetOf(visit.index);
        absorb(subset, frame);
        subset.thresholds = frame.thresholds;
        addEach(subset.byThreshold, frame.byThreshold);
        m_result.frames.push_back({visit.index, frame.tallies.front().whole});
        for (const Trial& trial : m_result.trials.all) {
            m_result.caveats |= visit.caveats(trial.method);
        }
    }

    void timeFrame(std::size_t frame) {
        const Job alone{.frames = {frame}, .useHints = m_job.useHints, .threads = m_job.threads, .stop = m_job.stop};
        const std::vector<FrameProblem> problems = forEachFrame(m_loader, alone, [&](const Visit& visit) {
            for (const std::size_t trial : m_result.trials.timed) {
                const segment::Segmentation result =
                    predict(m_result.trials.all[trial], m_plan, m_loader.ref(frame), visit);
                subsetOf(frame).tallies[trial] += {{}, {}, result.stages};
            }
        });
        m_result.problems.insert(m_result.problems.end(), problems.begin(), problems.end());
    }

    const FrameLoader& m_loader;
    const EvaluationPlan& m_plan;
    const Job& m_job;
    std::vector<std::size_t> m_frames;
    std::mutex m_mutex;
    Evaluation m_result;
};

} // namespace

Tally& Tally::operator+=(const Tally& other) {
    whole += other.whole;
    central += other.central;
    for (const segment::StageTime& time : other.stages) {
        if (const auto known = std::ranges::find(stages, time.stage, &segment::StageTime::stage);
            known != stages.end()) {
            known->milliseconds += time.milliseconds;
        } else {
            stages.push_back(time);
        }
    }
    return *this;
}

std::vector<Pool> Evaluation::byPreset() const {
    std::vector<Pool> pools;
    for (const Pool& subset : subsets) {
        absorb(poolFor(pools, toQString(keyOf(subset.preset)), subset.preset), subset);
    }
    return pools;
}

std::vector<FrameScore> Evaluation::worstFrames() const {
    std::vector<FrameScore> worst = frames;
    std::erase_if(worst, [](const FrameScore& frame) { return !frame.confusion.overall().f1(); });
    std::ranges::stable_sort(worst, {}, [](const FrameScore& frame) { return *frame.confusion.overall().f1(); });
    worst.resize(std::min(worst.size(), kWorstFrames));
    return worst;
}

Evaluation evaluate(const FrameLoader& loader, const EvaluationPlan& plan, const Job& job) {
    return Evaluator(loader, plan, job).run();
}

} // namespace logos::batch
