#include "ui/document/review/frame_analysis.h"

#include "core/base/cancel.h"

#include <numeric>

namespace logos::ui {
namespace {

constexpr std::chrono::milliseconds kDelay{70};
constexpr std::size_t kInstantPoints = 300'000;
constexpr std::size_t kBins = 100;

// Changes in rare, large steps, so that the plots hold still under the slider.
double plotRange(const segment::Parameters& parameters) {
    double range = 5 * segment::presetParameters(parameters.preset).epsD;
    while (range < parameters.epsD) {
        range *= 2;
    }
    while (range > 16 * parameters.epsD) {
        range /= 2;
    }
    return range;
}

std::shared_ptr<FrameAnalysis> scoresOf(const Shown& shown, const std::optional<Box2>& box) {
    auto analysis = std::make_shared<FrameAnalysis>();
    analysis->basis = shown;
    analysis->scoringBox = box;
    const analysis::Reference reference{shown.frame->cloud, shown.annotations->truth, box};
    const segment::Method method = shown.recipe.parameters.method;
    const double range = plotRange(shown.recipe.parameters);
    analysis->confusion = analysis::score(reference, *shown.predictions);
    analysis->caveats = {!shown.recipe.hints.empty() &&
                             (method == segment::Method::LogosRobust || method == segment::Method::Logos),
                         shown.annotations->notes.truthFromLogos};
    analysis->histogram = analysis::histogramOf(reference, shown.result->distance, range, kBins);
    if (shown.result->followsThreshold) {
        analysis->curve = analysis::f1Curve(reference, *shown.result, range);
    }
    if (shown.pinnedPredictions) {
        analysis->pinnedConfusion = analysis::score(reference, *shown.pinnedPredictions);
        analysis->changedSincePin =
            std::inner_product(shown.predictions->begin(), shown.predictions->end(), shown.pinnedPredictions->begin(),
                               std::size_t{0}, std::plus(), std::not_equal_to());
    }
    return analysis;
}

} // namespace

FrameAnalyser::FrameAnalyser(State& state) : m_state(state) {
    state.jobs.add(this, Lane::Result, [this] { return m_delay.isActive(); });
    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &FrameAnalyser::start);
    connect(&state.shown, &Notifier::changed, this, &FrameAnalyser::follow);
    connect(&state.scoringBox, &Notifier::changed, this, &FrameAnalyser::follow);
}

bool FrameAnalyser::isCurrent() const {
    const FrameAnalysis* now = latest->get();
    return now != nullptr && now->hasClusters && now->basis == *m_state.shown && now->scoringBox == *m_state.scoringBox;
}

void FrameAnalyser::follow() {
    const Shown& shown = *m_state.shown;
    if (!shown.result || !*latest || (*latest)->basis.frame != shown.frame) {
        m_work.cancel();
        // Scores that come with their frame do not flicker in playback.
        const bool instant = shown.result && shown.frame->table.rows <= kInstantPoints;
        latest.set(instant ? scoresOf(shown, *m_state.scoringBox) : nullptr);
    }
    if (shown.result && !m_delay.isActive() && !m_work.isBusy() && !isCurrent()) {
        m_delay.start(kDelay);
    }
}

void FrameAnalyser::start() {
    if (!m_state.shown->result) {
        return;
    }
    const auto work = [shown = *m_state.shown, box = *m_state.scoringBox,
                       pinned = *m_state.pinned](const batch::Job& job) {
        const std::shared_ptr<FrameAnalysis> found = scoresOf(shown, box);
        throwIfCancelled(job.stop);
        found->suspects =
            analysis::findSuspects(shown.frame->cloud, *shown.annotations, *shown.result, shown.recipe.parameters);
        throwIfCancelled(job.stop);
        found->obstacles = analysis::findObstacles(shown.frame->cloud, *shown.result, shown.recipe.parameters, 0);
        if (pinned && shown.pinnedResult) {
            found->pinnedObstacles =
                analysis::findObstacles(shown.frame->cloud, *shown.pinnedResult, pinned->parameters, 0);
        }
        found->hasClusters = true;
        return found;
    };
    const auto done = [this](const std::shared_ptr<FrameAnalysis>& found) {
        latest.set(found);
        follow();
    };
    m_work.run(work, done, [this](const QString&) { latest.set(nullptr); });
}

} // namespace logos::ui

#include "moc_frame_analysis.cpp"
