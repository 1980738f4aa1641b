#include "core/segment/road.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace logos {
namespace {

/// Rises from 0 toward 1, and is halfway at `half`.
float saturate(float value, float half) {
    return value / (value + half);
}

/// What speaks for and against one region being road.
struct Candidate {
    float size = 0;     ///< Patches.
    float interior = 0; ///< Patches well inside it; a sidewalk is too narrow to have many.
    float points = 0;
    float coarseness = 0; ///< How much thicker its patches are than the seed's, in ε_c.
    float stepsUp = 0;    ///< Length of border where its neighbours lie higher.
    float stepsDown = 0;
    float openness = 0;
    float onAxis = 0;
    float prominence = 0; ///< Large, dense, level, low and open regions come first.
    Contact withRoad;
    float leastCrease = std::numeric_limits<float>::max(); ///< Over its long borders with single regions of the road.
    std::optional<float> surplus;                          ///< Credit less objection, until `withRoad` changes.
    Verdict verdict = Verdict::Unreached;

    /// From 0 for a plateau to 1 for a floor. `doubt` is the length of border that it takes to sway this.
    float lowness(float doubt) const { return (stepsUp + doubt) / (stepsUp + stepsDown + 2 * doubt); }
};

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

std::vector<Candidate> survey(const Terrain& terrain, const Regions& regions, const Lanes& lanes) {
    std::vector<Candidate> candidates(regions.sizes.size());
    surveyPatches(terrain, regions, candidates);
    for (const auto& [first, second, contact] : regions.borders) {
        if (std::min(regions.sizes[first], regions.sizes[second]) >= 4) {
            const float length = std::min(std::abs(contact.kerb), contact.weight);
            candidates[contact.kerb > 0 ? first : second].stepsUp += length;
            candidates[contact.kerb > 0 ? second : first].stepsDown += length;
        }
    }
    for (std::size_t region = 0; region < candidates.size(); ++region) {
        Candidate& candidate = candidates[region];
        candidate.openness = lanes.openness[region];
        candidate.onAxis = lanes.onAxis[region];
        const float lowness = candidate.lowness(10);
        candidate.prominence *= lowness * std::sqrt(lowness) * (0.2F + candidate.openness + candidate.onAxis);
    }
    return candidates;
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
    return (0.6F * std::max(contact.bend, 0.0F) + 0.25F * contact.rough) / contact.weight;
}

void meetRoad(Candidate& candidate, const Contact& contact) {
    candidate.withRoad.add(contact);
    candidate.surplus.reset();
    if (contact.weight > 5.0F) {
        candidate.leastCrease = std::min(candidate.leastCrease, creaseOf(contact));
    }
}

/// The evidence against a region continuing the road, in tolerances.
float objection(const Candidate& candidate) {
    const Contact& sums = candidate.withRoad;

    // The road is usually the lowest surface, so a step down counts for less, unless into something as small as a
    // pothole.
    const float kerb = sums.kerb / sums.weight;
    const float step = kerb > 0 ? kerb : -kerb * (0.15F + 1 / (candidate.size + 1)) + 0.1F * square(kerb);
    // No merit makes up for a long, clear kerb.
    const float clearKerb = 2 * std::max(0.0F, kerb - 1) * saturate(sums.weight, 20);

    // Beyond a valley may lie a sidewalk or a side road; the sidewalk is narrow, and runs alongside. Slopes from single
    // scan lines overstate a valley.
    const float narrow = 1 - saturate(candidate.interior, 3.3F);
    const float alongside = saturate(sums.links, 0.3F * candidate.size);
    const float wellSampled = (1 + saturate(candidate.points / candidate.size, 20)) / 2;
    const float crease = std::min(creaseOf(sums), candidate.leastCrease) * narrow * alongside * wellSampled;

    // Patches across a kerb can pass half of its height off as a valley.
    const float hiddenKerb = 0.5F * std::max(0.0F, std::min(kerb, sums.bend / sums.weight)) * (1 - narrow);

    const float fence = 0.1F * sums.hurdles / sums.weight * (1 + sums.gap / sums.weight * (1 - candidate.openness));
    const float grass = 4 * std::max(0.0F, candidate.coarseness);
    return step + clearKerb + hiddenKerb + crease + fence + grass;
}

/// How much objection a region may overcome.
float credit(const Candidate& candidate, const Candidate& seed) {
    const float lowness = candidate.lowness(2);
    const float rank = std::min(1.0F, 2 * candidate.prominence / seed.prominence);
    const float width = saturate(candidate.interior, 90);
    const float always = 0.4F + 0.2F * lowness + 0.15F * rank + 0.3F * candidate.openness * (1 + lowness) +
                         1.2F * candidate.onAxis + 0.85F * width;

    // Across a gap the contact says little, and the region's nature more.
    const float acrossGap = 1 - saturate(candidate.withRoad.weight, 1);
    const float size = (candidate.size - 4) / (candidate.size + 20);
    return always + acrossGap * (1.8F * rank + 0.5F * candidate.openness + 0.7F * size);
}

/// Adds the borders of the regions that have just joined the road to their neighbours' evidence.
void meetNeighbours(const Regions& regions, std::vector<Candidate>& candidates, std::span<const std::uint8_t> isNew) {
    for (const auto& [first, second, contact] : regions.borders) {
        if (isNew[first] != 0) {
            meetRoad(candidates[second], contact);
        }
        if (isNew[second] != 0) {
            meetRoad(candidates[first], contact.facing(-1));
        }
    }
}

/// The clearest cases go first, so that a doubtful region is judged by all the road that it borders.
void grow(const Terrain& terrain, const Regions& regions, std::vector<Candidate>& candidates, const Candidate& seed) {
    constexpr int kStrictRounds = 6;
    constexpr int kMostRounds = 64;
    std::vector<std::uint8_t> isNew(candidates.size());
    std::ranges::transform(candidates, isNew.begin(), [](const Candidate& c) { return c.verdict == Verdict::Seed; });
    bool grew = true;
    for (int round = 0; round < kMostRounds && (grew || round <= kStrictRounds); ++round) {
        terrain.run.checkStop();
        if (std::exchange(grew, false)) {
            meetNeighbours(regions, candidates, isNew);
        }
        const float margin = 0.8F * static_cast<float>(std::max(0, kStrictRounds - round)) / kStrictRounds;
        std::ranges::fill(isNew, 0);
        for (std::size_t region = 0; region < candidates.size(); ++region) {
            Candidate& candidate = candidates[region];
            if (candidate.withRoad.weight == 0 || candidate.verdict == Verdict::Seed ||
                candidate.verdict == Verdict::Smooth) {
                continue;
            }
            if (!candidate.surplus) {
                candidate.surplus = credit(candidate, seed) - objection(candidate);
            }
            const bool continues = *candidate.surplus > margin;
            candidate.verdict = continues ? Verdict::Smooth : Verdict::OffSurface;
            isNew[region] = continues ? 1 : 0;
            grew = grew || continues;
        }
    }
}

/// A few chance points in a bush, or the foot of a wall, are no road.
bool isSubstantial(const Terrain& terrain, const Regions& regions, Index region) {
    Moments sums;
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (regions.ofCell[cell] == region) {
            sums.add(terrain.patches[cell].unitMoments(), terrain.patches[cell].weight);
        }
    }
    const Gaussian whole = fitGaussian(sums);
    return sums.weight * 300 >= static_cast<double>(terrain.bins.pointCount()) &&
           whole.minorSigma > std::max(0.02F, 2 * whole.thickness);
}

