#include "core/fit/variation.h"

#include "core/cloud/neighbours.h"
#include "core/cloud/pose.h"

#include <algorithm>
#include <set>

namespace logos::fit {
namespace {

constexpr std::int32_t kPlantedCount = 10;
constexpr double kFullTurn = 2 * std::numbers::pi;

struct Planted {
    Vec3f centre;
    float radius = 0;
    float height = 0;    ///< Negative for a pothole.
    float bluntness = 2; ///< 2 for a dome or a bowl, and more for steeper sides.

    float reliefAt(Vec2f place) const {
        const float outward = length(place - centre.xy()) / radius;
        return outward < 1 ? height * std::sqrt(1 - std::pow(outward, bluntness)) : 0;
    }
};

/// Each beam passes over the road at its own point's level, until it meets the relief.
void plantOne(Example& example, const Planted& thing, std::int32_t hazard, std::span<const Row> near) {
    constexpr float kStep = 0.002F;
    const auto clear = static_cast<float>(1.2 * example.parameters.epsD);
    for (const Row row : near) {
        const Vec3f beam = example.cloud.points[row] - *example.scanner;
        const Vec2f toThing = (thing.centre - *example.scanner).xy();
        if (example.roles[row] > Role::RoadEdge || beam.z > -0.3F ||
            std::abs(beam.x * toThing.y - beam.y * toThing.x) > thing.radius * length(beam.xy())) {
            continue;
        }
        const auto pointAt = [&](float lift) { return *example.scanner + beam * (1 + lift / beam.z); };
        float lift = std::max(thing.height, 0.0F);
        while (lift > thing.reliefAt(pointAt(lift).xy()) + kStep / 2) {
            lift -= kStep;
        }
        if (std::abs(lift) > kStep) {
            example.cloud.points[row] = pointAt(lift);
            example.hazards[row] = std::abs(lift) > clear / 3 ? hazard : 0;
            example.roles[row] = std::abs(lift) > clear       ? Role::Hazard
                                 : std::abs(lift) > clear / 3 ? Role::RoadEdge
                                                              : example.roles[row];
        }
    }
}

Planted randomThing(Vec3f centre, bool isStone, double scale, Random& random) {
    const auto between = [&](double low, double high) { return static_cast<float>(scale * random.between(low, high)); };
    const auto bluntness = static_cast<float>(random.between(2, isStone ? 4 : 6));
    return isStone ? Planted{centre, between(0.15, 0.4), between(0.08, 0.2), bluntness}
                   : Planted{centre, between(0.4, 0.9), -between(0.08, 0.18), bluntness};
}

void moveCloud(Example& example, const Pose& pose) {
    for (Vec3f& point : example.cloud.points) {
        point = toFloat(pose.apply(toDouble(point)));
    }
    example.scanner.reset();
}

template <typename Keep>
void keepPoints(Example& example, Keep keep) {
    std::vector<Row> rows;
    for (Row row = 0; row < example.cloud.points.size(); ++row) {
        if (keep(example.cloud.points[row])) {
            rows.push_back(row);
        }
    }
    example = example.only(rows);
}

void cropAtRandom(Example& example, Random& random) {
    const double scale = example.parameters.window / 4;
    const double kind = random.unit();
    const double ahead = random.chance(0.5) ? 1 : -1;
    if (kind < 0.05) {
        keepPoints(example,
                   [&, spread = random.between(0.12, 1.5)](Vec3f p) { return std::abs(p.y) < spread * ahead * p.x; });
    } else if (kind < 0.1) {
        const Box2 box{random.chance(0.5) ? 0 : -20 * scale, 20 * scale, -random.between(3, 10) * scale,
                       random.between(3, 10) * scale};
        keepPoints(example, [&](Vec3f p) { return box.contains({p.x, p.y}); });
    } else if (kind < 0.12) {
        keepPoints(example, [&, radius = random.between(2, 4)](Vec3f p) {
            return std::hypot(p.x / scale - 7, p.y / scale) < radius;
        });
    }
}

void thinAtRandom(Example& example, Random& random) {
    const double kind = random.unit();
    if (kind < 0.08) {
        keepPoints(example, [&, share = std::exp(-random.between(0.7, 3))](Vec3f) { return random.chance(share); });
    } else if (kind < 0.2) {
        const double side = random.between(0.03, 0.8) * std::sqrt(example.parameters.window);
        std::set<std::array<double, 3>> cubes;
        keepPoints(example, [&](Vec3f p) {
            return cubes.insert({std::floor(p.x / side), std::floor(p.y / side), std::floor(p.z / side)}).second;
        });
    }
}

} // namespace

void plantHazards(Example& example, bool atKerbs, Random& random) {
    constexpr int kTries = 400;
    const double scale = example.parameters.epsD / segment::presetParameters(segment::Preset::Road).epsD;
    const std::vector<Vec3f>& points = example.cloud.points;
    std::vector<Row> spots, reachable;
    for (Row row = 0; example.scanner && row < points.size(); ++row) {
        const Vec3f beam = points[row] - *example.scanner;
        const float range = length(beam.xy());
        if (beam.z < 0 && range < 24) {
            reachable.push_back(row);
        }
        if (example.roles[row] <= Role::RoadEdge && range > 5 && range < 18 && beam.z < -0.5F) {
            spots.push_back(row);
        }
    }
    const NeighbourGrid grid(points, reachable, 1.5F);
    std::vector<Vec3f> centres;
    std::vector<Row> near;
    for (int attempt = 0; attempt < kTries && !spots.empty() && std::ssize(centres) < kPlantedCount; ++attempt) {
        const auto number = static_cast<std::int32_t>(centres.size()) + 1;
        const Planted thing = randomThing(points[spots[random.below(spots.size())]], number % 2 == 1, scale, random);
        const auto isClearWithin = [&](float margin) {
            grid.within(thing.centre, thing.radius + margin, near);
            return std::ranges::all_of(near, [&](Row row) { return example.roles[row] <= Role::RoadEdge; });
        };
        const bool seeksKerb = atKerbs && number % 4 == 3 && attempt < kTries / 2;
        if (std::ranges::none_of(centres, [&](Vec3f other) { return length(other - thing.centre) < 3 * scale; }) &&
            (seeksKerb ? isClearWithin(-0.05F) && !isClearWithin(0.3F) : isClearWithin(0.4F))) {
            grid.within(thing.centre, static_cast<float>(3.5 * scale), near);
            plantOne(example, thing, thing.height > 0 ? number : -number, near);
            centres.push_back(thing.centre);
        }
    }
}

void placeAtRandom(Example& example, Random& random) {
    const double angle = random.between(0, kFullTurn);
    const double cos = std::cos(angle), sin = std::sin(angle);
    moveCloud(example, {{{{cos, -sin, 0}, {sin, cos, 0}, {0, 0, 1}}},
                        {random.between(-2, 2), random.between(-2, 2), random.between(-2, 2)}});
}

void spoilAtRandom(Example& example, Random& random) {
    cropAtRandom(example, random);
    thinAtRandom(example, random);
    if (random.chance(0.25)) {
        example.cloud.intensity.clear();
    }
    if (random.chance(0.1)) {
        placeAtRandom(example, random);
        const double angle = random.between(0, kFullTurn / 14);
        const double cos = std::cos(angle), sin = std::sin(angle);
        moveCloud(example, {{{{cos, 0, -sin}, {0, 1, 0}, {sin, 0, cos}}}, {}});
    }
    if (segment::Parameters& parameters = example.parameters; random.chance(0.08)) {
        const double factor = std::exp(random.between(-0.7, 0.7));
        parameters.window *= factor;
        parameters.stride *= factor;
        parameters.epsC *= std::exp(random.between(-0.4, 0.7));
    }
}

} // namespace logos::fit
