#include "ui/document/findings.h"

#include "core/cloud/cancel.h"

#include <numeric>

namespace logos::ui {
namespace {

constexpr std::chrono::milliseconds kDelay{70};
constexpr std::size_t kInstantPoints = 300'000;
constexpr std::size_t kBins = 100;

// Changes in rare, large steps, so that the plots hold still under the slider.
double plotRange(const Parameters& parameters) {
    double range = 5 * presetParameters(parameters.preset).epsD;
    while (range < parameters.epsD) {
        range *= 2;
    }
    while (range > 16 * parameters.epsD) {
        range /= 2;
    }
    return range;
}

std::shared_ptr<Findings> scoresOf(const Shown& shown, const std::optional<Box2>& box) {
    auto findings = std::make_shared<Findings>();
    findings->basis = shown;
    findings->scoringBox = box;
    const Reference reference{shown.frame->cloud, shown.annotations->truth, box};
    const Method method = shown.recipe.parameters.method;
    const double range = plotRange(shown.recipe.parameters);
    findings->confusion = score(reference, *shown.labels);
    findings->caveats = {!shown.recipe.hints.empty() && (method == Method::LogosRobust || method == Method::Logos),
                         shown.annotations->notes.truthFromLogos};
    findings->histogram = histogramOf(reference, shown.result->distance, range, kBins);
    if (shown.result->followsThreshold) {
        findings->curve = f1Curve(reference, *shown.result, range);
    }
    if (shown.pinnedLabels) {
        findings->pinnedConfusion = score(reference, *shown.pinnedLabels);
        findings->changedSincePin =
            std::inner_product(shown.labels->begin(), shown.labels->end(), shown.pinnedLabels->begin(), std::size_t{0},
                               std::plus(), std::not_equal_to());
    }
    return findings;
}

} // namespace

Analyst::Analyst(const State& state) : m_state(state) {
    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &Analyst::start);
    connect(&state.shown, &Notifier::changed, this, &Analyst::follow);
    connect(&state.scoringBox, &Notifier::changed, this, &Analyst::follow);
}

bool Analyst::isCurrent() const {
    const Findings* now = findings->get();
    return now != nullptr && now->hasClusters && now->basis == *m_state.shown && now->scoringBox == *m_state.scoringBox;
}

void Analyst::follow() {
    const Shown& shown = *m_state.shown;
    if (!shown.result || !*findings || (*findings)->basis.frame != shown.frame) {
        m_work.cancel();
        // Scores that come with their frame do not flicker in playback.
        const bool instant = shown.result && shown.frame->table.rows <= kInstantPoints;
        findings.set(instant ? scoresOf(shown, *m_state.scoringBox) : nullptr);
    }
    if (shown.result && !isBusy() && !isCurrent()) {
        m_delay.start(kDelay);
    }
}

void Analyst::start() {
    if (!m_state.shown->result) {
        return;
    }
    const auto work = [shown = *m_state.shown, box = *m_state.scoringBox](const std::stop_token& stop) {
        const std::shared_ptr<Findings> found = scoresOf(shown, box);
        throwIfCancelled(stop);
        found->suspects = findSuspects(shown.frame->cloud, *shown.annotations, *shown.result, shown.recipe.parameters);
        throwIfCancelled(stop);
        found->obstacles = findObstacles(shown.frame->cloud, *shown.result, shown.recipe.parameters);
        found->hasClusters = true;
        return found;
    };
    const auto done = [this](const std::shared_ptr<Findings>& found) {
        findings.set(found);
        follow();
    };
    m_work.run(work, done, [this](const QString&) { findings.set(nullptr); });
}

} // namespace logos::ui
