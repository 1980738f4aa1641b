#pragma once

#include "core/analysis/clusters.h"
#include "core/segment/result.h"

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
};

/// The stones and potholes at `parameters.epsD`, nearest to the vehicle first. Kerbs, walls, vehicles and poles are
/// left out: they are too long or too tall, or do not have road all around them.
std::vector<Obstacle> findObstacles(const Cloud& cloud, const segment::Segmentation& result,
                                    const segment::Parameters& parameters);

} // namespace logos::analysis
