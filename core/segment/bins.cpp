#include "core/segment/bins.h"

#include "core/segment/validate.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace logos::segment {
namespace {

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
Buffer<Index> zOrder(std::span<const CellKey> keys) {
    std::uint32_t usedBits = 0;
    for (const CellKey key : keys) {
        usedBits |= static_cast<std::uint32_t>(std::max(key.x, ~key.x) | std::max(key.y, ~key.y));
    }
    const std::int64_t bias = std::int64_t{1} << std::bit_width(usedBits);
    Buffer<std::uint64_t> codes(keys.size());
    std::ranges::transform(keys, codes.begin(),
                           [&](CellKey key) { return spreadBits(key.x + bias) | spreadBits(key.y + bias) << 1; });

    Buffer<Index> order(keys.size());
    Buffer<Index> sorted(keys.size());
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

/// The corners of the box in floats, which hold just the same points.
std::pair<Vec2f, Vec2f> cornersOf(const std::optional<Box2>& roi) {
    constexpr float kInfinity = std::numeric_limits<float>::infinity();
    const auto atLeast = [](double bound) {
        const auto nearest = static_cast<float>(bound);
        return nearest < bound ? std::nextafter(nearest, std::numeric_limits<float>::infinity()) : nearest;
    };
    if (!roi) {
        return {{-kInfinity, -kInfinity}, {kInfinity, kInfinity}};
    }
    return {{atLeast(roi->xMin), atLeast(roi->yMin)}, {-atLeast(-roi->xMax), -atLeast(-roi->yMax)}};
}

} // namespace

/// The consecutive rows that one thread bins. A cell's points end up in row order however the rows are shared out.
struct Bins::Share {
    std::span<const Vec3f> points;
    std::size_t firstRow = 0;
    CellMap cells;
    UnsetBuffer<Streak> streaks;
    std::size_t streakCount = 0;
    Buffer<Index> counts;     ///< Of its points in each of its cells.
    Buffer<Index> nextPlaces; ///< Where its next point in each of its cells goes.
};

Bins::Bins(std::span<const Vec3f> points, double cellSize, const std::optional<Box2>& roi, const Run& run)
    : m_cellSize(static_cast<float>(cellSize)) {
    std::vector<Share> shares(std::min({run.threadCount(), kMostShares, points.size() / kLeastShare + 1}));
    for (std::size_t i = 0; i < shares.size(); ++i) {
        const std::size_t first = points.size() * i / shares.size();
        shares[i].firstRow = first;
        shares[i].points = points.subspan(first, points.size() * (i + 1) / shares.size() - first);
        shares[i].streaks.resize(shares[i].points.size()); // On this thread, which has the workspace.
    }
    run.forEach(shares.size(), 1, [&](Index i) { countPoints(shares[i], roi, run); });
    placeShares(shares);

    m_axisLength = pointCount() + kMaxLanes;
    m_axes.resize(3 * m_axisLength);
    m_rows.resize(pointCount());
    run.forEach(shares.size(), 1, [&](Index i) {
        Share& share = shares[i];
        float* x = m_axes.data();
        copyStreaks(share.points, static_cast<Row>(share.firstRow), {share.streaks.data(), share.streakCount},
                    share.nextPlaces.data(), {x, x + m_axisLength, x + 2 * m_axisLength, m_rows.data()});
    });
    for (std::size_t axis = 0; axis < 3; ++axis) {
        std::fill_n(m_axes.data() + axis * m_axisLength + pointCount(), kMaxLanes, 0.0F);
    }
}

void Bins::countPoints(Share& share, const std::optional<Box2>& roi, const Run& run) const {
    const auto [low, high] = cornersOf(roi);
    Streaks found;
    for (std::size_t first = 0; first < share.points.size(); first += Streaks::kMostPoints) {
        run.checkStop();
        checkWindowCount(share.cells.size());
        findStreaks(share.points.subspan(first, std::min(Streaks::kMostPoints, share.points.size() - first)),
                    m_cellSize, low, high, found);
        share.counts.resize(share.cells.size() + found.count);
        Streak* streaks = &share.streaks[share.streakCount];
        share.streakCount += found.count;
        for (std::size_t i = 0; i < found.count; ++i) {
            streaks[i] = {kNoIndex, static_cast<Index>(found.starts[i + 1] - found.starts[i])};
            if (found.x[i] != kNoCoordinate) {
                streaks[i].cell = share.cells.findOrAdd({found.x[i], found.y[i]});
                share.counts[streaks[i].cell] += streaks[i].length;
            }
        }
    }
    share.counts.resize(share.cells.size());
}

void Bins::placeShares(std::span<Share> shares) {
    m_found = std::move(shares.front().cells);
    Buffer<Index> counts = shares.front().counts;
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
    m_keys.reserve(counts.size());
    m_starts.reserve(counts.size() + 1);
    m_starts.push_back(0);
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
    const std::int64_t columns = std::int64_t{east.x} - west.x + 3;
    const std::int64_t columnLength = std::int64_t{north.y} - south.y + 3;
    m_breadth = static_cast<std::size_t>(columnLength - 2);
    if (columns * columnLength > kMostEntriesForCell * std::ssize(m_keys)) {
        return;
    }
    m_corner = {west.x - 1, south.y - 1};
    m_columns = static_cast<std::uint32_t>(columns);
    m_columnLength = static_cast<std::uint32_t>(columnLength);
    m_table.assign(columns * columnLength, kNoIndex);
    for (Index cell = 0; cell < m_keys.size(); ++cell) {
        m_table[(m_keys[cell].x - m_corner.x) * columnLength + m_keys[cell].y - m_corner.y] = cell;
    }
}

} // namespace logos::segment
