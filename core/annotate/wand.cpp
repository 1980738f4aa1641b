#include "core/annotate/wand.h"

#include "core/cloud/neighbours.h"

#include <algorithm>

namespace logos::annotate {
namespace {

// All in metres.
constexpr float kReach = 10;       ///< From the click; a kerb or a wall is taken this far.
constexpr float kSnap = 0.25F;     ///< A click on the road this close to an obstacle means the obstacle.
constexpr float kCell = 0.04F;     ///< Denser points are handled as one.
constexpr float kTouch = 0.1F;     ///< Points this close belong together, whatever lies between.
constexpr float kWidestGap = 1.2F; ///< Between two scan lines on one obstacle.
constexpr float kHighestStep = 0.3F;
constexpr float kLargestStone = 2;
constexpr float kHighestStone = 0.5F;
constexpr float kJumpSpacing = 0.15F;
constexpr float kAboveKerbs = 0.25F; ///< Tall things are told apart from this height up.
constexpr float kLongestVehicle = 6.5F;
constexpr float kUnder = 0.1F; ///< A low point this near to a tall thing, seen from above, is its foot.
/// Heights count this little between tall things, since windows and the gaps between scan lines part a car's roof from
/// its body.
constexpr float kTallSquash = 0.4F;
/// The share of a gap that must be free of road. Its ends are not, as the two scan lines run on over the road.
constexpr float kClearShare = 0.8F;

/// Points thinned to the first in each cell.
class Thinned {
public:
    explicit Thinned(float cell) : m_cell(cell) {}

    /// The index of the point that stands for `offset`, which is measured from the click.
    Row add(Vec3f offset) {
        const auto part = [&](float value) {
            return static_cast<std::uint64_t>(std::llround(value / m_cell)) & 0xFFFFFU;
        };
        const auto [entry, isNew] = m_indices.try_emplace(
            part(offset.x) << 40U | part(offset.y) << 20U | part(offset.z), static_cast<Row>(m_points.size()));
        if (isNew) {
            m_points.push_back(offset);
        }
        return entry->second;
    }

    const std::vector<Vec3f>& points() const { return m_points; }

private:
    float m_cell;
    std::unordered_map<std::uint64_t, Row> m_indices;
    std::vector<Vec3f> m_points;
};

/// Spreads over points that touch, and across gaps in which the scan saw no road. No spacing of the scan is assumed:
/// in a dense one the road between two stones parts them, and in a sparse one nothing parts two scan lines.
class Growth {
public:
    /// Obstacle points have their signed distance as z, and road points zero.
    Growth(std::span<const Vec3f> obstacle, std::span<const Vec3f> road)
        : m_points(obstacle), m_near(obstacle, 2 * kTouch), m_far(obstacle, kWidestGap), m_road(road, kWidestGap / 2) {}

    std::vector<bool> from(Row seed, float widestGap) {
        m_taken.clear();
        m_isTaken.assign(m_points.size(), false);
        take(seed);
        Thinned jumped(kJumpSpacing);
        std::vector<Row> found;
        std::size_t next = 0;
        while (next < m_taken.size()) {
            const Vec3f point = m_points[m_taken[next++]];
            if (const std::size_t known = jumped.points().size(); jumped.add(point) < known) {
                continue;
            }
            m_far.within(point, widestGap, found);
            for (const Row other : found) {
                if (!m_isTaken[other] && isClear(point, m_points[other])) {
                    take(other);
                }
            }
        }
        return m_isTaken;
    }

    /// Whether what was last taken is no larger than a stone.
    bool isStoneSized() const {
        return std::ranges::all_of(m_taken, [&](Row taken) { return length(m_points[taken]) <= kLargestStone; });
    }

private:
    void take(Row first) {
        std::size_t next = m_taken.size();
        m_isTaken[first] = true;
        m_taken.push_back(first);
        for (; next < m_taken.size(); ++next) {
            m_near.within(m_points[m_taken[next]], kTouch, m_touching);
            for (const Row other : m_touching) {
                if (!m_isTaken[other]) {
                    m_isTaken[other] = true;
                    m_taken.push_back(other);
                }
            }
        }
    }

