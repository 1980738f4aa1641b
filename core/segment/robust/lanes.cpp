#include "core/segment/robust/lanes.h"

#include <numbers>

namespace logos::segment::robust {
namespace {

constexpr std::size_t kRayCount = 48;
constexpr Index kSizeableRegion = 8;
constexpr float kMostMismatch = 0.5F; ///< Where a ray passes from one region into the next.

// Lengths in units.
constexpr float kLongestRay = 35;
constexpr float kLongestBlockage = 3;
constexpr float kShortRun = 5;
constexpr float kLongRun = 18;

/// The flat patches that a straight drive from the scanner passes over.
struct Ray {
    std::vector<Index> cells;
    float length = 0; ///< In units.
};

/// From 0 for a run that a sidewalk might offer to 1 for a long one.
float opennessOf(float length) {
    return std::clamp((length - kShortRun) / (kLongRun - kShortRun), 0.0F, 1.0F);
}

Vec2f directionOf(std::size_t ray) {
    const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(ray) / kRayCount;
    return {std::cos(angle), std::sin(angle)};
}

/// Whether a cell is part of some ground, and not a chance return from the vehicle itself.
bool isGround(const Regions& regions, Index cell) {
    return cell != kNoIndex && regions.ofCell[cell] != kNoIndex && regions.sizes[regions.ofCell[cell]] >= 4;
}

Vec2f findDensestGround(const Terrain& terrain, const Regions& regions) {
    Moments sums;
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (const Patch& patch = terrain.patches[cell]; isGround(regions, cell)) {
            const Vec3f point = patch.plane.point;
            sums.add({.weight = 1, .x = point.x, .y = point.y}, patch.weight * std::sqrt(patch.weight));
        }
    }
    return sums.weight > 0 ? toFloat(sums.mean()).xy() : Vec2f{};
}

/// The middle of the blind circle if `guess` lies in one. Walls and cars that hide some ground pull the guess aside.
Vec2f centreOfHole(const Terrain& terrain, const Regions& regions, Vec2f guess) {
    constexpr float kWidestRadius = 10;
    const auto distanceToGround = [&](Vec2f direction) {
        float metres = 0;
        while (metres < kWidestRadius * terrain.unit &&
               !isGround(regions, terrain.bins.find(terrain.bins.keyAt(guess + direction * metres)))) {
            metres += terrain.unit / 2;
        }
        return metres;
    };
    struct Chord {
        float length;
        Vec2f middle;
    };
    std::array<Chord, kRayCount / 2> chords{};
    for (std::size_t i = 0; i < chords.size(); ++i) {
        const float ahead = distanceToGround(directionOf(i));
        const float behind = distanceToGround(directionOf(i) * -1);
        chords[i] = {ahead + behind, directionOf(i) * ((ahead - behind) / 2)};
    }
    // Long chords run into shadows. The middles of a circle's chords through a point average halfway to its centre.
    const float longest = 1.5F * std::ranges::min(chords, {}, &Chord::length).length;
    Vec2f sum;
    float count = 0;
    for (const Chord& chord : chords) {
        if (chord.length <= longest) {
            sum = sum + chord.middle;
            count += 1;
        }
    }
    return longest < kWidestRadius * 1.5F * terrain.unit ? guess + sum * (1.5F / count) : guess;
}

/// Starts on the first sizeable region, and ends after three units of patches that do not continue it.
Ray castRay(const Terrain& terrain, const Regions& regions, Vec2f from, Vec2f direction) {
    const float stride = terrain.bins.cellSize() / terrain.unit;
    Ray ray;
    const auto continuesRay = [&](Index cell) {
        if (ray.cells.empty()) {
            return regions.sizes[regions.ofCell[cell]] >= kSizeableRegion;
        }
        return regions.ofCell[cell] == regions.ofCell[ray.cells.back()] ||
               measureContact(terrain, ray.cells.back(), cell, 0).mismatch() < kMostMismatch;
    };
    float start = 0;
    float blocked = 0;
    for (int step = 0; static_cast<float>(step) * stride < kLongestRay && blocked < kLongestBlockage; ++step) {
        const float units = static_cast<float>(step) * stride;
        const Index cell = terrain.bins.find(terrain.bins.keyAt(from + direction * (units * terrain.unit)));
        if (cell == kNoIndex) {
            continue;
        }
        if (terrain.patches[cell].flat && continuesRay(cell)) {
            start = ray.cells.empty() ? units : start;
            ray.cells.push_back(cell);
            ray.length = units - start;
            blocked = 0;
        } else if (!ray.cells.empty() || units > 4) { // Nearer returns may be the vehicle itself.
            blocked += stride;
        }
    }
    return ray;
}

/// The best of three side by side: the scanner's place is only good to a unit, and one stone should not close a lane.
Ray castWideRay(const Terrain& terrain, const Regions& regions, Vec2f from, Vec2f direction) {
    const Vec2f aside = Vec2f{-direction.y, direction.x} * terrain.unit;
    std::array rays{castRay(terrain, regions, from, direction), castRay(terrain, regions, from + aside, direction),
                    castRay(terrain, regions, from - aside, direction)};
    return std::move(*std::ranges::max_element(rays, {}, &Ray::length));
}

/// Credits the region that a ray starts on with the distance that the ray stays in it.
void noteOpenness(const Terrain& terrain, const Regions& regions, const Ray& ray, Lanes& lanes) {
    for (const Index cell : ray.cells) {
        if (const Index region = regions.ofCell[cell]; region == regions.ofCell[ray.cells.front()]) {
            const float units =
                length(terrain.bins.centre(cell) - terrain.bins.centre(ray.cells.front())) / terrain.unit;
            lanes.openness[region] = std::max(lanes.openness[region], opennessOf(units));
        }
    }
}

void addCrossing(const Terrain& terrain, const Regions& regions, const Ray& one, const Ray& opposite, Lanes& lanes) {
    if (one.cells.size() > 1 && opposite.cells.size() > 1) {
        // The very first cells are slivers, with poor slopes.
        const Index from = one.cells[1];
        const Index to = opposite.cells[1];
        if (regions.ofCell[from] != regions.ofCell[to]) {
            lanes.crossings.push_back({regions.ofCell[from], regions.ofCell[to], measureContact(terrain, from, to, 0)});
        }
    }
}

/// A run counts for less where it lies high, as along a sidewalk.
float meritOf(const Regions& regions, const Ray& ray) {
    float lowness = 0;
    for (const Index cell : ray.cells) {
        lowness += regions.reliefs[regions.ofCell[cell]].lowness(5) / static_cast<float>(ray.cells.size());
    }
    return ray.length * std::sqrt(lowness);
}

/// The best pair of opposite rays. They may bend by up to fifteen degrees, at a cost.
std::array<const Ray*, 2> findAxis(const Regions& regions, const std::array<Ray, kRayCount>& rays) {
    std::array<float, kRayCount> merits{};
    std::ranges::transform(rays, merits.begin(), [&](const Ray& ray) { return meritOf(regions, ray); });
    std::array axis{rays.data(), &rays[kRayCount / 2]};
    float best = 0;
    for (std::size_t one = 0; one < kRayCount; ++one) {
        for (std::size_t bend = 0; bend <= 2; ++bend) {
            const std::size_t other = (one + kRayCount / 2 + bend) % kRayCount;
            const float merit = (merits[one] + merits[other]) * (1 - 0.1F * static_cast<float>(bend));
            if (merit > best) {
                best = merit;
                axis = {&rays[one], &rays[other]};
            }
        }
    }
    return axis;
}

} // namespace

