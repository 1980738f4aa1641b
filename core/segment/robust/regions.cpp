#include "core/segment/robust/regions.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace logos::segment::robust {
namespace {

constexpr int kRisingRounds = 6; ///< The limit on mismatch rises over these, and then stays for a few more.
constexpr int kRounds = 9;
constexpr float kFirstLimit = 0.15F;
constexpr float kLastLimit = 0.34F;
constexpr float kHopelessStep = 0.4F;
constexpr float kNeckPenalty = 0.2F;
constexpr float kToleranceGrowth = 0.28F; ///< For each unit of a link's length beyond the first.
constexpr float kHighestStep = 3;
constexpr float kHighestKerb = 4;

// The compiler makes branches of std::min and std::max with a constant, and on rough ground they are unpredictable.
float positivePart(float value) {
    return (value + std::abs(value)) / 2;
}

/// For values that are not negative, whose bits order as they do.
float atMost(float value, float limit) {
    return std::bit_cast<float>(std::min(std::bit_cast<std::uint32_t>(value), std::bit_cast<std::uint32_t>(limit)));
}

/// Renames the ends of each border by `parents`, the lower first, and drops those that now lie inside a region.
void renameBorders(std::vector<Border>& borders, std::span<const Index> parents) {
    std::size_t kept = 0;
    for (const Border& border : borders) {
        const Index first = parents[border.first];
        const Index second = parents[border.second];
        const auto sign = static_cast<float>(2 * static_cast<int>(first < second) - 1);
        borders[kept] = {std::min(first, second), std::max(first, second), border.contact.facing(sign)};
        kept += first != second ? 1 : 0;
    }
    borders.resize(kept);
}

/// Leaves one border for each pair of regions that still touch once they go by `parents`.
void mergeBorders(std::vector<Border>& borders, std::span<const Index> parents, std::vector<Index>& slots) {
    renameBorders(borders, parents);
    slots.assign(std::bit_ceil(3 * borders.size() + 1), kNoIndex);
    const std::size_t mask = slots.size() - 1;
    Index kept = 0;
    for (const Border& border : borders) {
        std::size_t slot =
            ((border.first * 0xC13FA9A902A6328FULL + border.second * 0x91E10DA5C79E7B1DULL) >> 32) & mask;
        while (slots[slot] != kNoIndex &&
               (borders[slots[slot]].first != border.first || borders[slots[slot]].second != border.second)) {
            slot = (slot + 1) & mask;
        }
        if (slots[slot] == kNoIndex) {
            slots[slot] = kept;
            borders[kept++] = border;
        } else {
            borders[slots[slot]].contact.add(border.contact);
        }
    }
    borders.resize(kept);
}

/// What a contact follows from. Lengths are in metres.
struct Meeting {
    float squaredLength = 0;
    float forth = 0; ///< The height of the second patch over the plane of the first.
    float back = 0;
    float hurdles = 0;
};

inline Meeting meetingOf(const Terrain& terrain, Index from, Index to, int hurdles) {
    const Plane& first = terrain.patches[from].plane;
    const Plane& second = terrain.patches[to].plane;
    const Vec2f offset = (second.point - first.point).xy();
    return {dot(offset, offset), first.heightOf(second.point), second.heightOf(first.point),
            static_cast<float>(std::min(hurdles, 3))};
}

inline Contact contactOf(const Meeting& meeting, float unit, float tolerance) {
    const float units = std::sqrt(meeting.squaredLength) / unit;
    const float tightness = 1 / (1 + kToleranceGrowth * positivePart(units - 1));
    const float scale = tightness / (2 * tolerance);
    const float forth = meeting.forth * scale;
    const float back = meeting.back * scale;

    // A wall is no stronger evidence than a high kerb.
    const auto capped = [](float height) { return std::copysign(atMost(std::abs(height), kHighestStep), height); };
    const float step = capped(forth - back);
    const float bend = capped(forth + back);
    const float creaseAllowance = 0.7F * positivePart(std::abs(forth + back) - 1.0F);
    const float kerb =
        std::copysign(atMost(positivePart(std::abs(forth - back) - creaseAllowance), kHighestKerb), step);
    const float weight = square(square(tightness));
    return {weight,
            weight * step,
            weight * kerb,
            weight * bend,
            weight * (std::abs(step) + std::abs(bend) * 0.8F),
            weight * positivePart(units - 2),
            weight * meeting.hurdles,
            1};
}

/// Fills in the contacts of a run of borders. The arithmetic has a loop to itself, which the compiler vectorises.
void measureMeetings(const Terrain& terrain, std::span<const Meeting> meetings, std::span<Border> borders) {
    constexpr std::size_t kBatch = 64;
    std::array<Contact, kBatch> contacts;
    for (std::size_t first = 0; first < meetings.size(); first += kBatch) {
        const std::size_t count = std::min(kBatch, meetings.size() - first);
        for (std::size_t i = 0; i < count; ++i) {
            contacts[i] = contactOf(meetings[first + i], terrain.unit, terrain.tolerance);
        }
        for (std::size_t i = 0; i < count; ++i) {
            borders[first + i].contact = contacts[i];
        }
    }
}

/// One border for each link.
std::vector<Border> measureLinks(const Terrain& terrain) {
    std::vector<Index> starts(terrain.size() + 1);
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        starts[cell + 1] = starts[cell];
        for (std::size_t link = 0; link < kLinkCount; link += 2) {
            starts[cell + 1] += terrain.patches[cell].links[link] != kNoIndex ? 1 : 0;
        }
    }
    std::vector<Border> borders(starts.back());
    terrain.run.forPieces(terrain.size(), 256, [&](std::size_t first, std::size_t end) {
        const std::span own = std::span(borders).subspan(starts[first], starts[end] - starts[first]);
        std::vector<Meeting> meetings(own.size());
        std::size_t next = 0;
        for (auto cell = static_cast<Index>(first); cell < end; ++cell) {
            const Patch& patch = terrain.patches[cell];
            for (std::size_t link = 0; starts[first] + next < starts[cell + 1]; link += 2) {
                if (const Index other = patch.links[link]; other != kNoIndex) {
                    own[next].first = cell;
                    own[next].second = other;
                    meetings[next++] = meetingOf(terrain, cell, other, patch.hurdles[link]);
                }
            }
        }
        measureMeetings(terrain, meetings, own);
    });
    return borders;
}

