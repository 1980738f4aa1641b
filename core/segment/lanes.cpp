#include "core/segment/lanes.h"

#include <numbers>

namespace logos {
namespace {

constexpr std::size_t kRayCount = 48;

struct Ray {
    Index region = kNoIndex;
    float length = 0; ///< In units.
    std::vector<Index> cells;
};

Vec2f locateScanner(const Terrain& terrain, const Regions& regions) {
    Moments sums;
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (const Patch& patch = terrain.patches[cell]; patch.flat && regions.sizes[regions.ofCell[cell]] >= 4) {
            const Vec3f point = patch.plane.point;
            sums.add({.weight = 1, .x = point.x, .y = point.y}, patch.weight * std::sqrt(patch.weight));
        }
    }
    return sums.weight > 0 ? toFloat(sums.mean()).xy() : Vec2f{};
}

/// Follows the first sizeable region that the ray meets, until two cells in a row are something else.
Ray castRay(const Terrain& terrain, const Regions& regions, Vec2f from, Vec2f direction) {
    const float stride = terrain.bins.cellSize() / terrain.unit;
    Ray ray;
    float start = 0;
    float blocked = 0;
    for (int step = 0; static_cast<float>(step) * stride < 22.0F && blocked < 2.0F; ++step) {
        const float units = static_cast<float>(step) * stride;
        const Index cell = terrain.bins.find(terrain.bins.keyAt(from + direction * (units * terrain.unit)));
        if (cell == kNoIndex) {
            continue;
        }
        const Index region = regions.ofCell[cell];
        if (ray.cells.empty() && region != kNoIndex && regions.sizes[region] >= 12) {
            ray.region = region;
            start = units;
        }
        if (region != kNoIndex && region == ray.region) {
            ray.cells.push_back(cell);
            ray.length = units - start;
            blocked = 0;
        } else if (!ray.cells.empty() || units > 4) { // Nearer returns may be the vehicle itself.
            blocked += stride;
        }
    }
    return ray;
}

} // namespace

Lanes findLanes(const Terrain& terrain, const Regions& regions) {
    const Vec2f scanner = locateScanner(terrain, regions);
    Lanes lanes{std::vector<float>(regions.sizes.size()), {}};
    std::array<Ray, kRayCount> rays;
    for (std::size_t i = 0; i < kRayCount; ++i) {
        const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(i) / kRayCount;
        const Ray& ray = rays[i] = castRay(terrain, regions, scanner, {std::cos(angle), std::sin(angle)});
        if (ray.region != kNoIndex) {
            const float openness = std::min((ray.length - 5.0F) / 8.0F, 1.0F);
            lanes.openness[ray.region] = std::max(lanes.openness[ray.region], openness);
        }
    }

    const Ray* ahead = rays.data();
    const Ray* behind = &rays[kRayCount / 2];
    for (std::size_t i = 0; i < kRayCount; ++i) {
        for (std::size_t turn = kRayCount / 2 - 2; turn <= kRayCount / 2 + 2; ++turn) {
            if (const Ray& other = rays[(i + turn) % kRayCount];
                rays[i].length + other.length > ahead->length + behind->length) {
                ahead = &rays[i];
                behind = &other;
            }
        }
    }
    lanes.axis = ahead->cells;
    lanes.axis.insert(lanes.axis.end(), behind->cells.begin(), behind->cells.end());
    return lanes;
}

} // namespace logos
