#include "core/batch/tuning.h"

#include "core/batch/sweep.h"

#include <algorithm>
#include <mutex>

namespace logos::batch {
namespace {

constexpr std::size_t kProgressTotal = 1000;

/// A step of the search, as its stretch of the whole progress.
struct Phase {
    std::size_t from = 0;
    std::size_t to = 0;
};

constexpr Phase kScoring{0, 50};
constexpr Phase kCoarse{50, 720};
constexpr Phase kFine{720, 980};
constexpr Phase kChecking{980, kProgressTotal};

Job jobFor(const Job& whole, std::vector<std::size_t> frames, Phase phase) {
    Job job = whole;
    job.frames = std::move(frames);
    if (phase.from > 0) {
        job.warn = nullptr; // The first phase has loaded every frame.
    }
    if (whole.progress) {
        job.progress = [&whole, phase](std::size_t done, std::size_t total) {
            whole.progress(phase.from + (phase.to - phase.from) * done / total, kProgressTotal);
        };
    }
    return job;
}

/// The scores of each frame that has truth, with the starting values.
std::map<std::size_t, analysis::Confusion> scoreStart(const FrameLoader& loader, const Job& job, Tuning& tuning) {
    std::map<std::size_t, analysis::Confusion> scores;
    std::mutex mutex;
    tuning.problems = forEachFrame(loader, job, [&](const Visit& visit) {
        visit.requireReadableTruth();
        if (!visit.loaded.annotations->hasTruth()) {
            return;
        }
        const analysis::Confusion confusion = analysis::score(visit.reference, visit.run(tuning.start).predictions);
        const std::scoped_lock lock(mutex);
        tuning.caveats |= visit.caveats(tuning.start.method);
        if (confusion.overall().total() > 0) {
            scores.emplace(visit.index, confusion);
        }
    });
    return scores;
}

void split(const FrameLoader& loader, const std::map<std::size_t, analysis::Confusion>& scores, Tuning& tuning) {
    std::map<QString, std::vector<std::size_t>> subsets;
    for (const auto& [frame, confusion] : scores) {
        subsets[loader.ref(frame).subset].push_back(frame);
    }
    if (subsets.size() == scores.size()) { // No subset has a frame to spare, so treat them as one.
        subsets.clear();
        for (const auto& [frame, confusion] : scores) {
            subsets[{}].push_back(frame);
        }
    }
    for (const auto& [name, frames] : subsets) {
        const std::size_t firstHeldOut = frames.size() - (frames.size() + 1) / 3;
        for (std::size_t i = 0; i < frames.size(); ++i) {
            Gain& group = i < firstHeldOut ? tuning.tuned : tuning.heldOut;
            group.frames.push_back(frames[i]);
            group.before += scores.at(frames[i]);
        }
    }
}

std::vector<double> thresholdsAround(double epsD) {
    std::vector<double> factors;
    for (int step = -48; step <= 48; ++step) {
        factors.push_back(std::exp2(step / 24.0));
    }
    return scaledValues("eps-d", epsD, factors);
}

/// Sweeps, notes frames that have become unreadable, and gives the best cell's values and scores.
std::pair<segment::Parameters, analysis::Confusion> bestOf(const FrameLoader& loader, const segment::Parameters& base,
                                                           const SweepAxes& axes, const Job& job,
                                                           std::vector<FrameProblem>& problems) {
    const Sweep sweep = sweepParameters(loader, base, axes, job);
    problems.insert(problems.end(), sweep.problems.begin(), sweep.problems.end());
    const auto position = [](const std::vector<double>& axis, double value) {
        return static_cast<std::size_t>(std::ranges::find(axis, value) - axis.begin());
    };
    const SweepCell cell = sweep.best().value_or(
        SweepCell{position(axes.epsC, base.epsC), position(axes.epsD, base.epsD), position(axes.window, base.window)});
    return {sweep.parametersAt(cell), sweep.at(cell)};
}

} // namespace

std::optional<double> Gain::f1() const {
    const std::optional<double> from = before.overall().f1();
    const std::optional<double> to = after.overall().f1();
    return from && to ? std::optional(*to - *from) : std::nullopt;
}

Tuning autoTune(const FrameLoader& loader, const segment::Parameters& start, const Job& job) {
    Tuning tuning{start, start, {}, {}, {}, {}};
    split(loader, scoreStart(loader, jobFor(job, job.frames, kScoring), tuning), tuning);
    if (tuning.tuned.frames.empty()) {
        return tuning;
    }
    SweepAxes axes = axesAround(start);
    axes.epsD = thresholdsAround(start.epsD);
    const segment::Parameters coarse =
        bestOf(loader, start, axes, jobFor(job, tuning.tuned.frames, kCoarse), tuning.problems).first;

    constexpr std::array nearby{0.85, 1.0, 1.2};
    axes = {scaledValues("eps-c", coarse.epsC, nearby), thresholdsAround(coarse.epsD),
            scaledValues("window", coarse.window, nearby)};
    std::tie(tuning.best, tuning.tuned.after) =
        bestOf(loader, coarse, axes, jobFor(job, tuning.tuned.frames, kFine), tuning.problems);

    if (!tuning.heldOut.frames.empty()) {
        axes = {{tuning.best.epsC}, {tuning.best.epsD}, {tuning.best.window}};
        tuning.heldOut.after =
            bestOf(loader, tuning.best, axes, jobFor(job, tuning.heldOut.frames, kChecking), tuning.problems).second;
    } else if (job.progress) {
        job.progress(kProgressTotal, kProgressTotal);
    }
    return tuning;
}

} // namespace logos::batch