/// Agglomerative clustering by average linkage, in rounds. A region goes by the number of one of its cells.
class Grouping {
public:
    explicit Grouping(const Terrain& terrain)
        : m_parents(terrain.size()), m_states(terrain.size()), m_borders(measureLinks(terrain)) {
        std::iota(m_parents.begin(), m_parents.end(), Index{0});
        for (Index cell = 0; cell < terrain.size(); ++cell) {
            if (terrain.patches[cell].flat) {
                m_regions.push_back(cell);
            }
        }
    }

    /// Each region joins its best neighbour, if that is no smaller and matches within the limit.
    void joinWithin(float limit) {
        chooseNeighbours();
        const auto joins = [&](Index region) {
            const State& state = m_states[region];
            return state.mismatch() < limit && state.size <= m_states[state.choice()].size;
        };
        for (const Index region : m_regions) {
            // Only a lone patch follows a neighbour that moves on: a chain of joins would skip the test of its ends.
            const State& state = m_states[region];
            const auto movesOn = [&](Index other) {
                return joins(other) && m_states[other].size < m_states[m_states[other].choice()].size;
            };
            if (joins(region) && (state.size == 1 || !movesOn(state.choice()))) {
                m_parents[rootOf(region)] = rootOf(state.choice());
            }
        }
        std::erase_if(m_regions, [&](Index region) {
            const Index root = m_parents[region] = rootOf(region);
            m_states[root].size += std::exchange(m_states[region].size, 0.0F);
            return root != region;
        });
    }

    /// Puts the borders of regions that match nothing out of the way until the end. Most are bushes and the like.
    void setAside(float hopeless) {
        const auto isActive = [&](const Border& border) {
            return std::max(m_states[border.first].mismatch(), m_states[border.second].mismatch()) < hopeless;
        };
        const auto idle = std::partition(m_borders.begin(), m_borders.end(), isActive);
        m_idle.assign(idle, m_borders.end());
        m_borders.erase(idle, m_borders.end());
    }

