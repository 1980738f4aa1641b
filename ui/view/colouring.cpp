#include "ui/view/colouring.h"

#include "ui/view/colour_maps.h"

namespace logos::ui {
namespace {

constexpr double kDeepestFade = 0.55;

void fadeGuesses(std::span<Rgba> colours, std::span<const std::uint8_t> support, const QColor& backgroundColour) {
    const Rgba background = toRgba(backgroundColour);
    constexpr int kScale = static_cast<int>(kDeepestFade * 257);
    for (std::size_t row = 0; row < colours.size(); ++row) {
        if (const int share = (255 - support[row]) * kScale; share > 0) {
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
    const bool filtered = limits.hidden.any() || !limits.hiddenPredictions.empty() || limits.ceiling;
    for (Row row = 0; row < colours.size(); ++row) {
        if (!isValid(canvas.points[row]) || (filtered && !limits.shows(canvas, row))) {
            colours[row].alpha = 0;
        }
    }
}

void addGaussianEntries(Legend& legend, const DisplaySettings& display) {
    const ThemeColours& theme = coloursOf(display.theme);
    if (display.keptGaussians) {
        legend.entries.push_back({theme.kept, Colouring::tr("Kept Gaussian"), Legend::Mark::Ring});
    }
    if (display.prunedGaussians) {
        legend.entries.push_back({theme.pruned, Colouring::tr("Pruned Gaussian"), Legend::Mark::DashedRing});
    }
}

} // namespace

Colouring::Colouring(const State& state) : m_state(state) {
    for (const Notifier* source :
         std::initializer_list<const Notifier*>{&state.shown, &state.display, &state.preview}) {
        connect(source, &Notifier::changed, this, [this] {
            m_stale = true;
            emit changed();
        });
    }
}

const std::vector<Rgba>& Colouring::colours() {
    refresh();
    return m_colours;
}

const Legend& Colouring::legend() {
    refresh();
    return m_legend;
}

void Colouring::refresh() {
    if (!std::exchange(m_stale, false)) {
        return;
    }
    const Shown& shown = *m_state.shown;
    const DisplaySettings& display = *m_state.display;
    m_colours.resize(shown.frame ? shown.frame->table.rows : 0);
    if (!shown.frame) {
        m_legend = {};
        return;
    }
    m_legend = colourPoints(shown, display, m_colours);
    const bool restsOnSurface =
        display.colourMode == ColourMode::Prediction || display.colourMode == ColourMode::Distance;
    if (display.fadeGuesses && restsOnSurface && shown.result && shown.result->support.size() == m_colours.size()) {
        const QColor background = coloursOf(display.theme).background;
        fadeGuesses(m_colours, shown.result->support, background);
        m_legend.entries.push_back(
            {mix(display.colourOf(Truth::Positive), background, kDeepestFade), tr("Faded: road level guessed")});
    }
    if (shown.result && !shown.result->gaussians.empty()) {
        addGaussianEntries(m_legend, display);
    }
    hide(m_colours, shown.canvas(), m_state.limits());
    for (const annotate::RowChange& change : *m_state.preview) {
        const bool byClass = shown.classes && display.colourMode == ColourMode::Classes;
        const SchemeClass* own = byClass ? shown.classes->scheme->find(change.chosenAfter) : nullptr;
        m_colours.at(change.row) = toRgba(own != nullptr ? display.colourOf(*own) : display.colourOf(change.after));
    }
}

} // namespace logos::ui

#include "moc_colouring.cpp"
