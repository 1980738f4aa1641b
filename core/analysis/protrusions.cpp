#include "core/analysis/protrusions.h"

#include <numbers>

namespace logos::analysis {
namespace {

// In link distances.
constexpr double kProtrusionTile = 0.2;
constexpr float kProtrusionBody = 1; ///< What lies nearer may be the thing itself.
constexpr int kProtrusionReach = 3;
constexpr float kLeastProtrusion = 0.2F; ///< More than the edge of a kerb is ragged.

constexpr std::size_t kProtrusionBearings = 48;

/// The squares within reach, with opposite ones in turn and the nearest first, since those rule out most bearings.
std::vector<CellKey> squaresInReach() {
    std::vector<CellKey> squares;
    for (int x = -kProtrusionReach; x <= kProtrusionReach; ++x) {
        for (int y = -kProtrusionReach; y <= kProtrusionReach; ++y) {
            squares.push_back({x, y});
        }
    }
    std::ranges::stable_sort(squares, {}, [](CellKey key) { return key.x * key.x + key.y * key.y; });
    return squares;
}

} // namespace

ProtrusionFinder::ProtrusionFinder(const Cloud& cloud, std::span<const Row> road, std::span<const Row> obstacles,
                                   float link)
    : m_cloud(cloud), m_perLink(1 / double{link}) {
    for (const Row row : road) {
        m_roadSquares.findOrAdd(cellAt(placeOf(row), 1));
    }
    for (const Row row : obstacles) {
        if (const Vec2d place = placeOf(row); m_tileMap.findOrAdd(cellAt(place, kProtrusionTile)) == m_tiles.size()) {
            m_tiles.push_back(Tile::Unknown);
            const Index square = m_squares.findOrAdd(cellAt(place, 1));
            m_places.resize(m_squares.size());
            m_places[square].push_back(place);
        }
    }
}

bool ProtrusionFinder::protrudes(Vec2d place) const {
    static const std::vector<CellKey> squares = squaresInReach();
    static const auto bearings = [] {
        std::array<Vec2f, kProtrusionBearings> all;
        for (std::size_t i = 0; i < all.size(); ++i) {
            const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(i) / kProtrusionBearings;
            all[i] = {std::cos(angle), std::sin(angle)};
        }
        return all;
    }();
    const CellKey home = cellAt(place, 1);
    const auto hasRoad = [&](CellKey offset) { return m_roadSquares.find(home + offset) != kNoIndex; };
    if (!hasRoad({}) && std::ranges::none_of(kNeighbourCells, hasRoad)) {
        return false;
    }
    // The bearings in which all the others so far lie well behind it.
    std::array<Vec2f, kProtrusionBearings> open = bearings;
    auto end = open.end();
    for (auto offset = squares.begin(); offset != squares.end() && end != open.begin(); ++offset) {
        const Index square = m_squares.find(home + *offset);
        for (const Vec2d other : square == kNoIndex ? std::span<const Vec2d>() : m_places[square]) {
            const Vec2f away{static_cast<float>(other.x - place.x), static_cast<float>(other.y - place.y)};
            if (dot(away, away) > kProtrusionBody * kProtrusionBody) {
                end = std::remove_if(open.begin(), end, [&](Vec2f back) { return dot(away, back) < kLeastProtrusion; });
            }
        }
    }
    return end != open.begin();
}

std::vector<Row> ProtrusionFinder::protruding(std::span<const Row> rows) {
    std::vector<Row> found;
    for (const Row row : rows) {
        Tile& tile = m_tiles[m_tileMap.find(cellAt(placeOf(row), kProtrusionTile))];
        if (tile == Tile::Unknown) {
            tile = protrudes(placeOf(row)) ? Tile::Protruding : Tile::Flush;
        }
        if (tile == Tile::Protruding) {
            found.push_back(row);
        }
    }
    return found;
}

} // namespace logos::analysis