Lanes findLanes(const Terrain& terrain, const Regions& regions) {
    const Vec2f scanner = centreOfHole(terrain, regions, findDensestGround(terrain, regions));
    Lanes lanes;
    lanes.openness.resize(regions.sizes.size());
    lanes.onAxis.resize(regions.sizes.size());
    std::array<Ray, kRayCount> rays;
    terrain.run.forEach(kRayCount, 12,
                        [&](Index i) { rays[i] = castWideRay(terrain, regions, scanner, directionOf(i)); });
    for (const Ray& ray : rays) {
        noteOpenness(terrain, regions, ray, lanes);
    }
    for (std::size_t i = 0; i < kRayCount / 2; ++i) {
        addCrossing(terrain, regions, rays[i], rays[i + kRayCount / 2], lanes);
    }

    const std::array<const Ray*, 2> axis = findAxis(regions, rays);
    addCrossing(terrain, regions, *axis[0], *axis[1], lanes);
    for (const Ray* ray : axis) {
        for (const Index cell : ray->cells) {
            float& onAxis = lanes.onAxis[regions.ofCell[cell]];
            const float patchesAcross =
                std::max(4.0F, std::sqrt(static_cast<float>(regions.sizes[regions.ofCell[cell]])));
            onAxis = std::min(1.0F, onAxis + opennessOf(ray->length) / patchesAcross);
            lanes.axis.push_back(cell);
        }
    }
    return lanes;
}

} // namespace logos::segment::robust
