#pragma once

#include "core/segment/robust/patches.h"

namespace logos::segment::robust {

inline constexpr std::size_t kWays = kDirections.size();

inline float sumOfWays(const std::array<float, kWays>& values) {
    return ((values[0] + values[4]) + (values[1] + values[5])) + ((values[2] + values[6]) + (values[3] + values[7]));
}

/// How one patch meets another. Heights are in tolerances, which are ε_c for a short link and grow with its length.
struct Contact {
    float step = 0;     ///< How much higher the second lies than their slopes lead one to expect.
    float bend = 0;     ///< Positive where they form a valley, negative on a ridge.
    float nearness = 0; ///< 1 for patches that touch, and less across a gap.

    /// Zero for a perfect continuation.
    float mismatch() const { return std::abs(step) + limits::kBendWeight * std::abs(bend); }
};

Contact contactOf(const Terrain& terrain, const Plane& from, const Plane& to);

/// A flat patch and its links, one for each of `kDirections`. A missing link leads to the web's end and is all zero.
struct Knot {
    std::array<Index, kWays> next{};
    std::array<float, kWays> step{};
    std::array<float, kWays> bend{};
    std::array<float, kWays> nearness{};
    std::array<float, kWays> mismatch{}; ///< With the hurdles on the way.
    std::array<float, kWays> flow{};     ///< The share of a run that gets past: near 1 on smooth ground.
};

/// The flat patches, numbered so that every link in an even direction leads to a higher number. What lies along a
/// straight line from each patch thus follows for all of them from one pass down the numbers and one pass up.
struct Web {
    explicit Web(const Terrain& terrain);

    Index size() const { return static_cast<Index>(cells.size()); }

    /// Calls `visit(knot, way)` for every knot and direction, after the call for the knot that lies that way.
    template <typename Visit>
    void sweep(const Visit& visit) const {
        for (Index knot = size(); knot-- > 0;) {
#pragma GCC unroll 4
            for (std::size_t way = 0; way < kWays; way += 2) {
                visit(knot, way);
            }
        }
        for (Index knot = 0; knot < size(); ++knot) {
#pragma GCC unroll 4
            for (std::size_t way = 1; way < kWays; way += 2) {
                visit(knot, way);
            }
        }
    }

    /// One value for each knot and direction, and a row of zeros for the end.
    template <typename Value = float>
    Buffer<std::array<Value, kWays>> perWay() const {
        return Buffer<std::array<Value, kWays>>(size() + 1);
    }

    /// Writes the means of two values over each knot and its runs.
    void averageAlongRuns(std::array<const float*, 2> values, std::array<float*, 2> means) const;

    std::vector<Index> cells;  ///< Of each knot.
    std::vector<Index> knotOf; ///< For each cell; `size()` where it is not flat.
    Buffer<Plane> planes;      ///< Of each knot's patch, and one more for the end.
    Buffer<Knot> knots;
    Buffer<std::array<float, kWays>> runs; ///< The length of each run, in links that fade with distance.
};

} // namespace logos::segment::robust
