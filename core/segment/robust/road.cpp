#include "core/segment/robust/road.h"

#include "core/segment/robust/paths.h"
#include "core/segment/robust/road_cues.h"

namespace logos::segment::robust {
namespace {

/// A few chance points in a bush, or the foot of a wall, are no road.
bool isSubstantial(const Terrain& terrain, const Web& web, std::span<const float> road) {
    Moments sums;
    for (Index knot = 0; knot < web.size(); ++knot) {
        if (const Patch& patch = terrain.patches[web.cells[knot]]; road[knot] > 0.5F) {
            sums.add(patch.unitMoments(), patch.weight);
        }
    }
    if (sums.weight * 300 < static_cast<double>(terrain.bins.pointCount()) || sums.weight == 0) {
        return false;
    }
    const Gaussian whole = fitGaussian(sums);
    return whole.minorSigma > std::max(0.02F, 2 * whole.thickness);
}

/// Smooth ground is road as a whole or not at all, so a patch is no likelier than the mean of itself and its runs.
void weighWithRuns(const Web& web, std::span<float> road) {
    std::vector<float> along(web.size());
    web.averageAlongRuns({road.data(), road.data()}, {along.data(), along.data()});
    for (Index knot = 0; knot < web.size(); ++knot) {
        road[knot] = std::min(road[knot], (road[knot] + along[knot]) / 2);
    }
}

/// One stray Gaussian bends the surface for metres around, so a patch needs a neighbour or two that agree.
bool hasCompany(const Web& web, std::span<const float> road, Index index) {
    const Knot& knot = web.knots[index];
    float best = 0, second = 0;
    for (std::size_t way = 0; way < kWays; ++way) {
        const float chance = road[knot.next[way]] * knot.flow[way];
        second = std::max(second, std::min(best, chance));
        best = std::max(best, chance);
    }
    return road[index] + best + second > limits::kLeastCompany;
}

/// Only the densest road of the lane is shown as the seed.
void markSeed(Terrain& terrain, const Web& web, const Lane& lane) {
    Patch* seed = nullptr;
    for (const Index knot : lane.knots) {
        Patch& patch = terrain.patches[web.cells[knot]];
        seed = patch.isRoad() && (seed == nullptr || patch.weight > seed->weight) ? &patch : seed;
    }
    if (seed != nullptr) {
        seed->verdict = Verdict::Seed;
    }
}

} // namespace

void chooseRoad(Terrain& terrain, const Web& web, const Plane& foot, const Lane& lane, Evidence& evidence) {
    std::vector<float> road(web.size() + 1);
    for (const Index knot : lane.knots) {
        road[knot] = 1;
    }
    const RoadCues cues(terrain, web, foot);
    for (std::size_t round = 0; round < evidence.roundCount(); ++round) {
        cues.measure(road, round, evidence);
        evidence.weigh(round, terrain.run, road);
    }
    weighWithRuns(web, road);
    const bool isRoad = isSubstantial(terrain, web, road);
    const std::span<const float> climbs = evidence.column(RoadCue::PathClimb);
    const std::size_t last = evidence.roundCount() - 1;
    const std::span<const float> overNear = evidence.column(RoadCue::OverNearRoad, last);
    const std::span<const float> overWide = evidence.column(RoadCue::OverWideRoad, last);
    const std::span<const float> pathCosts = evidence.column(RoadCue::PathCost);
    for (Index knot = 0; knot < web.size(); ++knot) {
        Patch& patch = terrain.patches[web.cells[knot]];
        if (road[knot] <= 0.5F) {
            patch.verdict = Verdict::Unlikely;
        } else if (climbs[knot] > limits::kHighestClimb ||
                   (pathCosts[knot] > limits::kFreeMismatch && overWide[knot] < -limits::kDeepestSag &&
                    overNear[knot] < -limits::kDeepestSag / 2)) {
            patch.verdict = Verdict::OffSurface;
        } else if (isRoad && pathCosts[knot] < kNoPath && hasCompany(web, road, knot)) {
            patch.verdict = Verdict::Smooth;
        }
        patch.judgement = {road[knot], knot};
    }
    markSeed(terrain, web, lane);
}

} // namespace logos::segment::robust
