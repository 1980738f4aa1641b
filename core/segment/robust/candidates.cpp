#include "core/segment/robust/candidates.h"

#include <algorithm>

namespace logos::segment::robust {
namespace {

/// Rises from 0 toward 1, and is halfway at `half`.
float saturate(float value, float half) {
    return value / (value + half);
}

int countLinksInside(const Regions& regions, const Patch& patch, Index region) {
    const auto lastCell = static_cast<Index>(regions.ofCell.size() - 1);
    int count = 0;
    for (const Index other : patch.links) { // No branch, since missing links follow no pattern.
        count +=
            static_cast<int>(other != kNoIndex) & static_cast<int>(regions.ofCell[std::min(other, lastCell)] == region);
    }
    return count;
}

void surveyPatches(const Terrain& terrain, const Regions& regions, std::vector<Candidate>& candidates) {
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        const Patch& patch = terrain.patches[cell];
        if (!patch.flat) {
            continue;
        }
        const Index region = regions.ofCell[cell];
        const auto inside = static_cast<float>(countLinksInside(regions, patch, region));
        Candidate& candidate = candidates[region];
        candidate.size += 1;
        candidate.interior += inside >= kLinkCount - 1 ? 1.0F : 0.0F;
        candidate.points += patch.weight;
        const float enclosure = (inside + 1) / (kLinkCount + 1);
        const float density = std::sqrt(patch.weight * std::sqrt(patch.weight));
        candidate.prominence +=
            density * enclosure * square(enclosure) / (1 + 4 * dot(patch.plane.slope, patch.plane.slope));
    }
}

/// Cells near the scanner hold several scan lines and are thicker for it, so each is held against the seed's patches of
/// about its own density.
void measureCoarseness(const Terrain& terrain, const Regions& regions, Index seed, std::vector<Candidate>& candidates) {
    struct Mean {
        float sum = 0;
        float count = 0;
    };
    std::array<Mean, 8> seedThickness;
    const auto meanFor = [&](const Patch& patch) -> Mean& {
        return seedThickness.at(std::bit_width(static_cast<unsigned>(std::min(patch.weight, 127.0F))));
    };
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (const Patch& patch = terrain.patches[cell]; regions.ofCell[cell] == seed) {
            meanFor(patch).sum += patch.thickness;
            meanFor(patch).count += 1;
        }
    }
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (const Patch& patch = terrain.patches[cell]; patch.flat && meanFor(patch).count > 0) {
            Candidate& candidate = candidates[regions.ofCell[cell]];
            candidate.coarseness +=
                (patch.thickness - meanFor(patch).sum / meanFor(patch).count) / (terrain.epsC * candidate.size);
        }
    }
}

float creaseOf(const Contact& contact) {
    return (0.7F * std::max(contact.bend, 0.0F) + 0.25F * contact.rough) / contact.weight;
}

/// A kerb of a few centimetres is a small step, but it runs on alongside a gutter and leaves its region above most
/// neighbours. The step between two badly calibrated beams has no gutter.
float lowKerb(const Candidate& candidate, const Contact& sums) {
    const float plateau = 2.6F * std::max(0.0F, 0.6F - candidate.relief.lowness(5));
    const float longStep = 2 * std::clamp(sums.kerb / sums.weight - 0.1F, 0.0F, 1.0F) * saturate(sums.weight, 40) *
                           (1 - candidate.relief.lowness(2));
    const float gutter = std::clamp(2.5F * sums.bend / sums.weight, 0.0F, 1.0F);
    return (plateau + longStep) * gutter * saturate(sums.links, 0.9F * candidate.size);
}

