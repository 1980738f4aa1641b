#pragma once

#include "core/analysis/surroundings.h"
#include "core/segment/model/forest.h"

namespace logos::analysis {

enum class ObstacleKind : std::uint8_t { Stone, Pothole };

/// "stone" or "pothole".
std::string_view keyOf(ObstacleKind kind);

/// Something small that lies on the road, or a hole in it.
struct Obstacle {
    ObstacleKind kind = ObstacleKind::Stone;
    Footprint footprint;
    double height = 0; ///< The h of its highest point, or of its deepest: negative for a pothole.
    std::size_t pointCount = 0;
    std::vector<Row> rows; ///< Ascending.
    double confidence = 0; ///< The fitted chance that it is really there: 0 to 1.
};

/// Lists start with the entries of at least this confidence.
inline constexpr double kBelievable = 0.5;

/// The longest footprint of a stone or a pothole, in metres.
constexpr double longestObstacle(ObstacleKind kind, segment::Preset preset) {
    return (preset == segment::Preset::Road ? 1 : 2) * (kind == ObstacleKind::Stone ? 1.5 : 3);
}

/// The stones and potholes at `parameters.epsD`, the most confident first.
std::vector<Obstacle> findObstacles(const Cloud& cloud, const segment::Segmentation& result,
                                    const segment::Parameters& parameters, double leastConfidence = kBelievable);

/// A cluster of the right size for an obstacle, with no confidence yet.
struct Candidate {
    Obstacle obstacle;
    ObstacleCues cues;
};

std::vector<Candidate> findCandidates(const Cloud& cloud, const segment::Segmentation& result,
                                      const segment::Parameters& parameters);

/// The second half of `findObstacles`, with any trees.
std::vector<Obstacle> rankCandidates(std::vector<Candidate> candidates, const segment::Forest& forest,
                                     double leastConfidence);

} // namespace logos::analysis
