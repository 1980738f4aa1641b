#include "ui/view/colour_maps.h"

#include "core/analysis/scores.h"
#include "ui/style/numbers.h"
#include "ui/style/theme.h"
#include "ui/view/overview.h"

#include <QCoreApplication>

namespace logos::ui {
namespace {

constexpr std::size_t kScaleSteps = 128;
constexpr std::size_t kClassesInLegend = 12;

class ColourMaps {
    Q_DECLARE_TR_FUNCTIONS(ColourMaps)

public:
    ColourMaps(const Drawn& drawn, const DisplaySettings& display, std::span<Rgba> colours)
        : m_drawn(drawn), m_display(display), m_colours(colours), m_dark(display.theme == Theme::Dark) {}

    Legend prediction() {
        return m_drawn.predictions
                   ? classes([&predictions = *m_drawn.predictions](Row row) { return toTruth(predictions[row]); },
                             tr("No prediction"))
                   : blank(tr("No prediction yet"));
    }

    Legend truth() {
        return classes([&truth = m_drawn.annotations->truth](Row row) { return truth[row]; },
                       className(Truth::Unlabelled));
    }

    /// The legend lists the commonest classes of this frame.
    Legend ownClasses() {
        if (!m_drawn.classes) {
            return truth();
        }
        const std::vector<SchemeClass>& listed = m_drawn.classes->scheme->classes;
        std::vector<Legend::Entry> entries;
        entries.reserve(listed.size() + 1);
        for (const SchemeClass& own : listed) {
            entries.push_back({m_display.colourOf(own), QString::fromStdString(own.name)});
        }
        entries.push_back({m_display.colourOf(Truth::Unlabelled), tr("Not in the scheme")});
        std::vector<std::size_t> counts(entries.size());
        categories(entries, [&](Row row) {
            const SchemeClass* own = m_drawn.classAt(row);
            const auto index = own != nullptr ? static_cast<std::size_t>(own - listed.data()) : listed.size();
            counts[index] += isValid(m_drawn.frame->cloud.points[row]) ? 1 : 0;
            return index;
        });
        Legend legend;
        for (auto most = std::ranges::max_element(counts); *most > 0 && legend.entries.size() < kClassesInLegend;
             most = std::ranges::max_element(counts)) {
            legend.entries.push_back(entries[most - counts.begin()]);
            *most = 0;
        }
        return legend;
    }

    Legend errors() {
        if (!m_drawn.predictions) {
            return blank(tr("No prediction yet"));
        }
        // The paper's colours go with TOSeg's palette. Otherwise what is right recedes, so that a few errors stand out.
        const bool paper = m_display.palette == ClassPalette::Toseg;
        const std::vector<Legend::Entry> entries{
            {paper ? QColor(200, 200, 200) : QColor(m_dark ? 0x666c76 : 0xb4b9c0), tr("Right")},
            {paper ? QColor(112, 108, 175) : QColor(m_dark ? 0xc48cff : 0x6a2fc4), tr("False obstacle or wrong sign")},
            {QColor(247, 150, 32), tr("Missed obstacle")},
            {QColor(m_dark ? 0x333840 : 0xdfe2e6), tr("No truth")}};
        return categories(entries, [&truth = m_drawn.annotations->truth, &predictions = *m_drawn.predictions](Row row) {
            switch (analysis::outcomeOf(truth[row], predictions[row])) {
            case analysis::Outcome::TruePositive:
            case analysis::Outcome::TrueNegative: return 0;
            case analysis::Outcome::FalsePositive: return 1;
            case analysis::Outcome::FalseNegative: return 2;
            case analysis::Outcome::NotScored: break;
            }
            return 3;
        });
    }

