#pragma once

#include "core/batch/batch.h"

namespace logos::batch {

/// The values to try, each list ascending and not empty.
struct SweepAxes {
    std::vector<double> epsC;
    std::vector<double> epsD; ///< These cost next to nothing: only the other two need a refit.
    std::vector<double> window;
};

/// 5 x 9 x 5 values around those of `centre`, which are among them; fewer at the ends of a parameter's range.
SweepAxes axesAround(const segment::Parameters& centre);

/// `value` times each factor, rounded as the parameter is shown, kept in its range, sorted and without repeats.
std::vector<double> scaledValues(std::string_view key, double value, std::span<const double> factors);

/// Positions along the axes.
struct SweepCell {
    std::size_t epsC = 0;
    std::size_t epsD = 0;
    std::size_t window = 0;

    friend bool operator==(const SweepCell&, const SweepCell&) = default;
};

struct Sweep {
    segment::Parameters base;
    SweepAxes axes;
    std::vector<analysis::Confusion> cells; ///< Pooled over the frames. Read them through `at`.
    analysis::Caveats caveats;
    std::vector<FrameProblem> problems;

    const analysis::Confusion& at(SweepCell cell) const;
    /// `base` with the cell's values. The stride keeps its ratio to the window.
    segment::Parameters parametersAt(SweepCell cell) const;
    /// The highest F1, and of equals the nearest to `base`; nothing when no true obstacle was found in any cell.
    std::optional<SweepCell> best() const;
};

/// Scores every combination. Progress counts refits.
Sweep sweepParameters(const FrameLoader& loader, const segment::Parameters& base, const SweepAxes& axes,
                      const Job& job);

} // namespace logos::batch
