#include "core/drive/movers.h"

#include "core/drive/scan_features.h"

namespace logos::drive {
namespace {

constexpr float kBodyCell = 0.25F;
constexpr int kBodyCells = 512;
constexpr int kBodyLink = 2; ///< Cells.
constexpr float kFloorCell = 1;

// Heights over the ground, in metres.
constexpr float kLowestFoot = 0.03F;
constexpr float kLowestBody = 0.35F;
constexpr float kUnderBranches = 2;
constexpr float kTallestBody = 4.2F;

constexpr float kOwnVehicleReach = 3; ///< From the scanner.
constexpr float kLongestBody = 20;
constexpr float kShortestBody = 0.6F; ///< What is lower may be a stone, however other scans see it.
constexpr std::size_t kBodySamples = 48;

Vec2f bodyCorner(Vec3f eye) {
    return eye.xy() - Vec2f{1, 1} * (kBodyCell * kBodyCells / 2);
}

/// Over the fitted road where that is known, and elsewhere over the lowest ground nearby. NaN out of reach.
std::vector<float> heightsOverGround(const Scan& scan, Vec3f eye) {
    constexpr std::uint8_t kKnownRoad = 128;
    const std::vector<Vec3f>& points = scan.frame->cloud.points;
    const segment::Segmentation& result = *scan.result;
    constexpr auto side = static_cast<int>(kBodyCells * kBodyCell / kFloorCell);
    Raster<float> lowest(bodyCorner(eye), kFloorCell, side, std::numeric_limits<float>::max());
    std::vector<Index> cells(points.size());
    for (Row row = 0; row < points.size(); ++row) {
        if (cells[row] = lowest.find(points[row].xy(), 1); cells[row] != kNoIndex) {
            // Reflections lie under the road.
            const float sunk = result.foundRoad && result.distance[row] < 0 ? result.distance[row] : 0;
            lowest[cells[row]] = std::min(lowest[cells[row]], points[row].z - sunk);
        }
    }
    Raster<float> floor = lowest;
    for (Index cell = side + 1; cell + side + 1 < floor.size(); ++cell) {
        lowest.around(cell, 1, [&](Index other) { floor[cell] = std::min(floor[cell], lowest[other]); });
    }
    std::vector<float> heights(points.size(), std::numeric_limits<float>::quiet_NaN());
    for (Row row = 0; row < points.size(); ++row) {
        if (cells[row] != kNoIndex) {
            const bool isOverRoad = result.surface && result.support[row] >= kKnownRoad;
            heights[row] = isOverRoad ? result.distance[row] : points[row].z - floor[cells[row]];
        }
    }
    return heights;
}

/// Numbers the groups of `cells` in `owners`, where they are all `unowned`, and returns how many there are. The cells
/// of a group that is too long are left with no owner.
Index numberGroups(std::span<const Index> cells, Raster<Index>& owners, Index unowned) {
    Index count = 0;
    std::vector<Index> group;
    for (const Index start : cells) {
        if (owners[start] != unowned) {
            continue;
        }
        group = {start};
        owners[start] = count;
        Vec2f low = owners.cornerOf(start);
        Vec2f high = low;
        for (std::size_t next = 0; next < group.size(); ++next) {
            const Vec2f place = owners.cornerOf(group[next]);
            low = {std::min(low.x, place.x), std::min(low.y, place.y)};
            high = {std::max(high.x, place.x), std::max(high.y, place.y)};
            owners.around(group[next], kBodyLink, [&](Index other) {
                if (owners[other] == unowned) {
                    owners[other] = count;
                    group.push_back(other);
                }
            });
        }
        if (length(high - low) <= kLongestBody) {
            ++count;
        } else {
            std::ranges::for_each(group, [&](Index cell) { owners[cell] = kNoIndex; });
        }
    }
    return count;
}

void sampleBody(Body& body, std::span<const Vec3f> points, Vec3f eye) {
    const std::size_t count = std::min(body.rows.size(), kBodySamples);
    for (std::size_t i = 0; i < count; ++i) {
        body.samples.push_back(points[body.rows[i * body.rows.size() / count]]);
        body.isAllNearScanner = body.isAllNearScanner && length((body.samples.back() - eye).xy()) < kOwnVehicleReach;
        body.offset = body.offset + (body.samples.back() - eye) * (1 / static_cast<float>(count));
    }
}

} // namespace

Bodies findBodies(const Scan& scan, Vec3f eye) {
    const std::vector<Vec3f>& points = scan.frame->cloud.points;
    const std::vector<float> heights = heightsOverGround(scan, eye);
    Bodies bodies{{}, {bodyCorner(eye), kBodyCell, kBodyCells}};
    constexpr Index kUnowned = kNoIndex - 1;
    Raster<Index> owners(bodyCorner(eye), kBodyCell, kBodyCells, kNoIndex);
    std::vector<std::pair<Row, Index>> raised;
    std::vector<Index> standing;
    for (Row row = 0; row < points.size(); ++row) {
        const float height = heights[row];
        if (length((points[row] - eye).xy()) < kOwnVehicleReach &&
            (scan.result->foundRoad ? scan.result->distance[row] : height) > kLowestBody) {
            bodies.nearScanner.push_back(row);
        }
        const Index cell =
            height > kLowestFoot && height < kTallestBody ? owners.find(points[row].xy(), kBodyLink) : kNoIndex;
        if (cell == kNoIndex) {
            continue;
        }
        raised.emplace_back(row, cell);
        if (height >= kLowestBody && height < kUnderBranches && owners[cell] == kNoIndex) {
            owners[cell] = kUnowned;
            standing.push_back(cell);
        }
    }
    bodies.all.resize(numberGroups(standing, owners, kUnowned));
    // A wheel or a foot may stick out from under its body, and a roof lies inside the walls.
    for (const Index cell : standing) {
        owners.around(cell, 1, [&](Index other) { owners[other] = std::min(owners[other], owners[cell]); });
    }
    std::vector<float> tops(bodies.all.size());
    for (const auto& [row, cell] : raised) {
        if (const Index owner = owners[cell];
            owner != kNoIndex && heights[row] >= kLowestBody && heights[row] < kUnderBranches) {
            bodies.all[owner].rows.push_back(row);
            tops[owner] = std::max(tops[owner], heights[row]);
        }
    }
    for (std::size_t body = 0; body < tops.size(); ++body) {
        if (tops[body] > kShortestBody) {
            sampleBody(bodies.all[body], points, eye);
        }
    }
    for (const auto& [row, cell] : raised) {
        const Index owner = owners[cell];
        const float top = owner == kNoIndex ? 0 : tops[owner];
        if (heights[row] < kLowestBody && top > kShortestBody) {
            bodies.all[owner].feet.emplace_back(row, heights[row]);
        } else if (heights[row] < kLowestBody) {
            bodies.relief[cell] = std::max(bodies.relief[cell], static_cast<std::uint8_t>(100 * heights[row]));
        } else if (heights[row] >= kUnderBranches && top > 0.93F * kUnderBranches) {
            bodies.all[owner].rows.push_back(row); // It reaches up to there: a lorry, and not a car under a tree.
        }
    }
    std::erase_if(bodies.all, [](const Body& body) { return body.samples.empty(); });
    return bodies;
}

void hear(const Witness& witness, const Bodies& bodies, std::span<Testimony> testimonies) {
    constexpr int kFewestViews = 4;
    for (std::size_t index = 0; index < bodies.all.size(); ++index) {
        const Body& body = bodies.all[index];
        Testimony& testimony = testimonies[index];
        int empty = 0;
        int filled = 0;
        for (const Vec3f sample : body.samples) {
            const Occupancy view = witness.ranges.at(carried(witness.fromOwn, sample));
            empty += view == Occupancy::Empty ? 1 : 0;
            filled += view == Occupancy::Filled ? 1 : 0;
        }
        if (filled >= kFewestViews && filled > 8 * empty) {
            ++testimony.stayed;
        } else if (empty >= kFewestViews && empty > filled && std::ptrdiff_t{5} * empty > std::ssize(body.samples)) {
            ++testimony.gone;
        }
    }
}

bool mayBeTheSame(const Body& body, const Body& other) {

    constexpr float kNearlyInStep = 1.5F;
    const auto [fewer, more] = std::minmax({body.rows.size(), other.rows.size()});
    return length(body.offset - other.offset) < kNearlyInStep && 2 * fewer > more;
}

void flagBody(const Body& body, const Cloud& cloud, std::span<const Witness> witnesses,
              std::span<annotate::Motion> flags) {
    constexpr float kClearOfGround = 0.05F;
    for (const Row row : body.rows) {
        flags[row] = body.isAllNearScanner ? std::max(flags[row], annotate::Motion::Moved) : annotate::Motion::Moved;
    }
    for (const auto& [row, height] : body.feet) {
        std::uint8_t ground = 0;
        for (const Witness& witness : witnesses) {
            const Raster<std::uint8_t>& relief = witness.bodies.relief;
            if (const Index cell = relief.find(carried(witness.fromOwn, cloud.points[row]).xy(), 1); cell != kNoIndex) {
                relief.around(cell, 1, [&](Index other) { ground = std::max(ground, relief[other]); });
            }
        }
        flags[row] = height > 0.01F * static_cast<float>(ground) + kClearOfGround ? annotate::Motion::Moved
                                                                                  : annotate::Motion::Stayed;
    }
}

void flagOwnVehicle(const Bodies& bodies, std::span<const Testimony> testimonies, const Cloud& cloud,
                    std::span<const Witness> witnesses, annotate::Motion flag, std::span<annotate::Motion> flags) {
    constexpr std::size_t kSpeck = 20; // Points. So near the scanner, even a thin post has more.
    for (const Row row : bodies.nearScanner) {
        const auto count = [&](Occupancy said) {
            return std::ranges::count_if(witnesses, [&](const Witness& witness) {
                return witness.ranges.at(carried(witness.fromOwn, cloud.points[row])) == said;
            });
        };
        if (count(Occupancy::Empty) > count(Occupancy::Filled)) {
            flags[row] = flag;
        }
    }
    // Its place may lie where no other scan can see, under their lowest beams.
    for (std::size_t i = 0; i < bodies.all.size() && !witnesses.empty(); ++i) {
        if (const Body& body = bodies.all[i];
            body.isAllNearScanner && body.rows.size() < kSpeck && testimonies[i].stayed < 2) {
            std::ranges::for_each(body.rows, [&](Row row) { flags[row] = flag; });
        }
    }
}

} // namespace logos::drive
