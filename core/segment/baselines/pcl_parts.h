#pragma once

#include "core/segment/baselines/ground.h"

#include <optional>
#include <stop_token>

namespace logos::segment::baselines {

// All that the baselines take from PCL, in one source file because its headers are slow to compile.

struct RansacEffort {
    std::size_t points = 0; ///< A larger cloud is sampled down to this many.
    int iterations = 0;
};

inline constexpr RansacEffort kWholeFrameEffort{10000, 1000};

/// The plane no steeper than `kSteepestRoad` that has the most points within `tolerance`, refitted to those points.
std::optional<Plane> ransacPlane(std::span<const Vec3f> points, double tolerance, RansacEffort effort,
                                 const std::stop_token& stop);

/// The filter opens the grid with windows of 3, 5, 9 and 17 cells.
inline constexpr int kPmfWidestWindow = 17;
/// How many cells away a point can still matter: each opening reaches half its window twice.
inline constexpr int kPmfReach = 2 + 4 + 8 + 16;

/// Whether the progressive morphological filter takes each point for ground. Memory follows the points' bounds.
std::vector<bool> morphologicalGround(std::span<const Vec3f> points, double cellSize, double firstThreshold);

} // namespace logos::segment::baselines
