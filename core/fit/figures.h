#pragma once

#include "core/analysis/obstacles.h"
#include "core/fit/example.h"
#include "core/segment/model/model.h"
#include "core/segment/run.h"

namespace logos::fit {

/// A mean over the runs that had something to measure.
struct Mean {
    double sum = 0;
    double count = 0;

    void add(double value) { *this += {value, 1}; }
    void operator+=(Mean other) { *this = {sum + other.sum, count + other.count}; }
    std::optional<double> value() const { return count > 0 ? std::optional(sum / count) : std::nullopt; }
    std::optional<double> percent() const { return Mean{100 * sum, count}.value(); }
};

/// What can be asked of shape alone. Shares are of the points within 25 m of the scanner, or 50 m off-road.
struct Figures {
    Mean roadLost;     ///< Inner road that is called an obstacle.
    Mean badRuns;      ///< Runs that lose over 3% of it.
    Mean stepsMissed;  ///< Low steps that are not called positive.
    Mean pointsFound;  ///< Points of stones and potholes that get their sign.
    Mean thingsListed; ///< Stones and potholes of four such points or more that are in the default list.
    Mean phantoms;     ///< Entries of that list, at any range, that are neither.

    static constexpr std::array kMembers{&Figures::roadLost,    &Figures::badRuns,      &Figures::stepsMissed,
                                         &Figures::pointsFound, &Figures::thingsListed, &Figures::phantoms};

    void operator+=(const Figures& other);
    /// For a mean in which each place counts alike.
    Figures asOneRun() const;
};

/// The hazard that a list's entry is, or 0 for a phantom.
std::int32_t hazardOf(const analysis::Obstacle& obstacle, const Example& example);

/// Runs `model` on each example `placements` times, with new things planted and a new place on the grid each time.
Figures measureFigures(std::span<const Example> examples, const segment::Model& model, int placements,
                       std::uint32_t seed, const segment::Run& run);

} // namespace logos::fit
