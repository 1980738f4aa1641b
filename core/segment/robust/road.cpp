#include "core/segment/robust/road.h"

#include "core/segment/robust/candidates.h"

#include <algorithm>
#include <numeric>

namespace logos::segment::robust {
namespace {

/// The road as it spreads from its seeds over the borders between regions.
class Growth {
public:
    Growth(const Regions& regions, const Shortlist& shortlist)
        : m_borders(regions.borders), m_shortlist(shortlist), m_starts(regions.sizes.size() + 1),
          m_sides(2 * regions.borders.size()), m_barred(regions.sizes.size()) {
        for (const Border& border : m_borders) {
            ++m_starts[border.first];
            ++m_starts[border.second];
        }
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        for (Index border = 0; border < m_borders.size(); ++border) {
            m_sides[--m_starts[m_borders[border].first]] = border;
            m_sides[--m_starts[m_borders[border].second]] = border;
        }
    }

    /// The clearest cases go first, so that a doubtful region is judged by all the road that it borders.
    void growFrom(std::span<const Index> seeds, const Run& run) {
        constexpr int kStrictRounds = 6;
        constexpr int kMostRounds = 64;
        m_standings.assign(m_barred.size(), {});
        m_met.clear();
        for (const Index seed : seeds) {
            m_standings[seed].verdict = Verdict::Seed;
        }
        std::vector<Index> joined(seeds.begin(), seeds.end());
        for (int round = 0; round < kMostRounds && (!joined.empty() || round <= kStrictRounds); ++round) {
            run.checkStop();
            for (const Index region : joined) {
                meetNeighbours(region);
            }
            const float margin = 0.8F * static_cast<float>(std::max(0, kStrictRounds - round)) / kStrictRounds;
            joined.clear();
            for (const Index region : m_met) {
                if (verdictOf(region) == Verdict::OffSurface && !m_barred[region] && surplus(region) > margin) {
                    m_standings[region].verdict = Verdict::Smooth;
                    joined.push_back(region);
                }
            }
        }
    }

    /// Keeps out of the next growth each region that got in by a short border, such as a dropped kerb, and fails by
    /// the whole of it. False if there is none.
    bool barIntruders() {
        constexpr float kBenefitOfDoubt = 0.05F;
        bool found = false;
        for (const Index region : m_met) {
            if (verdictOf(region) == Verdict::Smooth && surplus(region) < -kBenefitOfDoubt) {
                m_barred[region] = true;
                found = true;
            }
        }
        return found;
    }

    Verdict verdictOf(Index region) const { return m_standings[region].verdict; }

private:
    struct Standing {
        Frontage frontage;
        std::optional<float> surplus; ///< Until the frontage changes.
        Verdict verdict = Verdict::Unreached;
    };

    float surplus(Index region) {
        Standing& standing = m_standings[region];
        if (!standing.surplus) {
            standing.surplus = surplusOf(m_shortlist, region, standing.frontage);
        }
        return *standing.surplus;
    }

    void meetNeighbours(Index roadRegion) {
        for (Index side = m_starts[roadRegion]; side < m_starts[roadRegion + 1]; ++side) {
            const auto& [first, second, contact] = m_borders[m_sides[side]];
            const Index other = first == roadRegion ? second : first;
            Standing& standing = m_standings[other];
            standing.frontage.add(contact.facing(first == roadRegion ? 1 : -1));
            standing.surplus.reset();
            if (standing.verdict == Verdict::Unreached && standing.frontage.sums.weight > 0) {
                standing.verdict = Verdict::OffSurface;
                m_met.push_back(other);
            }
        }
    }

    std::span<const Border> m_borders;
    const Shortlist& m_shortlist;
    std::vector<Index> m_starts; ///< Of each region's run in `m_sides`.
    std::vector<Index> m_sides;  ///< The numbers of the borders, by region.
    std::vector<bool> m_barred;
    std::vector<Standing> m_standings;
    std::vector<Index> m_met; ///< The regions that border on the road, but for seeds.
};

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
void markPatches(Terrain& terrain, const Regions& regions, const Growth& growth) {
    std::vector<Patch*> densest(regions.sizes.size());
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (Patch& patch = terrain.patches[cell]; patch.flat) {
            patch.verdict = growth.verdictOf(regions.ofCell[cell]);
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
    constexpr int kMostReviews = 3;
    const Shortlist shortlist = shortlistRegions(terrain, regions, lanes);
    if (shortlist.seed == kNoIndex) {
        return;
    }
    std::vector<Index> seeds;
    if (isSubstantial(terrain, regions, shortlist.seed)) {
        seeds.push_back(shortlist.seed);
    }
    for (const Index cell : hintedCells) {
        if (std::ranges::find(seeds, regions.ofCell[cell]) == seeds.end()) {
            seeds.push_back(regions.ofCell[cell]);
        }
    }
    Growth growth(regions, shortlist);
    growth.growFrom(seeds, terrain.run);
    for (int suspectWalk = 0; suspectWalk < kMostReviews && growth.barIntruders(); ++suspectWalk) {
        growth.growFrom(seeds, terrain.run);
    }
    markPatches(terrain, regions, growth);
}

} // namespace logos::segment::robust
