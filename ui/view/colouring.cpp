#include "ui/view/colouring.h"

#include "ui/view/colour_maps.h"
#include "ui/view/gaussian_shapes.h"
#include "ui/view/small_things.h"

namespace logos::ui {
namespace {

constexpr double kDeepestFade = 0.55;

/// From 0 on the road to 1 for what is an obstacle wherever the road may lie.
float tallnessOf(float distance) {
    constexpr float kTall = 1.2F;
    return distance > 0 ? std::min(distance / kTall, 1.0F) : 0;
}

void fadeGuesses(std::span<Rgba> colours, const segment::Segmentation& result, const QColor& backgroundColour) {
    const Rgba background = toRgba(backgroundColour);
    constexpr auto kScale = static_cast<float>(kDeepestFade * 257);
    for (std::size_t row = 0; row < colours.size(); ++row) {
        if (const int share =
                (255 - result.support[row]) * static_cast<int>(kScale * (1 - tallnessOf(result.distance[row])));
            share > 0) {
            const auto fade = [share](std::uint8_t from, std::uint8_t to) {
                return static_cast<std::uint8_t>(from + ((to - from) * share >> 16));
            };
            Rgba& colour = colours[row];
            colour = {fade(colour.red, background.red), fade(colour.green, background.green),
                      fade(colour.blue, background.blue), colour.alpha};
        }
    }
}

void hide(std::span<Rgba> colours, const annotate::Canvas& canvas, const annotate::Limits& limits) {
    const bool filtered =
        limits.hidden.any() || !limits.hiddenPredictions.empty() || limits.ceiling || !canvas.motion.empty();
    for (Row row = 0; row < colours.size(); ++row) {
        if (!isValid(canvas.points[row]) || (filtered && !limits.shows(canvas, row))) {
            colours[row].alpha = 0;
        }
    }
}

/// What is not small is drawn duller, and duller still as it rises, so that a kerb differs from a wall.
QColor largeColour(Truth kind, double tallness, const DisplaySettings& display) {
    const bool dark = display.theme == Theme::Dark;
    const QColor low = mix(display.colourOf(kind), dark ? 0x565c68 : 0xd5d8dd, 0.7);
    return mix(low, dark ? 0x8394ac : 0xaab7ca, tallness);
}

void dullObstacles(std::span<Rgba> colours, const annotate::Canvas& canvas, const DisplaySettings& display) {
    std::array<Rgba, 16> positive;
    for (std::size_t step = 0; step < positive.size(); ++step) {
        positive[step] = toRgba(largeColour(Truth::Positive, static_cast<double>(step) / positive.size(), display));
    }
    const Rgba negative = toRgba(largeColour(Truth::Negative, 0, display));
    for (std::size_t row = 0; row < colours.size(); ++row) {
        if (canvas.predictions[row] == Prediction::Positive) {
            colours[row] = positive[static_cast<std::size_t>(tallnessOf(canvas.distance[row]) * (positive.size() - 1))];
        } else if (canvas.predictions[row] == Prediction::Negative) {
            colours[row] = negative;
        }
    }
}

} // namespace

QColor previewColour(const State& state, const PreviewDot& dot) {
    const bool byClass = state.drawn->classes && state.display->colourMode == ColourMode::Classes;
    const SchemeClass* own = byClass ? state.drawn->classes->scheme->find(dot.chosen) : nullptr;
    return own != nullptr ? state.display->colourOf(*own) : state.display->colourOf(dot.truth);
}

Colouring::Colouring(const State& state, Half half) : m_state(state), m_half(half) {
    const auto outdate = [this] {
        m_stale = true;
        ++m_edition;
        emit changed();
    };
    connect(&state.drawn, &Notifier::changed, this, outdate);
    connect(&state.display, &Notifier::changed, this, outdate);
    connect(&state.preview, &Notifier::changed, this, [this, outdate] {
        if (!m_state.paintsPreviewOver()) {
            outdate();
        }
    });
}

const std::vector<Rgba>& Colouring::colours() {
    refresh();
    return m_colours;
}

const Legend& Colouring::legend() {
    refresh();
    return m_legend;
}

std::span<const Row> Colouring::smallThings() {
    refresh();
    return m_smallThings;
}

void Colouring::bringOutSmallThings(const Subject& subject) {
    const auto& [drawn, display] = subject;
    if (!display.smallThings || display.colourMode != ColourMode::Prediction || !drawn.result) {
        m_smallThings.clear();
        m_searched.reset();
        return;
    }
    if (std::exchange(m_searched, drawn.predictions).lock() != drawn.predictions) {
        m_smallThings = findSmallThings(drawn.canvas(), drawn.result->support, drawn.recipe.parameters.preset);
    }
    dullObstacles(m_colours, drawn.canvas(), display);
    const Rgba positive = toRgba(display.colourOf(Truth::Positive));
    const Rgba negative = toRgba(display.colourOf(Truth::Negative));
    for (const Row row : m_smallThings) {
        m_colours[row] = (*drawn.predictions)[row] == Prediction::Positive ? positive : negative;
    }
    m_legend.entries.push_back({largeColour(Truth::Positive, 0.2, display), tr("Positive, large or off the road")});
    m_legend.entries.push_back({largeColour(Truth::Positive, 1, display), tr("Positive, tall")});
    m_legend.entries.push_back({largeColour(Truth::Negative, 0, display), tr("Negative, large or off the road")});
}

void Colouring::refresh() {
    if (!std::exchange(m_stale, false)) {
        return;
    }
    const Subject subject = subjectOf(m_state, m_half);
    const auto& [drawn, display] = subject;
    m_colours.resize(drawn.frame ? drawn.frame->table.rows : 0);
    if (!drawn.frame) {
        m_legend = {};
        m_smallThings.clear();
        return;
    }
    m_legend = colourPoints(drawn, display, m_colours);
    if (m_half == Half::Right && display.beside == Beside::Pinned && drawn.isMerged() && m_legend.entries.size() == 1) {
        m_legend.entries.front().text = tr("The pin is not shown in the merged view");
    }
    bringOutSmallThings(subject);
    if (display.showsMap() && drawn.result) {
        m_legend.entries.push_back(
            {contourColour(Truth::Positive, display), tr("Contour at +ε_d"), Legend::Mark::Ring});
        m_legend.entries.push_back(
            {contourColour(Truth::Negative, display), tr("Contour at −ε_d"), Legend::Mark::Ring});
    }
    const bool restsOnSurface =
        display.colourMode == ColourMode::Prediction || display.colourMode == ColourMode::Distance;
    if (display.fadeGuesses && restsOnSurface && drawn.result && drawn.result->support.size() == m_colours.size()) {
        const QColor background = coloursOf(display.theme).background;
        fadeGuesses(m_colours, *drawn.result, background);
        m_legend.entries.push_back(
            {mix(display.colourOf(Truth::Road), background, kDeepestFade), tr("Faded: road level guessed")});
    }
    std::ranges::copy(gaussianEntries(subject), std::back_inserter(m_legend.entries));
    hide(m_colours, m_state.drawn->canvas(), m_state.limits()); // Both halves show what the tools can take.
    if (!m_state.paintsPreviewOver()) {
        for (const PreviewDot& dot : *m_state.preview) {
            m_colours.at(indexOf(dot.row)) = toRgba(previewColour(m_state, dot));
        }
    }
}

} // namespace logos::ui

#include "moc_colouring.cpp"
