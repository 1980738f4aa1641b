#pragma once

#include "core/analysis/scores.h"

namespace logos::analysis {

enum class Change : std::uint8_t {
    Same,
    Fixed,   ///< Wrong in the pinned result, right now.
    Broken,  ///< Right in the pinned result, wrong now.
    Changed, ///< Another label, with no truth to judge it or wrong both times.
};

struct Comparison {
    std::vector<Change> changes; ///< One for each row, also outside the scoring box.
    std::size_t fixed = 0;       ///< The counts and scores are of the points inside it.
    std::size_t broken = 0;
    std::size_t changed = 0;
    Confusion pinned;
    Confusion current;
};

/// Compares two results for the same frame.
Comparison compare(const Reference& reference, std::span<const Prediction> pinned, std::span<const Prediction> current);

} // namespace logos::analysis
