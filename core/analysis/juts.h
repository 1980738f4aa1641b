#pragma once

#include "core/cloud/cell_map.h"
#include "core/cloud/cloud.h"

#include <span>

namespace logos::analysis {

/// Finds what juts out of a long obstacle into the road, as a stone that lies against a kerb does: it has road on two
/// opposite sides, which no part of a straight edge has.
class JutFinder {
public:
    /// Both sets of rows must be valid. `link` is as in `clusterRows`.
    JutFinder(const Cloud& cloud, std::span<const Row> road, std::span<const Row> obstacles, float link);

    /// Those of `rows`, which are among the obstacles, that jut out.
    std::vector<Row> jutting(std::span<const Row> rows);

private:
    enum class Tile : std::uint8_t { Road, Obstacle, Flush, Jutting };

    CellKey tileAt(Vec2d place) const;
    bool reachesRoad(Vec2d from, Vec2d direction) const;
    bool juts(Vec2d place) const;

    const Cloud& m_cloud;
    float m_link;
    CellMap m_map;
    std::vector<Tile> m_tiles;
    CellMap m_nearRoad; ///< Squares of one link that hold road.
};

} // namespace logos::analysis
