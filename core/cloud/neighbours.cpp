#include "core/cloud/neighbours.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace logos {
namespace {

constexpr int kAxisBits = 21;
constexpr std::int64_t kAxisCells = std::int64_t{1} << kAxisBits;

std::int64_t cellOf(double coordinate, float cellSize) {
    return static_cast<std::int64_t>(std::floor(std::clamp(coordinate / cellSize, -1e15, 1e15)));
}

// Far cells wrap onto near ones, which costs a few distance tests and never a wrong answer.
std::uint64_t cellKey(std::int64_t x, std::int64_t y, std::int64_t z) {
    const auto wrapped = [](std::int64_t cell) { return static_cast<std::uint64_t>(cell & (kAxisCells - 1)); };
    return wrapped(x) << (2 * kAxisBits) | wrapped(y) << kAxisBits | wrapped(z);
}

std::vector<Row> firstRows(std::size_t count) {
    std::vector<Row> rows(count);
    std::iota(rows.begin(), rows.end(), Row{0});
    return rows;
}

} // namespace

NeighbourGrid::NeighbourGrid(std::span<const Vec3f> points, float cellSize)
    : NeighbourGrid(points, firstRows(points.size()), cellSize) {}

NeighbourGrid::NeighbourGrid(std::span<const Vec3f> points, std::span<const Row> rows, float cellSize)
    : m_cellSize(cellSize) {
    Buffer<std::pair<Row, Range*>> homes;
    homes.reserve(rows.size());
    for (const Row row : rows) {
        if (const Vec3f p = points[row]; isValid(p)) {
            Range& cell = m_cells[cellKey(cellOf(p.x, cellSize), cellOf(p.y, cellSize), cellOf(p.z, cellSize))];
            ++cell.end;
            homes.emplace_back(row, &cell);
        }
    }
    std::uint32_t next = 0;
    for (auto& [key, cell] : m_cells) {
        const std::uint32_t count = cell.end;
        cell = {next, next};
        next += count;
    }
    m_entries.resize(homes.size());
    for (const auto& [row, cell] : homes) {
        m_entries[cell->end++] = {points[row], row};
    }
}

template <typename Visitor>
void NeighbourGrid::visit(Vec3f centre, float radius, Visitor visitor) const {
    const auto scan = [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i) {
            const Vec3f offset = m_entries[i].point - centre;
            if (const float squared = dot(offset, offset); squared <= radius * radius) {
                visitor(m_entries[i].row, squared);
            }
        }
    };
    if (!isValid(centre) || !(radius >= 0)) {
        return;
    }
    if (const double across = 2.0 * radius / m_cellSize + 1;
        across * across * across > static_cast<double>(m_entries.size())) {
        scan(0, m_entries.size());
        return;
    }
    const auto first = [&](double value) { return cellOf(value - radius, m_cellSize); };
    const auto last = [&](double value) { return cellOf(value + radius, m_cellSize); };
    const Vec3<std::int64_t> low{first(centre.x), first(centre.y), first(centre.z)};
    const Vec3<std::int64_t> high{last(centre.x), last(centre.y), last(centre.z)};
    for (std::int64_t x = low.x; x <= high.x; ++x) {
        for (std::int64_t y = low.y; y <= high.y; ++y) {
            for (std::int64_t z = low.z; z <= high.z; ++z) {
                if (const auto cell = m_cells.find(cellKey(x, y, z)); cell != m_cells.end()) {
                    scan(cell->second.begin, cell->second.end);
                }
            }
        }
    }
}

void NeighbourGrid::within(Vec3f centre, float radius, std::vector<Row>& found) const {
    found.clear();
    visit(centre, radius, [&](Row row, float) { found.push_back(row); });
}

std::optional<Row> NeighbourGrid::nearest(Vec3f centre, float radius) const {
    std::optional<Row> best;
    float least = std::numeric_limits<float>::infinity();
    visit(centre, radius, [&](Row row, float squared) {
        if (squared < least || (squared == least && row < best)) {
            least = squared;
            best = row;
        }
    });
    return best;
}

} // namespace logos
