#include "core/segment/road.h"

#include <algorithm>
#include <utility>

namespace logos {
namespace {

/// What speaks for and against one region being road.
struct Candidate {
    float size = 0;     ///< Patches.
    float interior = 0; ///< Patches well inside it; a sidewalk is too narrow to have many.
    float points = 0;
    float stepsUp = 0; ///< Length of border where its neighbours lie higher.
    float stepsDown = 0;
    float openness = 0;
    float onAxis = 0;
    float prominence = 0; ///< Large, dense, level, low and open regions come first.
    Contact withRoad;
    Verdict verdict = Verdict::Unreached;

    /// From 0 for a plateau to 1 for a floor. `doubt` is the length of border that it takes to sway this.
    float lowness(float doubt) const { return (stepsUp + doubt) / (stepsUp + stepsDown + 2 * doubt); }
};

void surveyPatches(const Terrain& terrain, const Regions& regions, std::vector<Candidate>& candidates) {
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        const Patch& patch = terrain.patches[cell];
        if (!patch.flat) {
            continue;
        }
        const Index region = regions.ofCell[cell];
        float inside = 0;
        for (const Index other : patch.links) {
            inside += other != kNoIndex && regions.ofCell[other] == region ? 1.0F : 0.0F;
        }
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
    for (const Index cell : lanes.axis) {
        candidates[regions.ofCell[cell]].onAxis = lanes.openness[regions.ofCell[cell]];
    }
    for (std::size_t region = 0; region < candidates.size(); ++region) {
        Candidate& candidate = candidates[region];
        candidate.openness = lanes.openness[region];
        const float lowness = candidate.lowness(10);
        candidate.prominence *= lowness * std::sqrt(lowness) * (0.2F + candidate.openness + candidate.onAxis);
    }
    return candidates;
}

/// The evidence against a region continuing the road, in tolerances.
float objection(const Candidate& candidate) {
    const Contact& sums = candidate.withRoad;
    const float kerb = sums.kerb / sums.weight;
    const float hurdles = sums.hurdles / sums.weight;
    // A step down counts for less than a step up: the road is usually the lowest surface.
    const float step = kerb > 0 ? kerb : -kerb * 0.2F + 0.1F * square(kerb);
    // A valley leads to a sidewalk as well as to a side road or a ramp, but only those are wide.
    const float narrowness = 3.3F / (candidate.interior + 3.3F);
    const float crease = (0.7F * std::max(sums.bend, 0.0F) + 0.2F * sums.rough) / sums.weight * narrowness;
    const float fence = hurdles * (0.1F + 0.1F * sums.gap / sums.weight * (1 - candidate.openness));
    return step + crease + fence;
}

/// How much objection a region may overcome. Across a gap the contact says little, and the region's nature more.
float credit(const Candidate& candidate, float seedProminence) {
    const float acrossGap = 1 / (1 + candidate.withRoad.weight);
    const float rank = std::min(1.0F, 2.0F * candidate.prominence / seedProminence);
    const float size = (candidate.size - 4.0F) / (candidate.size + 20.0F);
    return 0.5F + rank * (0.15F + 1.8F * acrossGap) +
           candidate.openness * (0.4F * candidate.lowness(2) + 0.5F * acrossGap) + 0.8F * candidate.onAxis +
           0.4F * candidate.interior / (candidate.interior + 60.0F) + 0.7F * size * acrossGap;
}

void accept(const Regions& regions, std::vector<Candidate>& candidates, const std::vector<bool>& isNew) {
    for (const auto& [first, second, contact] : regions.borders) {
        if (isNew[first]) {
            candidates[second].withRoad.add(contact);
        }
        if (isNew[second]) {
            candidates[first].withRoad.add(contact.reversed());
        }
    }
}

/// The clearest cases go first, so that a doubtful region is judged by all the road that it borders.
void grow(const Terrain& terrain, const Regions& regions, std::vector<Candidate>& candidates, float seedProminence) {
    constexpr int kStrictRounds = 6;
    constexpr int kMostRounds = 64;
    std::vector<bool> isNew(candidates.size());
    std::transform(candidates.begin(), candidates.end(), isNew.begin(),
                   [](const Candidate& c) { return c.verdict == Verdict::Seed; });
    bool grew = true;
    for (int round = 0; round < kMostRounds && (grew || round <= kStrictRounds); ++round) {
        terrain.run.checkStop();
        if (std::exchange(grew, false)) {
            accept(regions, candidates, isNew);
        }
        const float margin = 0.8F * static_cast<float>(std::max(0, kStrictRounds - round)) / kStrictRounds;
        isNew.assign(isNew.size(), false);
        for (std::size_t region = 0; region < candidates.size(); ++region) {
            Candidate& candidate = candidates[region];
            if (candidate.withRoad.weight > 0 && candidate.verdict > Verdict::Smooth) {
                const bool continues = objection(candidate) + margin < credit(candidate, seedProminence);
                candidate.verdict = continues ? Verdict::Smooth : Verdict::OffSurface;
                isNew[region] = continues;
                grew = grew || continues;
            }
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
    return sums.weight * 100 >= static_cast<double>(terrain.bins.pointCount()) &&
           whole.minorSigma > std::max(0.02F, 2 * whole.thickness);
}

/// Planes through the road within some metres of a place, fitted when first asked for.
class WideRoad {
public:
    explicit WideRoad(const Terrain& terrain) : m_terrain(terrain) {
        for (Index cell = 0; cell < terrain.size(); ++cell) {
            if (isKept(terrain.patches[cell].verdict)) {
                const Index block = m_blocks.findOrAdd(blockOf(terrain.bins.key(cell)));
                m_sums.resize(m_blocks.size());
                m_sums[block].add(Moments{.weight = 1}.moved(toDouble(terrain.patches[cell].plane.point)));
            }
        }
        m_planes.resize(m_sums.size());
    }

    const Plane& near(Index roadCell) {
        const int kReach = 3;
        const CellKey centre = blockOf(m_terrain.bins.key(roadCell));
        std::optional<Plane>& plane = m_planes[m_blocks.find(centre)];
        if (!plane) {
            Moments sums;
            for (int dx = -kReach; dx <= kReach; ++dx) {
                for (int dy = -kReach; dy <= kReach; ++dy) {
                    if (const Index block = m_blocks.find(centre + CellKey{dx, dy}); block != kNoIndex) {
                        sums.add(m_sums[block]);
                    }
                }
            }
            plane = fitSheet(sums, m_terrain.patches[roadCell].plane, 0.1F * square(m_terrain.bins.cellSize())).plane;
        }
        return *plane;
    }

private:
    const Terrain& m_terrain;
    CellMap m_blocks;
    std::vector<Moments> m_sums;
    std::vector<std::optional<Plane>> m_planes;
};

} // namespace

void chooseRoad(Terrain& terrain, const Regions& regions, const Lanes& lanes, std::span<const Index> hintedCells) {
    std::vector<Candidate> candidates = survey(terrain, regions, lanes);
    if (candidates.empty()) {
        return;
    }
    const auto seed = std::ranges::max_element(candidates, {}, &Candidate::prominence);
    if (isSubstantial(terrain, regions, static_cast<Index>(seed - candidates.begin()))) {
        seed->verdict = Verdict::Seed;
    }
    for (const Index cell : hintedCells) {
        candidates[regions.ofCell[cell]].verdict = Verdict::Seed;
    }
    grow(terrain, regions, candidates, seed->prominence);

    // Only the densest patch of each starting region is shown as its seed.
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

void trimRamps(Terrain& terrain, std::span<const Index> sureCells) {
    WideRoad wide(terrain);
    std::vector<bool> settled(terrain.size());
    for (const Index cell : sureCells) {
        settled[cell] = true;
    }
    std::vector<Index> pruned;
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (terrain.patches[cell].flat && !isKept(terrain.patches[cell].verdict)) {
            pruned.push_back(cell);
        }
    }
    for (int depth = 0; depth < 3; ++depth) {
        terrain.run.checkStop();
        for (const Index outside : std::exchange(pruned, {})) {
            for (const Index cell : terrain.patches[outside].around) {
                if (cell == kNoIndex || terrain.patches[cell].verdict != Verdict::Smooth || settled[cell]) {
                    continue;
                }
                settled[cell] = true;
                if (wide.near(cell).heightOf(terrain.patches[cell].plane.point) > 0.8F * terrain.epsC) {
                    terrain.patches[cell].verdict = Verdict::OffSurface;
                    pruned.push_back(cell);
                }
            }
        }
    }
}

} // namespace logos
