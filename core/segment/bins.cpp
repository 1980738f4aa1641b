#include "core/segment/bins.h"

#include "core/segment/validate.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace logos::segment {
namespace {

constexpr std::size_t kBatch = 1024;
constexpr std::size_t kLeastShare = 8192; ///< In points.
constexpr std::size_t kMostShares = 4;    ///< Each may meet every cell, and one thread merges their cells.

std::uint64_t spreadBits(std::uint64_t bits) {
    bits = (bits | bits << 16) & 0x0000FFFF0000FFFFULL;
    bits = (bits | bits << 8) & 0x00FF00FF00FF00FFULL;
    bits = (bits | bits << 4) & 0x0F0F0F0F0F0F0F0FULL;
    bits = (bits | bits << 2) & 0x3333333333333333ULL;
    return (bits | bits << 1) & 0x5555555555555555ULL;
}

/// The keys' indices along the Z-order curve, by a radix sort over only as many bits as the keys use.
std::vector<Index> zOrder(std::span<const CellKey> keys) {
    std::uint32_t usedBits = 0;
    for (const CellKey key : keys) {
        usedBits |= static_cast<std::uint32_t>(std::max(key.x, ~key.x) | std::max(key.y, ~key.y));
    }
    const std::int64_t bias = std::int64_t{1} << std::bit_width(usedBits);
    std::vector<std::uint64_t> codes(keys.size());
    std::ranges::transform(keys, codes.begin(),
                           [&](CellKey key) { return spreadBits(key.x + bias) | spreadBits(key.y + bias) << 1; });

    std::vector<Index> order(keys.size());
    std::vector<Index> sorted(keys.size());
    std::iota(order.begin(), order.end(), Index{0});
    for (int shift = 0; bias >> (shift / 2) != 0; shift += 8) {
        std::array<Index, 256> places{};
        for (const std::uint64_t code : codes) {
            ++places[code >> shift & 0xFF];
        }
        std::exclusive_scan(places.begin(), places.end(), places.begin(), Index{0});
        for (const Index index : order) {
            sorted[places[codes[index] >> shift & 0xFF]++] = index;
        }
        order.swap(sorted);
    }
    return order;
}

} // namespace

/// The consecutive rows that one thread bins. A cell's points end up in row order however the rows are shared out.
struct Bins::Share {
    std::span<const Vec3f> points;
    std::size_t firstRow = 0;
    CellMap cells;
    std::unique_ptr<Index[]> cellOfPoint;
    std::vector<Index> counts;     ///< Of its points in each of its cells.
    std::vector<Index> nextPlaces; ///< Where its next point in each of its cells goes.
};

Bins::Bins(std::span<const Vec3f> points, double cellSize, const std::optional<Box2>& roi, const Run& run)
    : m_cellSize(static_cast<float>(cellSize)) {
    std::vector<Share> shares(std::min({run.threadCount(), kMostShares, points.size() / kLeastShare + 1}));
    run.forEach(shares.size(), 1, [&](std::size_t i) {
        const std::size_t first = points.size() * i / shares.size();
        shares[i].firstRow = first;
        shares[i].points = points.subspan(first, points.size() * (i + 1) / shares.size() - first);
        countPoints(shares[i], roi, run);
    });
    placeShares(shares);

    m_axisLength = pointCount() + kMaxLanes;
    m_axes = std::make_unique_for_overwrite<float[]>(3 * m_axisLength);
    m_rows = std::make_unique_for_overwrite<Row[]>(pointCount());
    run.forEach(shares.size(), 1, [&](Index i) { copyPoints(shares[i], run); });
    for (std::size_t axis = 0; axis < 3; ++axis) {
        std::fill_n(m_axes.get() + axis * m_axisLength + pointCount(), kMaxLanes, 0.0F);
    }
    clampCoordinates({m_axes.get(), 3 * m_axisLength});
}

