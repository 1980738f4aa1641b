#include "core/segment/baselines/grid.h"

namespace logos::segment::baselines {
namespace {

constexpr double kSupportPerStep = 0.5;

} // namespace

Cells::Cells(std::span<const Vec3f> points, double cellSize) : size(cellSize) {
    for (Index i = 0; i < points.size(); ++i) {
        const Index cell = map.findOrAdd(cellAt(toDouble(points[i]).xy(), cellSize));
        members.resize(map.size());
        members[cell].push_back(i);
    }
}

HeightGrid::HeightGrid(const Cells& cells, std::span<const std::optional<double>> measured, const Plane& fallback)
    : m_cellSize(cells.size), m_map(cells.map), m_fallback(fallback) {
    for (const CellKey key : cells.map.keys()) {
        for (const CellKey step : kNeighbourCells) {
            m_map.findOrAdd(key + step);
        }
    }
    const auto level = [&](Index cell) { return fallback.at(centreOf(m_map.keys()[cell], m_cellSize)).z; };
    std::vector<bool> isReached(m_map.size());
    std::vector<Index> queue;
    for (Index cell = 0; cell < m_map.size(); ++cell) {
        isReached[cell] = cell < measured.size() && measured[cell];
        m_heights.push_back(isReached[cell] ? *measured[cell] : level(cell));
        m_support.push_back(isReached[cell] ? 1 : 0);
        if (isReached[cell]) {
            queue.push_back(cell);
        }
    }
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const Index from = queue[next];
        for (const CellKey step : kNeighbourCells) {
            if (const Index to = m_map.find(m_map.keys()[from] + step); to != kNoIndex && !isReached[to]) {
                isReached[to] = true;
                m_heights[to] += m_heights[from] - level(from);
                m_support[to] = kSupportPerStep * m_support[from];
                queue.push_back(to);
            }
        }
    }
}

GroundSample HeightGrid::at(Vec2d place) const {
    const CellKey first = cellAt(place - Vec2d{m_cellSize / 2, m_cellSize / 2}, m_cellSize);
    const Vec2d offset = (place - centreOf(first, m_cellSize)) * (1 / m_cellSize);
    const Vec2d share{std::clamp(offset.x, 0.0, 1.0), std::clamp(offset.y, 0.0, 1.0)};
    GroundSample sample{0, {}, 0};
    for (const CellKey corner : {CellKey{0, 0}, CellKey{1, 0}, CellKey{0, 1}, CellKey{1, 1}}) {
        const Index cell = m_map.find(first + corner);
        if (cell == kNoIndex) {
            return {m_fallback.at(place).z, m_fallback.slope, 0};
        }
        const Vec2d weight{corner.x == 1 ? share.x : 1 - share.x, corner.y == 1 ? share.y : 1 - share.y};
        const Vec2d gradient{(2 * corner.x - 1) * weight.y, (2 * corner.y - 1) * weight.x};
        sample.z += weight.x * weight.y * m_heights[cell];
        sample.slope = sample.slope + gradient * (m_heights[cell] / m_cellSize);
        sample.support += weight.x * weight.y * m_support[cell];
    }
    return sample;
}

} // namespace logos::segment::baselines
