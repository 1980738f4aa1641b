#include "core/segment/robust/road_cues.h"

namespace logos::segment::robust {

RoadPlanes::RoadPlanes(const Terrain& terrain, const Web& web, const Plane& foot, int level)
    : m_terrain(terrain), m_web(web), m_foot(foot), m_blockOf(web.size()) {
    // The cells of a block have consecutive numbers.
    Index block = kNoIndex;
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        const CellKey key{terrain.bins.key(cell).x >> level, terrain.bins.key(cell).y >> level};
        if (const Index knot = web.knotOf[cell]; knot < web.size()) {
            block = block != kNoIndex && m_blocks.keys()[block] == key ? block : m_blocks.findOrAdd(key);
            m_blockOf[knot] = block;
        }
    }
}

void RoadPlanes::measure(std::span<const float> road, std::span<const Index> likely, std::span<float> heights,
                         std::span<float> amounts) const {
    constexpr float kNoPlane = 100;
    // Only the blocks on or beside the road get a place, which is most often a small part of them.
    std::vector<Index> places(m_blocks.size()), blocks{kNoIndex};
    Buffer<Moments> around(1);
    const auto placeOf = [&](Index block) {
        if (places[block] == 0) {
            places[block] = static_cast<Index>(blocks.size());
            blocks.push_back(block);
            around.emplace_back();
        }
        return places[block];
    };
    around.reserve(m_blocks.size() + 1);
    for (const Index knot : likely) {
        const auto [x, y, z] = toDouble(m_web.planes[knot].point);
        around[placeOf(m_blockOf[knot])].add({1, x, y, z, x * x, x * y, x * z, y * y, y * z, 0}, square(road[knot]));
    }
    const Buffer<Moments> own = around;
    for (Index place = 1; place < own.size(); ++place) {
        for (const CellKey way : kDirections) {
            if (const Index other = m_blocks.find(m_blocks.keys()[blocks[place]] + way); other != kNoIndex) {
                around[placeOf(other)].add(own[place]);
            }
        }
    }
    std::vector<Plane> planes(around.size());
    std::ranges::transform(around, planes.begin(), [&](const Moments& sums) {
        return fitSheet(sums, m_foot, square(m_terrain.bins.cellSize()) / 10).plane;
    });
    const float perEpsC = 1 / m_terrain.epsC;
    for (Index knot = 0; knot < m_web.size(); ++knot) {
        const Index place = places[m_blockOf[knot]];
        const std::array choices{planes[place].heightOf(m_web.planes[knot].point) * perEpsC, kNoPlane};
        heights[knot] = choices[place == 0 ? 1 : 0];
    }
    for (Index knot = 0; knot < amounts.size(); ++knot) {
        amounts[knot] = static_cast<float>(around[places[m_blockOf[knot]]].weight);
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
    std::vector<Index> likely(m_web.size() + 1);
    std::size_t count = 0;
    for (Index knot = 0; knot < m_web.size(); ++knot) {
        likely[count] = knot;
        count += road[knot] > limits::kFaintestRoad ? 1 : 0;
    }
    likely.resize(count);
    m_terrain.run.forEach(2, 1, [&](Index half) {
        if (half == 0) {
            lookForRoad(road, round, evidence);
            m_near.measure(road, likely, column(OverNearRoad), {});
            return;
        }
        m_wide.measure(road, likely, column(OverWideRoad), column(WideRoad));
        std::vector<float> bounded(m_web.size());
        std::ranges::transform(column(OverWideRoad), bounded.begin(), [](float height) {
            return std::clamp(height, -limits::kHighestStep, limits::kHighestStep);
        });
        m_web.averageAlongRuns({road.data(), bounded.data()}, {column(RoadAlong).data(), column(RunOverRoad).data()});
    });
}

} // namespace logos::segment::robust
