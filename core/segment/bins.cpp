#include "core/segment/bins.h"

#include "core/segment/validate.h"

#include <algorithm>
#include <array>

namespace logos {
namespace {

constexpr std::size_t kBatch = 1024;

std::uint64_t spreadBits(std::int32_t coordinate) {
    std::uint64_t bits = static_cast<std::uint32_t>(coordinate) ^ 0x80000000U;
    bits = (bits | bits << 16) & 0x0000FFFF0000FFFFULL;
    bits = (bits | bits << 8) & 0x00FF00FF00FF00FFULL;
    bits = (bits | bits << 4) & 0x0F0F0F0F0F0F0F0FULL;
    bits = (bits | bits << 2) & 0x3333333333333333ULL;
    return (bits | bits << 1) & 0x5555555555555555ULL;
}

} // namespace

Bins::Bins(std::span<const Vec3f> points, double cellSize, const std::optional<Box2>& roi, const Run& run)
    : m_cellSize(static_cast<float>(cellSize)) {
    const auto foundCells = std::make_unique_for_overwrite<Index[]>(points.size());
    std::vector<Index> counts;
    std::array<CellKey, kBatch> keys;
    for (std::size_t first = 0; first < points.size(); first += kBatch) {
        run.checkStop();
        const auto batch = points.subspan(first, std::min(kBatch, points.size() - first));
        checkWindowCount(counts.size());
        findCells(batch, m_cellSize, keys.data());
        for (std::size_t i = 0; i < batch.size(); ++i) {
            if (keys[i].x == kNoCoordinate || (roi && !roi->contains({batch[i].x, batch[i].y}))) {
                foundCells[first + i] = kNoIndex;
                continue;
            }
            const Index cell = m_found.findOrAdd(keys[i]);
            if (cell == counts.size()) {
                counts.push_back(0);
            }
            ++counts[cell];
            foundCells[first + i] = cell;
        }
    }
    orderCells(counts);
    copyPoints(points, foundCells.get(), run);
}

void Bins::orderCells(std::span<const Index> counts) {
    std::vector<std::pair<std::uint64_t, Index>> order;
    order.reserve(counts.size());
    for (const CellKey key : m_found.keys()) {
        order.emplace_back(spreadBits(key.x) | spreadBits(key.y) << 1, static_cast<Index>(order.size()));
    }
    std::ranges::sort(order);
    m_ordered.resize(order.size());
    m_starts = {0};
    for (const auto& [code, found] : order) {
        m_ordered[found] = static_cast<Index>(m_keys.size());
        m_keys.push_back(m_found.keys()[found]);
        m_starts.push_back(m_starts.back() + counts[found]);
    }
}

void Bins::copyPoints(std::span<const Vec3f> points, const Index* foundCells, const Run& run) {
    m_axisLength = pointCount() + kMaxLanes;
    m_axes = std::make_unique_for_overwrite<float[]>(3 * m_axisLength);
    m_rows = std::make_unique_for_overwrite<Row[]>(pointCount());
    float* x = m_axes.get();
    float* y = x + m_axisLength;
    float* z = y + m_axisLength;
    std::vector<Index> next(cellCount());
    std::ranges::transform(m_ordered, next.begin(), [&](Index cell) { return m_starts[cell]; });
    for (std::size_t first = 0; first < points.size(); first += kBatch) {
        run.checkStop();
        for (std::size_t row = first; row < std::min(first + kBatch, points.size()); ++row) {
            if (foundCells[row] != kNoIndex) {
                const Index place = next[foundCells[row]]++;
                x[place] = points[row].x;
                y[place] = points[row].y;
                z[place] = points[row].z;
                m_rows[place] = static_cast<Row>(row);
            }
        }
    }
    for (float* axis : {x, y, z}) {
        std::fill_n(axis + pointCount(), kMaxLanes, 0.0F);
    }
    clampCoordinates({x, 3 * m_axisLength});
}

} // namespace logos
