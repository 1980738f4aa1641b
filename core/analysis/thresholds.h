#pragma once

#include "core/analysis/scores.h"
#include "core/segment/result.h"

namespace logos::analysis {

/// Counts of the signed distance h in equal bins from -range to +range. Points beyond that are left out.
struct Histogram {
    double range = 0;
    /// Indexed by `Truth`, then by bin. `Unlabelled` is filled too, so a frame without truth has a histogram.
    std::array<std::vector<std::uint32_t>, kTruthCount> counts;

    std::size_t bins() const { return counts.front().size(); }
    /// The lower edge of a bin; `bins()` gives the upper edge of the last.
    double edge(std::size_t bin) const;
    const std::vector<std::uint32_t>& of(Truth truth) const { return counts.at(static_cast<std::size_t>(truth)); }
};

Histogram histogramOf(const Reference& reference, std::span<const float> distance, double range, std::size_t bins);

/// Exactly what `score` gives for `result.labelsAt` each of the ascending `thresholds`, in one pass.
std::vector<Confusion> scoreThresholds(const Reference& reference, const segment::Segmentation& result,
                                       std::span<const double> thresholds);

/// Up to `count` evenly spaced values of ε_d, in whole millimetres, that end near `largest`.
std::vector<double> evenThresholds(double largest, std::size_t count = 100);

struct CurvePoint {
    double epsD = 0;
    double f1 = 0;
};

struct F1Curve {
    std::vector<CurvePoint> points; ///< Empty when the truth holds no obstacle.
    std::optional<CurvePoint> best; ///< The middle one of equals.
};

F1Curve f1Curve(std::span<const double> thresholds, std::span<const Confusion> confusions);
F1Curve f1Curve(const Reference& reference, const segment::Segmentation& result, double largestEpsD);

} // namespace logos::analysis
