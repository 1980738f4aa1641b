#include "ui/document/state/state.h"

#include <algorithm>

namespace logos::ui {
namespace {

constexpr double kWidestStrip = 1.5;
constexpr std::size_t kMostRecoloured = 300'000;

} // namespace

State::State() {
    // Connected first, so that no other watcher meets a row or a Gaussian that is gone.
    connect(&shown, &Notifier::changed, this, [this, last = Shown()]() mutable {
        const Shown before = std::exchange(last, *shown);
        const auto schemeOf = [](const Shown& one) { return one.classes ? one.classes->scheme : nullptr; };
        if (schemeOf(before) != schemeOf(*shown)) {
            tools.edit(
                [](ToolSettings& edited) { edited.ink.ownClass = kNoClass; }); // An id means nothing in another scheme.
        }
        if (before.frame != shown->frame) {
            spotlight.set({});
        }
    });
    connect(&drawn, &Notifier::changed, this,
            [this, last = std::weak_ptr<const Frame>(),
             lastResult = std::weak_ptr<const segment::Segmentation>()]() mutable {
                if (std::exchange(lastResult, drawn->result).lock() != drawn->result || !drawn->result) {
                    inspected.set({});
                }
                if (std::exchange(last, drawn->frame).lock() != drawn->frame || !drawn->frame) {
                    hovered.set({});
                    preview.set({});
                }
            });
}

Recipe State::recipeFor(const dataset::FrameRef& ref, std::vector<Hint> hints) const {
    if (*predictionFiles) {
        return {segment::presetParameters(ref.preset), {}, *predictionFiles, loadOptions->scheme, jobs.threads};
    }
    return {parameters.of(ref.preset), std::move(hints), nullptr, {}, jobs.threads};
}

annotate::Limits State::limits() const {
    annotate::Limits limits;
    limits.locked = tools->locked;
    limits.only = tools->only;
    limits.hidesMoved = !display->moved;
    if (tools->limitBand) {
        const auto [low, high] = std::minmax(tools->bandLow, tools->bandHigh);
        limits.band = {static_cast<float>(low), static_cast<float>(high)};
    }
    if (tools->limitDepth) {
        limits.depth = static_cast<float>(tools->depth);
    }
    if (display->hideTall) {
        limits.ceiling = static_cast<float>(display->tallAbove);
    }
    if (display->showsTruth()) {
        limits.hidden = display->hidden;
        return limits;
    }
    for (const Prediction prediction :
         {Prediction::Negative, Prediction::Road, Prediction::Positive, Prediction::None}) {
        if (display->hidden[static_cast<std::size_t>(toTruth(prediction))]) {
            limits.hiddenPredictions.push_back(prediction);
        }
    }
    return limits;
}

bool State::paintsPreviewOver() const {
    return drawn->frame && drawn->frame->table.rows > kMostRecoloured;
}

void State::colourBy(ColourMode mode) {
    display.edit([mode](DisplaySettings& settings) { settings.colourMode = mode; });
}

void State::spotlightRows(std::span<const Row> rows) {
    const std::vector<Vec3f>& points = shown->frame->cloud.points;
    Vec3d centre;
    for (const Row row : rows) {
        centre = centre + toDouble(points[row]) * (1 / static_cast<double>(rows.size()));
    }
    double radius = 0.15;
    for (const Row row : rows) {
        radius = std::max(radius, length(toDouble(points[row]) - centre));
    }
    const Vec3d across = camera->right() * std::min(2 * radius + 1, radius + 2);
    // The middle of a long, bent cluster may lie beside it, and a wide strip smears the road's slope.
    const Row middle = std::ranges::min(rows, {}, [&](Row row) { return length(toDouble(points[row]) - centre); });
    const Vec3d through = 2.2 * radius > kWidestStrip ? toDouble(points[middle]) : centre;
    strip.set(annotate::Strip{toFloat(through - across).xy(), toFloat(through + across).xy(),
                              static_cast<float>(std::min(2.2 * radius, kWidestStrip))});
    inspected.set({});
    spotlight.set(std::nullopt); // So that the view flies back to a place that is lit already.
    Spotlight spot{centre, radius, {rows.begin(), rows.end()}};
    std::ranges::sort(spot.rows);
    spotlight.set(std::move(spot));
}

} // namespace logos::ui

#include "moc_state.cpp"
#include "moc_watched.cpp"
