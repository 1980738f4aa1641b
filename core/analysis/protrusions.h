#pragma once

#include "core/cloud/cell_map.h"
#include "core/cloud/cloud.h"

#include <span>

namespace logos::analysis {

/// Finds what protrudes from a long obstacle into the road, as a stone that lies against a kerb does: all of the
/// obstacle but its nearest part lies well behind one straight line through it, which is so for no part of a straight
/// edge.
class ProtrusionFinder {
public:
    /// Both sets of rows must be valid. `link` is as in `clusterRows`.
    ProtrusionFinder(const Cloud& cloud, std::span<const Row> road, std::span<const Row> obstacles, float link);

    /// Those of `rows`, which are among the obstacles, that protrude.
    std::vector<Row> protruding(std::span<const Row> rows);

private:
    enum class Tile : std::uint8_t { Unknown, Flush, Protruding };

    Vec2d placeOf(Row row) const { return toDouble(m_cloud.points[row]).xy() * m_perLink; }
    bool protrudes(Vec2d place) const;

    const Cloud& m_cloud;
    double m_perLink;
    CellMap m_tileMap;
    std::vector<Tile> m_tiles;
    CellMap m_squares;                        ///< Of one link, with obstacles in them.
    std::vector<std::vector<Vec2d>> m_places; ///< For each of those, one point of each of its tiles, in links.
    CellMap m_roadSquares;
};

} // namespace logos::analysis