    bool isClear(Vec3f from, Vec3f to) const {
        const Vec2f middle = (from.xy() + to.xy()) * 0.5F;
        return std::abs(to.z - from.z) <= kHighestStep &&
               !m_road.nearest({middle.x, middle.y, 0}, kClearShare * length(to.xy() - from.xy()) / 2);
    }

    std::span<const Vec3f> m_points;
    NeighbourGrid m_near;
    NeighbourGrid m_far;
    NeighbourGrid m_road;
    std::vector<bool> m_isTaken;
    std::vector<Row> m_taken;
    std::vector<Row> m_touching;
};

// A stone's shadow is a gap without road too, and may reach the kerb behind it. So where the growth runs far, a
// stone that stands alone at narrower gaps is what was meant.
std::vector<bool> growStone(Growth& growth, Row seed) {
    std::vector<bool> widest = growth.from(seed, kWidestGap);
    if (growth.isStoneSized()) {
        return widest;
    }
    for (const float gap : {kWidestGap / 2, kWidestGap / 4}) {
        std::vector<bool> narrower = growth.from(seed, gap);
        if (growth.isStoneSized()) {
            return narrower;
        }
    }
    return widest;
}

/// The points that steps of `link` lead to from the first; nothing when those reach beyond `limit`.
std::optional<std::vector<bool>> floodWithin(std::span<const Vec3f> points, float link, float limit) {
    const NeighbourGrid grid(points, 2 * link);
    std::vector<bool> isTaken(points.size());
    std::vector<Row> waiting{0};
    std::vector<Row> near;
    Thinned visited(link / 3);
    isTaken.front() = true;
    while (!waiting.empty()) {
        const Vec3f point = points[waiting.back()];
        waiting.pop_back();
        if (length(point.xy()) > limit) {
            return std::nullopt;
        }
        if (const std::size_t known = visited.points().size(); visited.add(point) < known) {
            continue;
        }
        grid.within(point, link, near);
        for (const Row other : near) {
            if (!isTaken[other]) {
                isTaken[other] = true;
                waiting.push_back(other);
            }
        }
    }
    return isTaken;
}

/// The lowest point above the kerbs on what was clicked, if that goes on up past any stone.
std::optional<Row> findTallSeed(const Canvas& canvas, Row clicked) {
    if (canvas.distance[clicked] > kHighestStone) {
        return clicked;
    }
    std::optional<Row> seed;
    bool isTall = false;
    for (Row row = 0; row < canvas.points.size(); ++row) {
        const float height = canvas.distance[row];
        if (height > kAboveKerbs && height < 2 * kHighestStone &&
            length((canvas.points[row] - canvas.points[clicked]).xy()) < kJumpSpacing) {
            isTall = isTall || height > kHighestStone;
            seed = !seed || height < canvas.distance[*seed] ? row : seed;
        }
    }
    return isTall ? seed : std::nullopt;
}

// A pavement joins all that stands on it, so it is left out, and the feet are added afterwards.
std::vector<Row> growTall(const Canvas& canvas, const Limits& limits, Row seed, float threshold) {
    const auto placeOf = [&](Row row) {
        const Vec2f offset = (canvas.points[row] - canvas.points[seed]).xy();
        return Vec3f{offset.x, offset.y, canvas.distance[row] * kTallSquash};
    };
    Thinned tall(kCell);
    tall.add(placeOf(seed));
    std::vector<std::pair<Row, Row>> members;
    std::vector<Row> low;
    for (Row row = 0; row < canvas.points.size(); ++row) {
        if (canvas.distance[row] > threshold && length(placeOf(row)) <= kReach && limits.shows(canvas, row)) {
            canvas.distance[row] > kAboveKerbs ? static_cast<void>(members.emplace_back(row, tall.add(placeOf(row))))
                                               : low.push_back(row);
        }
    }
    std::optional<std::vector<bool>> isTaken;
    for (const float link : {0.45F, 0.3F, 0.2F}) {
        isTaken = isTaken ? isTaken : floodWithin(tall.points(), link, kLongestVehicle);
    }
    isTaken = isTaken ? isTaken : floodWithin(tall.points(), 0.3F, 2 * kReach); // A wall or a hedge.

    std::vector<Row> rows;
    std::vector<Vec3f> outline;
    for (const auto& [row, index] : members) {
        if ((*isTaken)[index]) {
            rows.push_back(row);
            if (const Vec3f place = placeOf(row); canvas.distance[row] < kHighestStone) {
                outline.push_back({place.x, place.y, 0});
            }
        }
    }
    const NeighbourGrid above(outline, 2 * kUnder);
    std::ranges::copy_if(low, std::back_inserter(rows), [&](Row row) {
        return above.nearest({placeOf(row).x, placeOf(row).y, 0}, kUnder).has_value();
    });
    std::erase_if(rows, [&](Row row) { return !limits.allows(canvas, row); });
    std::ranges::sort(rows);
    return rows;
}

std::optional<Row> findSeed(const Canvas& canvas, const Limits& limits, Row clicked, float threshold) {
    if (std::abs(canvas.distance[clicked]) > threshold) {
        return clicked;
    }
    std::optional<Row> seed;
    float least = kSnap;
    for (Row row = 0; row < canvas.points.size(); ++row) {
        if (std::abs(canvas.distance[row]) > threshold && limits.shows(canvas, row)) {
            if (const float gap = length(canvas.points[row] - canvas.points[clicked]); gap < least) {
                least = gap;
                seed = row;
            }
        }
    }
    return seed;
}

} // namespace

std::vector<Row> growObstacle(const Canvas& canvas, const Limits& limits, Row clicked, float threshold) {
    const std::optional<Row> seed =
        canvas.distance.empty() ? std::nullopt : findSeed(canvas, limits, clicked, threshold);
    if (!seed) {
        return {};
    }
    if (const std::optional<Row> tall = canvas.distance[*seed] > 0 ? findTallSeed(canvas, *seed) : std::nullopt) {
        return growTall(canvas, limits, *tall, threshold);
    }
    const float sign = canvas.distance[*seed] > 0 ? 1.0F : -1.0F;
    const Vec2f centre = canvas.points[*seed].xy();
    Thinned obstacle(kCell);
    Thinned road(kCell);
    const Row first = obstacle.add({0, 0, sign * canvas.distance[*seed]});
    std::vector<std::pair<Row, Row>> members;
    for (Row row = 0; row < canvas.points.size(); ++row) {
        const Vec2f offset = canvas.points[row].xy() - centre;
        const float height = sign * canvas.distance[row];
        if (!(dot(offset, offset) <= kReach * kReach)) {
            continue;
        }
        if (std::abs(height) <= threshold) {
            road.add({offset.x, offset.y, 0});
        } else if (height > threshold && height <= (sign > 0 ? 2 * kHighestStone : kReach) &&
                   limits.shows(canvas, row)) {
            members.emplace_back(row, obstacle.add({offset.x, offset.y, height}));
        }
    }
    Growth growth(obstacle.points(), road.points());

    const std::vector<bool> isTaken = sign > 0 ? growStone(growth, first) : growth.from(first, kWidestGap);
    std::vector<Row> rows;
    for (const auto& [row, index] : members) {
        if (isTaken[index]) {
            rows.push_back(row);
        }
    }
    return rows;
}

bool isLargerThanAStone(std::span<const Vec3f> points, std::span<const Row> rows) {
    return std::ranges::any_of(rows, [&](Row row) {
        const Vec3f offset = points[row] - points[rows.front()];
        return length(offset.xy()) > kLargestStone || std::abs(offset.z) > 2 * kHighestStone;
    });
}

} // namespace logos::annotate
