#pragma once

#include "core/cloud/cell_map.h"
#include "core/segment/baselines/ground.h"

#include <algorithm>
#include <array>
#include <optional>

namespace logos::segment::baselines {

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

} // namespace logos::segment::baselines
