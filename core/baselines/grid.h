#pragma once

#include "core/baselines/ground.h"
#include "core/segment/cell_map.h"

#include <algorithm>
#include <array>
#include <optional>

namespace logos {

inline constexpr std::array<CellKey, 8> kNeighbourCells{
    {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}};

inline CellKey cellAt(Vec2d place, double cellSize) {
    const auto cell = [cellSize](double value) {
        return static_cast<std::int32_t>(std::floor(std::clamp(value / cellSize, -1e9, 1e9)));
    };
    return {cell(place.x), cell(place.y)};
}

inline Vec2d centreOf(CellKey cell, double cellSize) {
    return {(cell.x + 0.5) * cellSize, (cell.y + 0.5) * cellSize};
}

/// The positions in `points` of those in each cell. Only cells that hold a point exist.
struct Cells {
    Cells(std::span<const Vec3f> points, double cellSize);

    double size;
    CellMap map;
    std::vector<std::vector<Index>> members;
};

/// Heights at the centres of some cells and of the ring around them, with straight lines in between.
class HeightGrid final : public Ground {
public:
    /// `measured` has an entry for each of `cells`. Other heights start from the nearest one that it gives, and
    /// `fallback` serves where none is connected.
    HeightGrid(const Cells& cells, std::span<const std::optional<double>> measured, const Plane& fallback);

    /// The first of its cells are those of the constructor, in their order.
    const CellMap& map() const { return m_map; }
    std::span<double> heights() { return m_heights; }

    GroundSample at(Vec2d place) const override;

private:
    double m_cellSize;
    CellMap m_map;
    Plane m_fallback;
    std::vector<double> m_heights;
    std::vector<double> m_support;
};

} // namespace logos
