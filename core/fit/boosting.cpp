#include "core/fit/boosting.h"

#include <algorithm>

namespace logos::fit {
namespace {

constexpr std::size_t kBinCount = 64;
constexpr double kCueShare = 0.6; ///< Each tree sees only some cues, so that the forest leans on none alone.

float toThreeDigits(float value) {
    if (std::abs(value) < 1e-6F) {
        return 0;
    }
    const double scale = std::pow(10.0, 2 - std::floor(std::log10(std::abs(value))));
    return static_cast<float>(std::round(value * scale) / scale);
}

/// The first two derivatives of the loss, summed over some things.
struct Pull {
    double slope = 0;
    double curvature = 0;

    Pull operator+(Pull other) const { return {slope + other.slope, curvature + other.curvature}; }
    Pull operator-(Pull other) const { return {slope - other.slope, curvature - other.curvature}; }
    double step(double stiffness) const { return slope / (curvature + stiffness); }
    double gain(double stiffness) const { return slope * step(stiffness); }
};

/// One cue of all things, as its place among the thresholds worth trying.
struct BinnedCue {
    std::vector<float> thresholds;
    std::vector<std::uint8_t> bins; ///< How many thresholds each thing exceeds.
};

BinnedCue binCue(const Samples& samples, std::size_t cue, std::size_t cueCount) {
    const std::size_t count = samples.answers.size();
    std::vector<float> some;
    for (std::size_t i = 0; i < count; i += count / 20'000 + 1) {
        some.push_back(samples.cues[i * cueCount + cue]);
    }
    std::ranges::sort(some);
    BinnedCue binned;
    // Half are spread over the things, and half over their distinct values, for the cues that are mostly zero.
    for (int half = 0; half < 2 && !some.empty(); ++half) {
        for (std::size_t bin = 1 + half; bin < kBinCount; bin += 2) {
            binned.thresholds.push_back(toThreeDigits(some[bin * some.size() / kBinCount]));
        }
        some.erase(std::ranges::unique(some).begin(), some.end());
    }
    std::ranges::sort(binned.thresholds);
    binned.thresholds.erase(std::ranges::unique(binned.thresholds).begin(), binned.thresholds.end());
    for (std::size_t i = 0; i < count; ++i) {
        const auto exceeded = std::ranges::lower_bound(binned.thresholds, samples.cues[i * cueCount + cue]);
        binned.bins.push_back(static_cast<std::uint8_t>(exceeded - binned.thresholds.begin()));
    }
    return binned;
}

class Booster {
public:
    Booster(const Samples& samples, std::span<const segment::CueSpec> specs, const Boosting& boosting,
            const segment::Run& run)
        : m_answers(samples.answers), m_specs(specs), m_boosting(boosting), m_run(run), m_cues(specs.size()),
          m_pulls(m_answers.size()), m_nodes(m_answers.size()) {
        run.forEach(specs.size(), 1, [&](std::size_t cue) { m_cues[cue] = binCue(samples, cue, specs.size()); });
    }

    segment::Tree grow(Random& random) {
        std::array<Pull, 2 * segment::Tree::kSplits + 1> totals{};
        for (std::size_t i = 0; i < m_answers.size(); ++i) {
            const auto [isWanted, weight, score] = m_answers[i];
            const float chance = segment::chanceOf(score);
            m_pulls[i] = {weight * ((isWanted ? 1.0 : 0.0) - chance), weight * std::max(chance * (1 - chance), 1e-3F)};
            totals[0] = totals[0] + m_pulls[i];
        }
        std::ranges::fill(m_nodes, 0);
        std::vector<std::uint8_t> offered;
        for (std::size_t cue = 0; cue < m_cues.size(); ++cue) {
            if (random.chance(kCueShare)) {
                offered.push_back(static_cast<std::uint8_t>(cue));
            }
        }
        segment::Tree tree;
        for (std::size_t first = 0; first < segment::Tree::kSplits; first = 2 * first + 1) {
            splitLevel(first, offered, tree, totals);
        }
        for (std::size_t node = 0; node < totals.size(); ++node) {
            const double step = std::clamp(totals[node].step(m_boosting.stiffness), -3.0, 3.0);
            tree.values[node] = static_cast<float>(std::round(1000 * m_boosting.rate * step) / 1000) + 0.0F;
        }
        for (std::size_t i = 0; i < m_answers.size(); ++i) {
            m_answers[i].score += tree.values[m_nodes[i]];
        }
        return tree;
    }

private:
    /// With no gain, it sends every thing to the left.
    struct Split {
        double gain = 0;
        std::uint8_t cue = 0;
        std::size_t bin = kBinCount;
        Pull above{};
    };
    using Level = std::array<Split, segment::Tree::kSplits>;

