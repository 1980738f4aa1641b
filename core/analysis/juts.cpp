#include "core/analysis/juts.h"

#include <numbers>

namespace logos::analysis {
namespace {

constexpr int kTilesPerLink = 4;
constexpr int kLongestWalk = 4 * kTilesPerLink; ///< Across a stone's shadow, or to the next scan line.
constexpr int kThickestJut = 6;                 ///< In tiles.
constexpr int kWalkAxes = 12;

} // namespace

JutFinder::JutFinder(const Cloud& cloud, std::span<const Row> road, std::span<const Row> obstacles, float link)
    : m_cloud(cloud), m_link(link) {
    for (const Row row : road) {
        const Vec2d place = toDouble(cloud.points[row]).xy();
        if (m_map.findOrAdd(tileAt(place)) == m_tiles.size()) {
            m_tiles.push_back(Tile::Road);
            m_nearRoad.findOrAdd(cellAt(place, link));
        }
    }
    for (const Row row : obstacles) {
        const Index tile = m_map.findOrAdd(tileAt(toDouble(cloud.points[row]).xy()));
        m_tiles.resize(m_map.size());
        m_tiles[tile] = Tile::Obstacle;
    }
}

CellKey JutFinder::tileAt(Vec2d place) const {
    return cellAt(place, m_link / kTilesPerLink);
}

bool JutFinder::reachesRoad(Vec2d from, Vec2d direction) const {
    for (int step = 1, crossed = 0; step <= kLongestWalk && crossed < kThickestJut; ++step) {
        if (const Index tile = m_map.find(tileAt(from + direction * (step * double{m_link} / kTilesPerLink)));
            tile != kNoIndex) {
            if (m_tiles[tile] == Tile::Road) {
                return true;
            }
            ++crossed;
        }
    }
    return false;
}

// One axis is not enough: along a ragged edge, the one that runs with it may find road both ways.
bool JutFinder::juts(Vec2d place) const {
    static const auto axes = [] {
        std::array<Vec2d, kWalkAxes> directions;
        for (int axis = 0; axis < kWalkAxes; ++axis) {
            directions[axis] = {std::cos(std::numbers::pi * axis / kWalkAxes),
                                std::sin(std::numbers::pi * axis / kWalkAxes)};
        }
        return directions;
    }();
    const auto isNearRoad = [&](Vec2d way) {
        return m_nearRoad.find(cellAt(place + way * m_link, m_link)) != kNoIndex ||
               m_nearRoad.find(cellAt(place - way * m_link, m_link)) != kNoIndex;
    };
    const auto hasRoadBothWays = [&](Vec2d way) { return reachesRoad(place, way) && reachesRoad(place, way * -1.0); };
    return (isNearRoad({}) || isNearRoad({1, 0}) || isNearRoad({0, 1})) &&
           std::ranges::count_if(axes, hasRoadBothWays) >= 2;
}

std::vector<Row> JutFinder::jutting(std::span<const Row> rows) {
    std::vector<Row> found;
    for (const Row row : rows) {
        const Vec2d place = toDouble(m_cloud.points[row]).xy();
        Tile& tile = m_tiles[m_map.find(tileAt(place))];
        if (tile == Tile::Obstacle) {
            tile = juts(place) ? Tile::Jutting : Tile::Flush;
        }
        if (tile == Tile::Jutting) {
            found.push_back(row);
        }
    }
    return found;
}

} // namespace logos::analysis
