#pragma once

#include "core/cloud/cell_map.h"
#include "core/cloud/cloud.h"
#include "core/segment/kernels.h"
#include "core/segment/run.h"

#include <optional>

namespace logos::segment {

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
    Vec2f centre(Index cell) const;
    CellKey keyAt(Vec2f place) const { return cellAt(place, m_cellSize); }
    /// `kNoIndex` where no point fell.
    Index find(CellKey key) const;

    PointSpan points(Index cell) const { return points(cell, cell + 1); }
    PointSpan points(Index firstCell, Index endCell) const;
    /// The z of a cell's points, for a method that corrects them.
    std::span<float> heights(Index cell) {
        return {m_axes.get() + 2 * m_axisLength + m_starts[cell], points(cell).size};
    }
    const Row* rows(Index cell) const { return m_rows.get() + m_starts[cell]; }

private:
    struct Share;

    void countPoints(Share& share, const std::optional<Box2>& roi, const Run& run) const;
    void placeShares(std::span<Share> shares);
    void orderCells(std::span<const Index> counts);
    void tabulateCells();
    void copyPoints(Share& share, const Run& run);

    float m_cellSize;
    CellMap m_found;              ///< Numbers the cells as the points first meet them.
    std::vector<Index> m_ordered; ///< From those numbers to the final ones.
    /// The final numbers in columns from `m_corner`: faster than the map, but only kept for a compact cloud.
    std::vector<Index> m_table;
    CellKey m_corner;
    std::uint32_t m_columns = 0;
    std::uint32_t m_columnLength = 0;
    std::vector<CellKey> m_keys;
    std::vector<Index> m_starts;
    std::size_t m_axisLength = 0;
    std::unique_ptr<float[]> m_axes; ///< Every x, then every y, then every z.
    std::unique_ptr<Row[]> m_rows;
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

inline PointSpan Bins::points(Index firstCell, Index endCell) const {
    const float* x = m_axes.get() + m_starts[firstCell];
    return {x, x + m_axisLength, x + 2 * m_axisLength, m_starts[endCell] - m_starts[firstCell]};
}

inline Vec2f Bins::centre(Index cell) const {
    return Vec2f{static_cast<float>(m_keys[cell].x) + 0.5F, static_cast<float>(m_keys[cell].y) + 0.5F} * m_cellSize;
}

} // namespace logos::segment
