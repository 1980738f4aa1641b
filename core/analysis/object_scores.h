#pragma once

#include "core/analysis/obstacles.h"
#include "core/analysis/scores.h"

namespace logos::analysis {

struct ObjectCounts {
    std::size_t found = 0;    ///< True stones and potholes that an entry of the list lies on.
    std::size_t missed = 0;   ///< The other true ones.
    std::size_t phantoms = 0; ///< Entries that lie on no true one.
    std::size_t unscored = 0; ///< Entries on ground that has no truth.

    ObjectCounts& operator+=(const ObjectCounts& other);
    friend bool operator==(const ObjectCounts&, const ObjectCounts&) = default;
};

/// The upper ends of the classes, in metres. A last class holds the rest.
inline constexpr std::array kObjectLengths{0.5, 1.0};
inline constexpr std::array kObjectRanges{10.0, 20.0, 40.0};

/// The same objects, counted in four ways. Add these to pool frames.
struct ObjectScores {
    ObjectCounts all;
    std::array<ObjectCounts, 2> byKind{}; ///< In the order of `ObstacleKind`.
    std::array<ObjectCounts, kObjectLengths.size() + 1> byLength{};
    std::array<ObjectCounts, kObjectRanges.size() + 1> byRange{}; ///< From the origin of vehicle coordinates.

    ObjectScores& operator+=(const ObjectScores& other);
};

/// Scores `listed`, which must have its rows, against the small things in the truth: clusters of one obstacle class
/// that are no longer or taller than the list allows. Those of the classes that kerbs and cars share must also have
/// road all around. One of under four points cannot be missed.
ObjectScores scoreObjects(const Reference& reference, const segment::Segmentation& result,
                          std::span<const Obstacle> listed, segment::Preset preset);

} // namespace logos::analysis
