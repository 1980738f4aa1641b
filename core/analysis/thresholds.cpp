#include "core/analysis/thresholds.h"

#include <algorithm>

namespace logos::analysis {

double Histogram::edge(std::size_t bin) const {
    return range * (2 * static_cast<double>(bin) / static_cast<double>(bins()) - 1);
}

Histogram histogramOf(const Reference& reference, std::span<const float> distance, double range, std::size_t bins) {
    Histogram histogram{range, {}};
    histogram.counts.fill(std::vector<std::uint32_t>(bins));
    const auto binCount = static_cast<double>(bins);
    const double binsPerMetre = binCount / (2 * range);
    for (std::size_t row = 0; row < reference.truth.size(); ++row) {
        if (const double bin = (distance[row] + range) * binsPerMetre;
            bin >= 0 && bin < binCount && reference.covers(row)) {
            ++histogram.counts[static_cast<std::size_t>(reference.truth[row])][static_cast<std::size_t>(bin)];
        }
    }
    return histogram;
}

std::vector<Confusion> scoreThresholds(const Reference& reference, const segment::Segmentation& result,
                                       std::span<const double> thresholds) {
    if (!result.followsThreshold) {
        std::vector<Confusion> same(thresholds.size(), score(reference, result.predictions));
        return same;
    }
    std::vector<float> limits(thresholds.size());
    std::ranges::transform(thresholds, limits.begin(), [](double value) { return static_cast<float>(value); });

    // Each point is booked once, with the label it has as an obstacle, under the first threshold that makes it road.
    std::vector<Confusion> turningRoad(limits.size() + 1);
    for (std::size_t row = 0; row < reference.truth.size(); ++row) {
        if (reference.covers(row)) {
            const float h = result.distance[row];
            const auto first = std::isnan(h) ? limits.end() : std::ranges::lower_bound(limits, std::abs(h));
            turningRoad[first - limits.begin()].add(reference.truth[row], classify(h, 0));
        }
    }
    std::vector<Confusion> confusions(limits.size());
    Confusion obstacles;
    for (std::size_t i = limits.size(); i-- > 0;) {
        confusions[i] = obstacles += turningRoad[i + 1];
    }
    Confusion road;
    for (std::size_t i = 0; i < limits.size(); ++i) {
        road.add(Truth::Unlabelled, Prediction::Road, turningRoad[i].count(Truth::Unlabelled));
        for (const Truth truth : kScoredTruths) {
            road.add(truth, Prediction::Road, turningRoad[i].count(truth));
        }
        confusions[i] += road;
    }
    return confusions;
}

std::vector<double> evenThresholds(double largest, std::size_t count) {
    const double millimetres = std::round(largest * 1000);
    const double step = std::max(1.0, std::ceil(millimetres / static_cast<double>(count)));
    std::vector<double> thresholds;
    for (int i = 1; i * step <= millimetres; ++i) {
        thresholds.push_back(i * step / 1000);
    }
    return thresholds;
}

F1Curve f1Curve(std::span<const double> thresholds, std::span<const Confusion> confusions) {
    F1Curve curve;
    for (std::size_t i = 0; i < thresholds.size(); ++i) {
        const Confusion& confusion = confusions[i];
        if (confusion.overall().total() > confusion.count(Truth::Road)) {
            curve.points.push_back({thresholds[i], confusion.overall().f1().value_or(0)});
        }
    }
    if (!curve.points.empty()) {
        const auto first = std::ranges::max_element(curve.points, {}, &CurvePoint::f1);
        const auto end =
            std::find_if(first, curve.points.end(), [&](CurvePoint point) { return point.f1 < first->f1; });
        curve.best = first[(end - first - 1) / 2];
    }
    return curve;
}

F1Curve f1Curve(const Reference& reference, const segment::Segmentation& result, double largestEpsD) {
    const std::vector<double> thresholds = evenThresholds(largestEpsD);
    return f1Curve(thresholds, scoreThresholds(reference, result, thresholds));
}

} // namespace logos::analysis
