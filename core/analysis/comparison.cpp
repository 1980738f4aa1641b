#include "core/analysis/comparison.h"

namespace logos::analysis {

Comparison compare(const Reference& reference, std::span<const Prediction> pinned,
                   std::span<const Prediction> current) {
    Comparison comparison;
    comparison.changes.resize(reference.truth.size(), Change::Same);
    for (std::size_t row = 0; row < reference.truth.size(); ++row) {
        if (pinned[row] == current[row]) {
            continue;
        }
        const bool wasWrong = isError(outcomeOf(reference.truth[row], pinned[row]));
        const bool isWrong = isError(outcomeOf(reference.truth[row], current[row]));
        const std::size_t counted = reference.covers(row) ? 1 : 0;
        if (wasWrong == isWrong) {
            comparison.changes[row] = Change::Changed;
            comparison.changed += counted;
        } else if (wasWrong) {
            comparison.changes[row] = Change::Fixed;
            comparison.fixed += counted;
        } else {
            comparison.changes[row] = Change::Broken;
            comparison.broken += counted;
        }
    }
    comparison.pinned = score(reference, pinned);
    comparison.current = score(reference, current);
    return comparison;
}

} // namespace logos::analysis
