#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

namespace logos::segment {

/// Four questions about a thing's cues, and what their answers add to the log-odds that it is what we look for.
/// Node 0 is the root. Node n leads to 2n + 2 when its cue exceeds its threshold, and otherwise to 2n + 1.
struct Tree {
    static constexpr std::size_t kDepth = 4;
    static constexpr std::size_t kSplits = (1U << kDepth) - 1;

    std::array<std::uint8_t, kSplits> cues{};
    std::array<float, kSplits> thresholds{};
    /// For every node, as if the tree ended there. Only the leaves score; the others tell which answer did it.
    std::array<float, 2 * kSplits + 1> values{};

    std::size_t next(std::size_t node, std::span<const float> thing) const {
        return 2 * node + (thing[cues[node]] > thresholds[node] ? 2 : 1);
    }

    friend bool operator==(const Tree&, const Tree&) = default;
};

/// Trees whose scores add up.
using Forest = std::vector<Tree>;

/// The log-odds of a thing with these cues.
float scoreOf(const Forest& forest, std::span<const float> cues);

/// Adds to each cue's share how much the questions about it moved the score.
void addShares(const Forest& forest, std::span<const float> cues, std::span<float> shares);

inline float chanceOf(float logOdds) {
    return 1 / (1 + std::exp(-logOdds));
}

} // namespace logos::segment
