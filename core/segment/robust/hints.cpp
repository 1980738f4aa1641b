#include "core/segment/robust/hints.h"

#include <queue>

namespace logos::segment::robust {
namespace {

// The costs of spreading a claim, beside the squared mismatch of each link.
constexpr float kCostOfAStep = 0.01F;
constexpr float kMismatchOfAHurdle = 0.3F;
constexpr float kHintsHeadStart = 0.03F; ///< The user's word is surer than the lane.
constexpr float kHintsBudget = 1;

/// The flat patch that a point lies on, in its own cell or else in one that touches it.
Index findPatchUnder(const Terrain& terrain, Vec3f point) {
    const Index home = terrain.bins.find(terrain.bins.keyAt(point.xy()));
    if (home == kNoIndex) {
        return kNoIndex;
    }
    const auto distance = [&](Index cell) {
        return cell != kNoIndex && terrain.patches[cell].flat ? std::abs(terrain.patches[cell].plane.heightOf(point))
                                                              : std::numeric_limits<float>::max();
    };
    const Index best = terrain.patches[home].flat ? home : std::ranges::min(terrain.patches[home].around, {}, distance);
    return distance(best) <= terrain.epsC ? best : kNoIndex;
}

struct Claim {
    float cost = 0;
    Index cell = 0;
    HintKind kind = HintKind::Road;

    friend auto operator<=>(const Claim&, const Claim&) = default;
};

/// Spreads the claims along links, cheapest first, and returns the cells that "not road" reaches first.
std::vector<Index> contest(const Terrain& terrain, std::vector<Claim> claims) {
    std::priority_queue waiting(std::greater{}, std::move(claims));
    std::vector<bool> taken(terrain.size());
    std::vector<Index> won;
    while (!waiting.empty()) {
        terrain.run.checkStop();
        const Claim claim = waiting.top();
        waiting.pop();
        if (taken[claim.cell]) {
            continue;
        }
        taken[claim.cell] = true;
        if (claim.kind == HintKind::NotRoad) {
            won.push_back(claim.cell);
        }
        for (std::size_t link = 0; link < kDirections.size(); ++link) {
            const Index other = terrain.patches[claim.cell].links[link];
            if (other == kNoIndex || taken[other]) {
                continue;
            }
            // Squared, so that one kerb costs more than a long stretch of sidewalk.
            const Contact contact = measureLink(terrain, claim.cell, link);
            const float cost = claim.cost +
                               square(contact.mismatch() + kMismatchOfAHurdle * contact.hurdles / contact.weight) +
                               kCostOfAStep;
            if (claim.kind == HintKind::Road || cost < kHintsBudget) {
                waiting.push({cost, other, claim.kind});
            }
        }
    }
    return won;
}

/// A hinted region in which nothing is known to be road goes as a whole, however long it is.
void claimWholeRegions(const Regions& regions, std::span<const Index> roadCells, std::vector<Claim>& claims) {
    std::vector<bool> goes(regions.sizes.size());
    for (const Claim& claim : claims) {
        if (claim.kind == HintKind::NotRoad) {
            goes[regions.ofCell[claim.cell]] = true;
        }
    }
    for (const Index cell : roadCells) {
        goes[regions.ofCell[cell]] = false;
    }
    for (Index cell = 0; cell < regions.ofCell.size(); ++cell) {
        if (regions.ofCell[cell] != kNoIndex && goes[regions.ofCell[cell]]) {
            claims.push_back({kHintsHeadStart, cell, HintKind::NotRoad});
        }
    }
}

} // namespace

std::vector<Index> placeRoadHints(Terrain& terrain, std::span<const PlacedHint> hints) {
    std::vector<Index> cells;
    for (const auto& [point, kind] : hints) {
        const Index cell = terrain.bins.find(terrain.bins.keyAt(point.xy()));
        if (kind != HintKind::Road || cell == kNoIndex) {
            continue;
        }
        Patch& patch = terrain.patches[cell];
        if (!patch.flat || std::abs(patch.plane.heightOf(point)) > terrain.epsC) {
            const Plane level{point, {}};
            static_cast<Sheet&>(patch) = fitSheet(momentsNearPlane(terrain.bins.points(cell), level, terrain.epsC),
                                                  level, 0.1F * square(terrain.bins.cellSize()));
            patch.flat = true;
        }
        cells.push_back(cell);
    }
    return cells;
}

void removeHintedSurfaces(Terrain& terrain, const Regions& regions, const Lanes& lanes,
                          std::span<const PlacedHint> hints, std::span<const Index> roadCells) {
    std::vector<Claim> claims;
    std::vector<Index> axis = lanes.axis;
    for (const PlacedHint& hint : hints) {
        const Index cell = hint.kind == HintKind::NotRoad ? findPatchUnder(terrain, hint.point) : kNoIndex;
        if (cell == kNoIndex) {
            continue;
        }
        claims.push_back({0, cell, HintKind::NotRoad});
        // A hint on the lane itself overrules it nearby, and altogether if the user has shown another road.
        const auto inRegion = [&](Index other) { return regions.ofCell[other] == regions.ofCell[cell]; };
        const auto isNear = [&](Index other) {
            return inRegion(other) && length(terrain.bins.centre(other) - hint.point.xy()) < 2 * terrain.unit;
        };
        if (std::erase_if(axis, isNear) > 0 && !roadCells.empty() && std::ranges::none_of(roadCells, inRegion)) {
            std::erase_if(axis, inRegion);
        }
    }
    if (claims.empty()) {
        return;
    }
    axis.insert(axis.end(), roadCells.begin(), roadCells.end());
    for (const Index cell : axis) {
        claims.push_back({kHintsHeadStart, cell, HintKind::Road});
    }
    claimWholeRegions(regions, axis, claims);
    for (const Index cell : contest(terrain, std::move(claims))) {
        terrain.patches[cell].verdict = Verdict::HintedNotRoad;
    }
}

} // namespace logos::segment::robust