void Bins::countPoints(Share& share, const std::optional<Box2>& roi, const Run& run) const {
    share.cellOfPoint = std::make_unique_for_overwrite<Index[]>(share.points.size());
    std::array<CellKey, kBatch> keys;
    for (std::size_t first = 0; first < share.points.size(); first += kBatch) {
        run.checkStop();
        const auto batch = share.points.subspan(first, std::min(kBatch, share.points.size() - first));
        checkWindowCount(share.counts.size());
        findCells(batch, m_cellSize, keys.data());
        for (std::size_t i = 0; i < batch.size(); ++i) {
            if (keys[i].x == kNoCoordinate || (roi && !roi->contains({batch[i].x, batch[i].y}))) {
                share.cellOfPoint[first + i] = kNoIndex;
                continue;
            }
            const Index cell = share.cells.findOrAdd(keys[i]);
            if (cell == share.counts.size()) {
                share.counts.push_back(0);
            }
            ++share.counts[cell];
            share.cellOfPoint[first + i] = cell;
        }
    }
}

void Bins::placeShares(std::span<Share> shares) {
    m_found = std::move(shares.front().cells);
    std::vector<Index> counts = shares.front().counts;
    shares.front().nextPlaces.resize(counts.size());
    for (Share& share : shares.subspan(1)) {
        for (Index own = 0; own < share.counts.size(); ++own) {
            const Index found = m_found.findOrAdd(share.cells.keys()[own]);
            counts.resize(m_found.size());
            share.nextPlaces.push_back(counts[found]); // Within the cell, until the cells have their order.
            counts[found] += share.counts[own];
        }
    }
    checkWindowCount(counts.size());
    orderCells(counts);
    tabulateCells();
    for (Share& share : shares) {
        for (Index own = 0; own < share.counts.size(); ++own) {
            share.nextPlaces[own] += m_starts[&share == shares.data() ? m_ordered[own] : find(share.cells.keys()[own])];
        }
    }
}

void Bins::orderCells(std::span<const Index> counts) {
    m_ordered.resize(counts.size());
    m_starts = {0};
    for (const Index found : zOrder(m_found.keys())) {
        m_ordered[found] = static_cast<Index>(m_keys.size());
        m_keys.push_back(m_found.keys()[found]);
        m_starts.push_back(m_starts.back() + counts[found]);
    }
}

void Bins::tabulateCells() {
    constexpr std::int64_t kMostEntriesForCell = 16;
    if (m_keys.empty()) {
        return;
    }
    const auto [west, east] = std::ranges::minmax(m_keys, {}, &CellKey::x);
    const auto [south, north] = std::ranges::minmax(m_keys, {}, &CellKey::y);
    const std::int64_t columns = std::int64_t{east.x} - west.x + 1;
    const std::int64_t columnLength = std::int64_t{north.y} - south.y + 1;
    if (columns * columnLength > kMostEntriesForCell * std::ssize(m_keys)) {
        return;
    }
    m_corner = {west.x, south.y};
    m_columns = static_cast<std::uint32_t>(columns);
    m_columnLength = static_cast<std::uint32_t>(columnLength);
    m_table.assign(columns * columnLength, kNoIndex);
    for (Index cell = 0; cell < m_keys.size(); ++cell) {
        m_table[(m_keys[cell].x - west.x) * columnLength + m_keys[cell].y - south.y] = cell;
    }
}

void Bins::copyPoints(Share& share, const Run& run) {
    const std::span<const Vec3f> points = share.points;
    float* x = m_axes.get();
    float* y = x + m_axisLength;
    float* z = y + m_axisLength;
    for (std::size_t first = 0; first < points.size(); first += kBatch) {
        run.checkStop();
        for (std::size_t i = first; i < std::min(first + kBatch, points.size()); ++i) {
            if (const Index cell = share.cellOfPoint[i]; cell != kNoIndex) {
                const Index place = share.nextPlaces[cell]++;
                x[place] = points[i].x;
                y[place] = points[i].y;
                z[place] = points[i].z;
                m_rows[place] = static_cast<Row>(share.firstRow + i);
            }
        }
    }
}

} // namespace logos::segment
