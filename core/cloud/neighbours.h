#pragma once

#include "core/base/buffer.h"
#include "core/cloud/cloud.h"

#include <optional>
#include <span>
#include <unordered_map>

namespace logos {

/// Finds the points near a place. Only cells that hold a point exist, so memory follows the points, not their bounds.
class NeighbourGrid {
public:
    /// Holds the valid points. Searches are quickest when their radius is about `cellSize`.
    NeighbourGrid(std::span<const Vec3f> points, float cellSize);
    /// Holds the valid points among `rows`.
    NeighbourGrid(std::span<const Vec3f> points, std::span<const Row> rows, float cellSize);

    /// Replaces the contents of `found` with the rows at most `radius` from `centre`.
    void within(Vec3f centre, float radius, std::vector<Row>& found) const;

    std::optional<Row> nearest(Vec3f centre, float radius) const;

private:
    struct Entry {
        Vec3f point;
        Row row = 0;
    };
    struct Range {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
    };

    template <typename Visitor>
    void visit(Vec3f centre, float radius, Visitor visitor) const;

    float m_cellSize;
    Buffer<Entry> m_entries; ///< Cell by cell.
    std::unordered_map<std::uint64_t, Range> m_cells;
};

} // namespace logos