    void updateBorders() { mergeBorders(m_borders, m_parents, m_slots); }

    Regions finish() && {
        Regions regions;
        std::vector<Index> numbers(m_parents.size(), kNoIndex);
        for (const Index region : m_regions) {
            numbers[region] = static_cast<Index>(regions.sizes.size());
            regions.sizes.push_back(static_cast<Index>(m_states[region].size));
        }
        regions.ofCell.resize(m_parents.size());
        for (Index cell = 0; cell < m_parents.size(); ++cell) {
            regions.ofCell[cell] = numbers[rootOf(cell)];
        }
        regions.borders = std::move(m_borders);
        regions.borders.insert(regions.borders.end(), m_idle.begin(), m_idle.end());
        mergeBorders(regions.borders, regions.ofCell, m_slots);
        return regions;
    }

private:
    struct State {
        float size = 1;
        float width = 1;
        /// The best neighbour under the bits of its mismatch, which order as the mismatches do: a minimum needs no
        /// branch.
        std::uint64_t best = 0;

        float mismatch() const { return std::bit_cast<float>(static_cast<std::uint32_t>(best >> 32)); }
        Index choice() const { return static_cast<Index>(best); }

        static std::uint64_t pack(float mismatch, Index neighbour) {
            return std::uint64_t{std::bit_cast<std::uint32_t>(mismatch)} << 32 | neighbour;
        }
    };

    void chooseNeighbours() {
        for (const Index region : m_regions) {
            m_states[region].width = std::sqrt(m_states[region].size);
            m_states[region].best = State::pack(std::numeric_limits<float>::max(), region);
        }
        for (const auto& [first, second, contact] : m_borders) {
            // Two large regions that meet only at a neck are more likely road and sidewalk than two parts of one.
            const float width = std::min(m_states[first].width, m_states[second].width);
            const float mismatch = contact.mismatch() + kNeckPenalty * (width - 1) / contact.links;
            m_states[first].best = std::min(m_states[first].best, State::pack(mismatch, second));
            m_states[second].best = std::min(m_states[second].best, State::pack(mismatch, first));
        }
    }

    Index rootOf(Index cell) {
        while (m_parents[cell] != cell) {
            cell = m_parents[cell] = m_parents[m_parents[cell]];
        }
        return cell;
    }

    std::vector<Index> m_parents;
    std::vector<State> m_states;
    std::vector<Index> m_regions;
    std::vector<Border> m_borders;
    std::vector<Border> m_idle;
    std::vector<Index> m_slots;
};

std::vector<Relief> measureReliefs(const Regions& regions) {
    std::vector<Relief> reliefs(regions.sizes.size());
    for (const auto& [first, second, contact] : regions.borders) {
        if (std::min(regions.sizes[first], regions.sizes[second]) >= 4) {
            const float length = std::min(std::abs(contact.kerb), contact.weight);
            reliefs[contact.kerb > 0 ? first : second].stepsUp += length;
            reliefs[contact.kerb > 0 ? second : first].stepsDown += length;
        }
    }
    return reliefs;
}

} // namespace

float Contact::mismatch() const {
    return (0.7F * std::abs(step) + 0.7F * positivePart(bend) + 0.27F * rough + 0.1F * gap) / weight;
}

Contact measureContact(const Terrain& terrain, Index from, Index to, int hurdles) {
    return contactOf(meetingOf(terrain, from, to, hurdles), terrain.unit, terrain.tolerance);
}

Regions groupPatches(const Terrain& terrain) {
    Grouping grouping(terrain);
    for (int round = 0; round < kRounds; ++round) {
        terrain.run.checkStop();
        grouping.joinWithin(
            std::lerp(kFirstLimit, kLastLimit, std::min(1.0F, static_cast<float>(round) / kRisingRounds)));
        if (round == 0) {
            grouping.setAside(kHopelessStep);
        }
        if (round + 1 < kRounds) {
            grouping.updateBorders();
        }
    }
    Regions regions = std::move(grouping).finish();
    regions.reliefs = measureReliefs(regions);
    return regions;
}

} // namespace logos::segment::robust