/// The evidence against a region continuing the road, in tolerances.
float objection(const Candidate& candidate, const Frontage& frontage) {
    const Contact& sums = frontage.sums;

    // The road is usually the lowest surface, so a step down counts for less, unless into something as small as a
    // pothole.
    const float kerb = sums.kerb / sums.weight;
    const float step = kerb > 0 ? kerb : -kerb * (0.11F + 0.45F / (candidate.size + 1)) + 0.1F * square(kerb);
    // No merit makes up for a long, clear kerb.
    const float clearKerb = 2 * std::max(0.0F, kerb - 1) * saturate(sums.weight, 20);

    // Beyond a valley may lie a sidewalk or a side road; the sidewalk is narrow, and runs alongside. Slopes from single
    // scan lines overstate a valley.
    const float narrow = 1 - saturate(candidate.interior, 3.3F);
    const float alongside = saturate(sums.links, 0.3F * candidate.size + 25);
    const float wellSampled = (1 + saturate(candidate.points / candidate.size, 30)) / 2;
    const float crease = std::min(creaseOf(sums), frontage.leastCrease) * narrow * alongside * wellSampled;

    // Patches across a kerb can pass half of its height off as a valley.
    const float hiddenKerb = 0.5F * std::max(0.0F, std::min(kerb, sums.bend / sums.weight)) * (1 - narrow);

    const float fence = 0.1F * sums.hurdles / sums.weight * (1 + sums.gap / sums.weight * (1 - candidate.openness));
    const float grass = 4 * std::max(0.0F, candidate.coarseness);
    return step + lowKerb(candidate, sums) + clearKerb + hiddenKerb + crease + fence + grass;
}

/// How much objection a region may overcome.
float credit(const Candidate& candidate, const Contact& sums, const Candidate& seed) {
    const float lowness = candidate.relief.lowness(2);
    const float rank = std::min(1.0F, 2.8F * candidate.prominence / seed.prominence);
    const float width = saturate(candidate.interior, 90);
    // At a corner, a sidewalk too leads straight away from the scanner, but is no wider than a lane.
    const float lane = candidate.openness * saturate(candidate.interior, 0.2F * candidate.size);
    const float always =
        0.4F + 0.2F * lowness + 0.65F * rank + 0.42F * lane * (1 + lowness) + 1.7F * candidate.onAxis + width;

    // Across a gap the contact says little, and the region's nature more.
    const float acrossGap = 1 - saturate(sums.weight, 1);
    const float size = (candidate.size - 4) / (candidate.size + 20);
    return always + acrossGap * (1.8F * rank + 0.5F * candidate.openness + 0.7F * size);
}

} // namespace

Shortlist shortlistRegions(const Terrain& terrain, const Regions& regions, const Lanes& lanes) {
    std::vector<Candidate> candidates(regions.sizes.size());
    if (candidates.empty()) {
        return {};
    }
    surveyPatches(terrain, regions, candidates);
    for (std::size_t region = 0; region < candidates.size(); ++region) {
        Candidate& candidate = candidates[region];
        candidate.relief = regions.reliefs[region];
        candidate.openness = lanes.openness[region];
        candidate.onAxis = lanes.onAxis[region];
        const float lowness = candidate.relief.lowness(10);
        candidate.prominence *= lowness * std::sqrt(lowness) * (0.2F + candidate.openness + candidate.onAxis);
    }
    // A forecourt can outdo a narrow street in all but carrying the vehicle.
    const auto claim = [](const Candidate& candidate) { return candidate.prominence * (1 + 2 * candidate.onAxis); };
    const auto seed = static_cast<Index>(std::ranges::max_element(candidates, {}, claim) - candidates.begin());
    measureCoarseness(terrain, regions, seed, candidates);
    return {std::move(candidates), seed};
}

void Frontage::add(const Contact& contact) {
    sums.add(contact);
    if (contact.weight > 5.0F) {
        leastCrease = std::min(leastCrease, creaseOf(contact));
    }
}

float surplusOf(const Shortlist& shortlist, Index region, const Frontage& frontage) {
    const Candidate& candidate = shortlist.candidates[region];
    return credit(candidate, frontage.sums, shortlist.candidates[shortlist.seed]) - objection(candidate, frontage);
}

} // namespace logos::segment::robust
