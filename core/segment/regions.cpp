#include "core/segment/regions.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace logos {
namespace {

/// Agglomerative clustering by average linkage, in rounds. A region goes by the number of one of its cells.
class Grouping {
public:
    explicit Grouping(const Terrain& terrain) : m_parents(terrain.size()), m_sizes(terrain.size()) {
        std::iota(m_parents.begin(), m_parents.end(), Index{0});
        m_borders.reserve(std::ranges::count_if(terrain.patches, &Patch::flat) * kLinkCount / 2);
        for (Index cell = 0; cell < terrain.size(); ++cell) {
            terrain.run.checkStop();
            const Patch& patch = terrain.patches[cell];
            m_sizes[cell] = patch.flat ? 1 : 0;
            for (std::size_t link = 0; patch.flat && link < kLinkCount; link += 2) {
                if (patch.links[link] != kNoIndex) {
                    m_borders.push_back({cell, patch.links[link], measureLink(terrain, cell, link)});
                }
            }
        }
    }

    /// Each region joins its best neighbour, if that is no smaller and matches within the limit.
    void joinWithin(float limit) {
        m_choices.assign(m_parents.size(), {limit, kNoIndex});
        for (const Border& border : m_borders) {
            const float mismatch = border.contact.mismatch();
            m_choices[border.first].consider(mismatch, border.second);
            m_choices[border.second].consider(mismatch, border.first);
        }
        for (Index region = 0; region < m_parents.size(); ++region) {
            if (const Index other = m_choices[region].region; other != kNoIndex && m_sizes[region] <= m_sizes[other]) {
                m_parents[rootOf(region)] = rootOf(other);
            }
        }
        for (Index cell = 0; cell < m_parents.size(); ++cell) {
            m_parents[cell] = rootOf(cell);
            m_sizes[m_parents[cell]] += std::exchange(m_sizes[cell], 0);
        }
        mergeBorders();
    }

    Regions finish() && {
        Regions regions;
        std::vector<Index> numbers(m_parents.size(), kNoIndex);
        for (Index cell = 0; cell < m_parents.size(); ++cell) {
            if (m_sizes[cell] > 0) {
                numbers[cell] = static_cast<Index>(regions.sizes.size());
                regions.sizes.push_back(m_sizes[cell]);
            }
        }
        for (const Index root : m_parents) {
            regions.ofCell.push_back(numbers[root]);
        }
        for (const Border& border : m_borders) {
            regions.borders.push_back({numbers[border.first], numbers[border.second], border.contact});
        }
        return regions;
    }

private:
    struct Choice {
        float mismatch;
        Index region;

        void consider(float otherMismatch, Index other) {
            region = otherMismatch < mismatch ? other : region;
            mismatch = std::min(mismatch, otherMismatch);
        }
    };

    Index rootOf(Index cell) {
        while (m_parents[cell] != cell) {
            cell = m_parents[cell] = m_parents[m_parents[cell]];
        }
        return cell;
    }

    /// Leaves one border for each pair of regions that touch.
    void mergeBorders() {
        m_slots.assign(std::bit_ceil(2 * m_borders.size() + 1), kNoIndex);
        const std::size_t mask = m_slots.size() - 1;
        Index kept = 0;
        for (const Border& old : m_borders) {
            const Index a = m_parents[old.first];
            const Index b = m_parents[old.second];
            if (a == b) {
                continue;
            }
            const Border border{std::min(a, b), std::max(a, b), a < b ? old.contact : old.contact.reversed()};
            std::size_t slot =
                ((border.first * 0xC13FA9A902A6328FULL + border.second * 0x91E10DA5C79E7B1DULL) >> 32) & mask;
            while (m_slots[slot] != kNoIndex && (m_borders[m_slots[slot]].first != border.first ||
                                                 m_borders[m_slots[slot]].second != border.second)) {
                slot = (slot + 1) & mask;
            }
            if (m_slots[slot] == kNoIndex) {
                m_slots[slot] = kept;
                m_borders[kept++] = border;
            } else {
                m_borders[m_slots[slot]].contact.add(border.contact);
            }
        }
        m_borders.resize(kept);
    }

    std::vector<Index> m_parents;
    std::vector<Index> m_sizes;
    std::vector<Border> m_borders;
    std::vector<Choice> m_choices;
    std::vector<Index> m_slots;
};

} // namespace

float Contact::mismatch() const {
    return (0.7F * std::abs(step) + 0.5F * std::max(bend, 0.0F) + 0.27F * rough + 0.08F * gap) / weight;
}

Contact measureLink(const Terrain& terrain, Index cell, std::size_t link) {
    const Patch& patch = terrain.patches[cell];
    const Plane& other = terrain.patches[patch.links[link]].plane;
    const float units = length((other.point - patch.plane.point).xy()) / terrain.unit;
    const float tightness = 1 / (1 + 0.38F * std::max(0.0F, units - 1));
    const float scale = tightness / (2 * terrain.epsC);
    const float forth = patch.plane.heightOf(other.point) * scale;
    const float back = other.heightOf(patch.plane.point) * scale;

    // A wall is no stronger evidence than a high kerb.
    const auto capped = [](float height) { return std::min(std::max(height, -3.0F), 3.0F); };
    const float step = capped(forth - back);
    const float bend = capped(forth + back);
    const float creaseAllowance = 0.7F * std::max(0.0F, std::abs(forth + back) - 1.0F);
    const float kerb = std::copysign(std::min(std::max(0.0F, std::abs(forth - back) - creaseAllowance), 4.0F), step);
    const float weight = square(square(tightness));
    return {weight,
            weight * step,
            weight * kerb,
            weight * bend,
            weight * (std::abs(step) + std::abs(bend) * 0.5F),
            weight * std::max(0.0F, units - 2),
            weight * static_cast<float>(std::min<int>(patch.hurdles[link], 3))};
}

Regions groupPatches(const Terrain& terrain) {
    const int kRounds = 9;
    Grouping grouping(terrain);
    for (int round = 0; round < kRounds; ++round) {
        terrain.run.checkStop();
        grouping.joinWithin(std::lerp(0.15F, 0.34F, std::min(1.0F, static_cast<float>(round) / float(kRounds - 3))));
    }
    return std::move(grouping).finish();
}

} // namespace logos
