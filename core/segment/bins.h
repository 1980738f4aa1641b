#pragma once

#include "core/cloud/cell_map.h"
#include "core/cloud/cloud.h"
#include "core/segment/kernels.h"
#include "core/segment/run.h"

#include <optional>

namespace logos::segment {

/// Opposite directions are neighbours in this list, and the first four run along the axes.
inline constexpr std::array<CellKey, 8> kDirections{
    {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}}};

/// The points of a cloud, copied once into the squares of a grid so that each square's lie side by side.
class Bins {
public:
    /// Leaves out invalid points and those outside `roi`, which is in the points' own coordinates.
    Bins(std::span<const Vec3f> points, double cellSize, const std::optional<Box2>& roi, const Run& run);

    std::size_t cellCount() const { return m_keys.size(); }
    std::size_t pointCount() const { return m_starts.back(); }
    float cellSize() const { return m_cellSize; }

    /// Cells are numbered along a Z-order curve, so cells with close numbers lie close together.
    CellKey key(Index cell) const { return m_keys[cell]; }
    Vec2f centre(Index cell) const { return centre(key(cell)); }
    Vec2f centre(CellKey key) const {
        return Vec2f{static_cast<float>(key.x) + 0.5F, static_cast<float>(key.y) + 0.5F} * m_cellSize;
    }
    CellKey keyAt(Vec2f place) const { return cellAt(place, m_cellSize); }
    /// `kNoIndex` where no point fell.
    Index find(CellKey key) const;
    /// The cells that touch one, in `kDirections`.
    std::array<Index, kDirections.size()> around(Index cell) const;
    /// The number of cells from the least y to the greatest.
    std::size_t breadth() const { return m_breadth; }

    PointSpan points(Index cell) const { return points(cell, cell + 1); }
    PointSpan points(Index firstCell, Index endCell) const;
    /// The z of a cell's points, for a method that corrects them.
    std::span<float> heights(Index cell) {
        return {m_axes.data() + 2 * m_axisLength + m_starts[cell], points(cell).size};
    }
    const Row* rows(Index cell) const { return m_rows.data() + m_starts[cell]; }

private:
    struct Share;

    void countPoints(Share& share, const std::optional<Box2>& roi, const Run& run) const;
    void placeShares(std::span<Share> shares);
    void orderCells(std::span<const Index> counts);
    void tabulateCells();

    float m_cellSize;
    CellMap m_found;         ///< Numbers the cells as the points first meet them.
    Buffer<Index> m_ordered; ///< From those numbers to the final ones.
    /// The final numbers in columns from `m_corner`: faster than the map, but only kept for a compact cloud.
    /// It has an empty border.
    Buffer<Index> m_table;
    CellKey m_corner;
    std::uint32_t m_columns = 0;
    std::uint32_t m_columnLength = 0;
    std::size_t m_breadth = 0;
    Buffer<CellKey> m_keys;
    Buffer<Index> m_starts;
    std::size_t m_axisLength = 0;
    UnsetBuffer<float> m_axes; ///< Every x, then every y, then every z.
    UnsetBuffer<Row> m_rows;
};

inline Index Bins::find(CellKey key) const {
    if (!m_table.empty()) {
        const std::uint32_t x = static_cast<std::uint32_t>(key.x) - static_cast<std::uint32_t>(m_corner.x);
        const std::uint32_t y = static_cast<std::uint32_t>(key.y) - static_cast<std::uint32_t>(m_corner.y);
        return x < m_columns && y < m_columnLength ? m_table[std::size_t{x} * m_columnLength + y] : kNoIndex;
    }
    const Index found = m_found.find(key);
    return found == kNoIndex ? kNoIndex : m_ordered[found];
}

inline std::array<Index, kDirections.size()> Bins::around(Index cell) const {
    std::array<Index, kDirections.size()> cells{};
    const CellKey own = key(cell);
    if (m_table.empty()) {
        std::ranges::transform(kDirections, cells.begin(), [&](CellKey way) { return find(own + way); });
        return cells;
    }
    const std::ptrdiff_t length = m_columnLength;
    const Index* entry = &m_table[(own.x - m_corner.x) * length + own.y - m_corner.y];
    std::ranges::transform(kDirections, cells.begin(), [&](CellKey way) { return entry[way.x * length + way.y]; });
    return cells;
}

inline PointSpan Bins::points(Index firstCell, Index endCell) const {
    const float* x = m_axes.data() + m_starts[firstCell];
    return {x, x + m_axisLength, x + 2 * m_axisLength, m_starts[endCell] - m_starts[firstCell]};
}

} // namespace logos::segment
