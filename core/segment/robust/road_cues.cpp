#include "core/segment/robust/road_cues.h"

namespace logos::segment::robust {

RoadPlanes::RoadPlanes(const Terrain& terrain, const Web& web, const Plane& foot, int level)
    : m_terrain(terrain), m_web(web), m_foot(foot), m_blockOf(web.size()) {
    for (Index knot = 0; knot < web.size(); ++knot) {
        const CellKey key = terrain.bins.key(web.cells[knot]);
        m_blockOf[knot] = m_blocks.findOrAdd({key.x >> level, key.y >> level});
    }
}

void RoadPlanes::measure(std::span<const float> road, std::span<float> heights, std::span<float> amounts) const {
    constexpr float kFaintest = 0.1F; // Most of a scan is surely not road, and need not be summed.
    constexpr float kNoPlane = 100;
    std::vector<Moments> own(m_blocks.size());
    for (Index knot = 0; knot < m_web.size(); ++knot) {
        if (road[knot] > kFaintest) {
            const auto [x, y, z] = toDouble(m_web.centres[knot]);
            own[m_blockOf[knot]].add({1, x, y, z, x * x, x * y, x * z, y * y, y * z, 0}, square(road[knot]));
        }
    }
    std::vector<Moments> around = own;
    for (Index block = 0; block < m_blocks.size(); ++block) {
        for (std::size_t way = 0; way < kWays && own[block].weight > 0; ++way) {
            if (const Index other = m_blocks.find(m_blocks.keys()[block] + kDirections[way]); other != kNoIndex) {
                around[other].add(own[block]);
            }
        }
    }
    std::vector<Plane> planes(m_blocks.size());
    for (Index block = 0; block < m_blocks.size(); ++block) {
        if (around[block].weight > 0) {
            planes[block] = fitSheet(around[block], m_foot, square(m_terrain.bins.cellSize()) / 10).plane;
        }
    }
    for (Index knot = 0; knot < m_web.size(); ++knot) {
        const Index block = m_blockOf[knot];
        heights[knot] =
            around[block].weight > 0 ? planes[block].heightOf(m_web.centres[knot]) / m_terrain.epsC : kNoPlane;
    }
    for (Index knot = 0; knot < amounts.size(); ++knot) {
        amounts[knot] = static_cast<float>(around[m_blockOf[knot]].weight);
    }
}

RoadCues::RoadCues(const Terrain& terrain, const Web& web, const Plane& foot)
    : m_terrain(terrain), m_web(web), m_near(terrain, web, foot, 1), m_wide(terrain, web, foot, 2) {}

void RoadCues::lookForRoad(std::span<const float> road, std::size_t round, Evidence& evidence) const {
    /// The first road that lies one way from a knot.
    struct Sight {
        float nearness = 0;
        float rise = 0; ///< From there to the knot, times the nearness.
    };
    auto sights = m_web.perWay<Sight>();
    m_web.sweep([&](Index index, std::size_t way) {
        const Knot& knot = m_web.knots[index];
        const Index next = knot.next[way];
        const float onward = (1 - road[next]) * square(limits::kRunFade);
        const float nearness = road[next] + onward * sights[next][way].nearness;
        sights[index][way] = {knot.nearness[way] * nearness,
                              knot.nearness[way] * (onward * sights[next][way].rise - nearness * knot.step[way])};
    });
    using enum RoadCue;
    const auto around = evidence.column(RoadAround, round), seen = evidence.column(RoadSeen, round),
               between = evidence.column(RoadBetween, round), step = evidence.column(StepFromRoad, round);
    for (Index index = 0; index < m_web.size(); ++index) {
        const Knot& knot = m_web.knots[index];
        float neighbours = 1e-3F, onRoad = 0, nearness = 0, rise = 0, bothSides = 0;
        for (std::size_t way = 0; way < kWays; ++way) {
            neighbours += knot.nearness[way];
            onRoad += knot.nearness[way] * road[knot.next[way]];
            nearness += sights[index][way].nearness;
            rise += sights[index][way].rise;
        }
        for (std::size_t way = 0; way < kWays; way += 2) {
            bothSides = std::max(bothSides, std::min(sights[index][way].nearness, sights[index][way + 1].nearness));
        }
        around[index] = onRoad / neighbours;
        seen[index] = nearness;
        between[index] = bothSides;
        step[index] = rise / (nearness + 1e-3F);
    }
}

void RoadCues::measure(std::span<const float> road, std::size_t round, Evidence& evidence) const {
    using enum RoadCue;
    const auto column = [&](RoadCue cue) { return evidence.column(cue, round); };
    m_terrain.run.forEach(2, 1, [&](Index half) {
        if (half == 0) {
            lookForRoad(road, round, evidence);
            m_near.measure(road, column(OverNearRoad), {});
            return;
        }
        m_wide.measure(road, column(OverWideRoad), column(WideRoad));
        std::vector<float> bounded(m_web.size());
        std::ranges::transform(column(OverWideRoad), bounded.begin(), [](float height) {
            return std::clamp(height, -limits::kHighestStep, limits::kHighestStep);
        });
        m_web.averageAlongRuns({road.data(), bounded.data()}, {column(RoadAlong).data(), column(RunOverRoad).data()});
    });
}

} // namespace logos::segment::robust