    Legend changes() {
        if (m_drawn.isMerged()) {
            return blank(tr("Changes are not shown in the merged view"));
        }
        if (!m_drawn.predictions || !m_drawn.pinnedPredictions) {
            return blank(tr("Pin a result on the Scores panel first"));
        }
        const std::vector<Legend::Entry> entries{
            {m_display.colourOf(Truth::Unlabelled), tr("Unchanged")},
            {coloursOf(m_display.theme).text, tr("Now road")},
            {m_display.colourOf(Truth::Positive), tr("Now positive")},
            {m_display.colourOf(Truth::Negative), tr("Now negative")},
            {m_display.colourOf(Truth::SecondPositive), tr("Now outside the ROI")}};
        return categories(entries, [&before = *m_drawn.pinnedPredictions, &now = *m_drawn.predictions](Row row) {
            if (now[row] == before[row]) {
                return 0;
            }
            return now[row] == Prediction::Road       ? 1
                   : now[row] == Prediction::Positive ? 2
                   : now[row] == Prediction::Negative ? 3
                                                      : 4;
        });
    }

    Legend distance() {
        if (!m_drawn.result) {
            return blank(tr("No prediction yet"));
        }
        const double epsD = m_drawn.recipe.parameters.epsD;
        const double reach = kDistanceReach * epsD;
        Legend legend =
            colourScale([this](double share) { return divergingColour((2 * share - 1) * kDistanceReach); }, -reach,
                        reach, [&distance = m_drawn.result->distance](Row row) { return distance[row]; });
        legend.title = tr("Signed distance (ε_d = %1)").arg(metres(epsD, 3));
        legend.ticks = {{0, shortNumber(-reach)},
                        {0.5 - 0.5 / kDistanceReach, "−ε_d"},
                        {0.5, "0"},
                        {0.5 + 0.5 / kDistanceReach, "+ε_d"},
                        {1, "+" + shortNumber(reach)}};
        return legend;
    }

    Legend height() {
        const Cloud& cloud = m_drawn.frame->cloud;
        Legend legend = spread([&](Row row) { return cloud.points[row].z; }, cloud.origin.z);
        legend.title = tr("Height (m)");
        return legend;
    }

    Legend intensity() {
        if (const std::vector<float>& values = m_drawn.frame->cloud.intensity; !values.empty()) {
            return spread([&](Row row) { return values[row]; }, 0);
        }
        return blank(tr("This file has no intensity field"));
    }

    Legend frames() {
        if (!m_drawn.isMerged()) {
            return blank(tr("Only one frame is shown"));
        }
        const auto stepsTo = [this](std::size_t index) {
            return static_cast<float>(index) - static_cast<float>(m_drawn.parts.front().index);
        };
        const auto [first, last] = std::ranges::minmax(m_drawn.parts, {}, &Drawn::Part::index);
        const double low = stepsTo(first.index);
        const double high = stepsTo(last.index);
        Legend legend = colourScale(sequentialColour, low, high,
                                    [&](Row row) { return stepsTo(m_drawn.partOf(DrawnRow{row}).index); });
        legend.title = tr("Frames from this one");
        legend.ticks = {{0, shortNumber(low)}, {1, signedDecimal(high, 0)}};
        return legend;
    }

private:
    Legend blank(const QString& reason) {
        return categories({{mix(m_display.colourOf(Truth::Unlabelled), Qt::gray, 0.4), reason}}, [](Row) { return 0; });
    }

    /// The legend lists every entry.
    template <typename Pick>
    Legend categories(const std::vector<Legend::Entry>& entries, Pick pick) {
        std::vector<Rgba> table(entries.size());
        std::ranges::transform(entries, table.begin(), toRgba, &Legend::Entry::colour);
        for (Row row = 0; row < m_colours.size(); ++row) {
            m_colours[row] = table[pick(row)];
        }
        return {.title = {}, .colourScale = {}, .ticks = {}, .entries = entries};
    }