/// Only the densest patch of each starting region is shown as its seed.
void markPatches(Terrain& terrain, const Regions& regions, std::span<const Candidate> candidates) {
    std::vector<Patch*> densest(candidates.size());
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (Patch& patch = terrain.patches[cell]; patch.flat) {
            patch.verdict = candidates[regions.ofCell[cell]].verdict;
            if (patch.verdict == Verdict::Seed) {
                Patch*& best = densest[regions.ofCell[cell]];
                patch.verdict = Verdict::Smooth;
                best = best == nullptr || patch.weight > best->weight ? &patch : best;
            }
        }
    }
    for (Patch* patch : densest) {
        if (patch != nullptr) {
            patch->verdict = Verdict::Seed;
        }
    }
}

} // namespace

void chooseRoad(Terrain& terrain, const Regions& regions, const Lanes& lanes, std::span<const Index> hintedCells) {
    std::vector<Candidate> candidates = survey(terrain, regions, lanes);
    if (candidates.empty()) {
        return;
    }
    const auto seed = std::ranges::max_element(candidates, {}, &Candidate::prominence);
    const auto seedRegion = static_cast<Index>(seed - candidates.begin());
    measureCoarseness(terrain, regions, seedRegion, candidates);
    if (isSubstantial(terrain, regions, seedRegion)) {
        seed->verdict = Verdict::Seed;
    }
    for (const Index cell : hintedCells) {
        candidates[regions.ofCell[cell]].verdict = Verdict::Seed;
    }
    grow(terrain, regions, candidates, *seed);
    markPatches(terrain, regions, candidates);
}

} // namespace logos