    Level bestSplits(std::size_t firstNode, std::uint8_t cue, std::span<const Pull> totals) const {
        std::vector<std::array<Pull, kBinCount>> histograms(segment::Tree::kSplits);
        const std::vector<std::uint8_t>& bins = m_cues[cue].bins;
        for (std::size_t i = 0; i < bins.size(); ++i) {
            Pull& sum = histograms[m_nodes[i]][bins[i]];
            sum = sum + m_pulls[i];
        }
        const double stiffness = m_boosting.stiffness;
        Level best{};
        for (std::size_t node = firstNode; node <= 2 * firstNode; ++node) {
            Pull below;
            for (std::size_t bin = 0; bin < m_cues[cue].thresholds.size(); ++bin) {
                below = below + histograms[node][bin];
                const Pull above = totals[node] - below;
                const double gain = below.gain(stiffness) + above.gain(stiffness) - totals[node].gain(stiffness);
                const double rise = above.step(stiffness) - below.step(stiffness);
                if (gain > best[node].gain + 1e-9 && rise * static_cast<int>(m_specs[cue].trend) >= 0) {
                    best[node] = {gain, cue, bin, above};
                }
            }
        }
        return best;
    }

    void splitLevel(std::size_t firstNode, std::span<const std::uint8_t> offered, segment::Tree& tree,
                    std::span<Pull> totals) {
        std::vector<Level> byCue(offered.size());
        m_run.forEach(offered.size(), 1, [&](std::size_t i) { byCue[i] = bestSplits(firstNode, offered[i], totals); });
        Level chosen{};
        for (std::size_t node = firstNode; node <= 2 * firstNode; ++node) {
            Split& split = chosen[node];
            for (const Level& level : byCue) {
                split = level[node].gain > split.gain ? level[node] : split;
            }
            tree.cues[node] = split.cue;
            tree.thresholds[node] = split.gain > 0 ? m_cues[split.cue].thresholds[split.bin] : 1e30F;
            totals[2 * node + 1] = totals[node] - split.above;
            totals[2 * node + 2] = split.above;
        }
        for (std::size_t i = 0; i < m_nodes.size(); ++i) {
            const Split& split = chosen[m_nodes[i]];
            m_nodes[i] = static_cast<std::uint8_t>(2 * m_nodes[i] + (m_cues[split.cue].bins[i] > split.bin ? 2 : 1));
        }
    }

    std::vector<Samples::Answer> m_answers;
    std::span<const segment::CueSpec> m_specs;
    Boosting m_boosting;
    const segment::Run& m_run;
    std::vector<BinnedCue> m_cues;
    std::vector<Pull> m_pulls;
    std::vector<std::uint8_t> m_nodes; ///< Where each thing is in the growing tree.
};

} // namespace

void Samples::add(std::span<const float> ownCues, Answer answer) {
    cues.insert(cues.end(), ownCues.begin(), ownCues.end());
    answers.push_back(answer);
}

void Samples::add(const Samples& others) {
    cues.insert(cues.end(), others.cues.begin(), others.cues.end());
    answers.insert(answers.end(), others.answers.begin(), others.answers.end());
}

segment::Forest fitForest(const Samples& samples, std::span<const segment::CueSpec> specs, const Boosting& boosting,
                          Random random, const segment::Run& run) {
    Booster booster(samples, specs, boosting, run);
    segment::Forest forest(boosting.trees);
    std::ranges::generate(forest, [&] { return booster.grow(random); });
    return forest;
}

} // namespace logos::fit