    /// The legend lists the three usual classes, and the others where they occur.
    template <typename Pick>
    Legend classes(Pick pick, const QString& unlabelledName) {
        std::vector<Legend::Entry> entries(kTruthCount);
        for (const Truth truth : kAllClasses) {
            entries[static_cast<std::size_t>(truth)] = {m_display.colourOf(truth),
                                                        truth == Truth::Unlabelled ? unlabelledName : className(truth)};
        }
        unsigned seen = 0;
        const std::span points = m_drawn.frame->cloud.points;
        categories(entries, [&](Row row) {
            const auto index = static_cast<unsigned>(pick(row));
            seen |= static_cast<unsigned>(isValid(points[row])) << index;
            return index;
        });
        Legend legend;
        for (const Truth truth : kAllClasses) {
            const auto index = static_cast<unsigned>(truth);
            if (truth == Truth::Road || truth == Truth::Positive || truth == Truth::Negative ||
                (seen >> index & 1U) != 0) {
                legend.entries.push_back(entries[index]);
            }
        }
        return legend;
    }

    template <typename Shade, typename Value>
    Legend colourScale(Shade shade, double low, double high, Value value) {
        Legend legend;
        std::array<Rgba, kScaleSteps> table;
        for (std::size_t step = 0; step < kScaleSteps; ++step) {
            legend.colourScale.push_back(shade((static_cast<double>(step) + 0.5) / kScaleSteps));
            table[step] = toRgba(legend.colourScale.back());
        }
        const Rgba missing = toRgba(m_display.colourOf(Truth::Unlabelled));
        const auto scale = static_cast<float>(kScaleSteps / std::max(high - low, 1e-9));
        for (Row row = 0; row < m_colours.size(); ++row) {
            const float step = (value(row) - static_cast<float>(low)) * scale;
            m_colours[row] = std::isnan(step)
                                 ? missing
                                 : table[static_cast<std::size_t>(std::clamp(step, 0.0F, kScaleSteps - 1.0F))];
        }
        return legend;
    }

    /// A colour scale over all but the extremes of the values, whose numbers are shown with `offset` added.
    template <typename Value>
    Legend spread(Value value, double offset) {
        std::vector<float> sample;
        for (Row row = 0; row < m_colours.size(); row += static_cast<Row>(m_colours.size() / 4000) | 1U) {
            if (isValid(m_drawn.frame->cloud.points[row]) && std::isfinite(value(row))) {
                sample.push_back(value(row));
            }
        }
        const double low = sample.empty() ? 0 : quantile(sample, 0.02);
        const double high = sample.empty() ? 1 : quantile(sample, 0.98);
        Legend legend = colourScale(sequentialColour, low, high, value);
        for (const double share : {0.0, 0.5, 1.0}) {
            legend.ticks.push_back({share, decimal(offset + std::lerp(low, high, share), high - low > 50 ? 0 : 2)});
        }
        return legend;
    }

    /// For a distance counted in ε_d: tinted grey inside the threshold, with a visible step at it.
    QColor divergingColour(double distance) const {
        const QColor road = classColour(Truth::Road, ClassPalette::ColourBlindSafe, m_display.theme);
        const QColor obstacle = m_display.colourOf(distance > 0 ? Truth::Positive : Truth::Negative);
        const double size = std::abs(distance);
        return size <= 1 ? mix(road, obstacle, 0.55 * size)
                         : mix(obstacle, QColor(distance > 0 ? 0xb8300f : 0x3a3fd0), (size - 1) / (kDistanceReach - 1));
    }

    const Drawn& m_drawn;
    const DisplaySettings& m_display;
    std::span<Rgba> m_colours;
    bool m_dark;
};

} // namespace

QColor contourColour(Truth side, const DisplaySettings& display) {
    return mix(display.colourOf(side), Qt::black, 0.45);
}

Legend colourPoints(const Drawn& drawn, const DisplaySettings& display, std::span<Rgba> colours) {
    // In the order of ColourMode.
    constexpr std::array kMaps{&ColourMaps::prediction, &ColourMaps::truth,      &ColourMaps::errors,
                               &ColourMaps::distance,   &ColourMaps::height,     &ColourMaps::intensity,
                               &ColourMaps::changes,    &ColourMaps::ownClasses, &ColourMaps::frames};
    const auto mode = static_cast<std::size_t>(display.colourMode);
    Legend legend = (ColourMaps(drawn, display, colours).*kMaps.at(mode))();
    if (legend.title.isEmpty()) {
        legend.title = colourModes().at(mode).title;
    }
    return legend;
}

} // namespace logos::ui
