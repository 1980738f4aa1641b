#include "core/analysis/clusters.h"

#include "core/cloud/cell_map.h"
#include "core/cloud/spread.h"

#include <algorithm>

namespace logos::analysis {
namespace {

constexpr int kCellsPerLink = 2;

struct Cell {
    Vec2d sum;
    double count = 0;
    Index group = kNoIndex;

    Vec2d centre() const { return sum * (1 / count); }
};

void flood(const CellMap& map, Buffer<Cell>& cells, Index start, Index group, float link) {
    std::vector<Index> waiting{start};
    cells[start].group = group;
    while (!waiting.empty()) {
        const Index from = waiting.back();
        waiting.pop_back();
        for (int y = -kCellsPerLink; y <= kCellsPerLink; ++y) {
            for (int x = -kCellsPerLink; x <= kCellsPerLink; ++x) {
                const Index to = map.find(map.keys()[from] + CellKey{x, y});
                if (to != kNoIndex && cells[to].group == kNoIndex &&
                    length(cells[to].centre() - cells[from].centre()) <= link) {
                    cells[to].group = group;
                    waiting.push_back(to);
                }
            }
        }
    }
}

} // namespace

std::vector<std::vector<Row>> clusterRows(const Cloud& cloud, std::span<const Row> rows, float link) {
    CellMap map;
    Buffer<Cell> cells;
    Buffer<Index> homes;
    for (const Row row : rows) {
        const Vec2d place = toDouble(cloud.points[row]).xy();
        homes.push_back(map.findOrAdd(cellAt(place, link / kCellsPerLink)));
        cells.resize(map.size());
        cells[homes.back()].sum = cells[homes.back()].sum + place;
        ++cells[homes.back()].count;
    }
    std::vector<std::vector<Row>> groups;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (cells[homes[i]].group == kNoIndex) {
            flood(map, cells, homes[i], static_cast<Index>(groups.size()), link);
            groups.emplace_back();
        }
        groups[cells[homes[i]].group].push_back(rows[i]);
    }
    return groups;
}

Footprint footprintOf(const Cloud& cloud, std::span<const Row> rows) {
    std::vector<Vec3f> points(rows.size());
    std::ranges::transform(rows, points.begin(), [&](Row row) { return cloud.points[row]; });
    const Spread spread = spreadOf(points);
    Box2 bounds;
    for (const Vec3f point : points) {
        const Vec2d offset = spread.toAxes(toDouble(point).xy());
        bounds = {std::min(bounds.xMin, offset.x), std::max(bounds.xMax, offset.x), std::min(bounds.yMin, offset.y),
                  std::max(bounds.yMax, offset.y)};
    }
    const Vec2d shift =
        spread.along * ((bounds.xMin + bounds.xMax) / 2) + spread.across() * ((bounds.yMin + bounds.yMax) / 2);
    const auto [width, length] = std::minmax({bounds.xMax - bounds.xMin, bounds.yMax - bounds.yMin});
    return {cloud.origin + spread.mean + Vec3d{shift.x, shift.y, 0}, length, width};
}

} // namespace logos::analysis
