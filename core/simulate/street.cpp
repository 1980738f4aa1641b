#include "core/simulate/furniture.h"

#include <algorithm>

namespace logos::simulate {
namespace {

// Distances from the centre line, in metres.
constexpr double kLaneEdge = 3.5;
constexpr double kKerb = 5.7;
constexpr double kGarden = 8.8;

constexpr double kKerbHeight = 0.15;
constexpr double kCrossingPeriod = 6 * Site::kBlockLength;
constexpr double kCrossingStart = 19;
constexpr double kCrossingLength = 3.5;

double wrapped(double value, double period) {
    return value - period * std::floor(value / period);
}

bool isPainted(Vec2d place) {
    const double side = std::abs(place.y);
    const double intoCrossing = wrapped(place.x - kCrossingStart, kCrossingPeriod);
    if (intoCrossing < kCrossingLength) {
        return wrapped(place.y + 0.25, 1) < 0.5;
    }
    return std::abs(side - kLaneEdge) < 0.08 || (side < 0.08 && wrapped(place.x, 6) < 3.5);
}

// Two lanes and two parking strips between kerbs, with pavements, front gardens and houses.
class Street final : public Site {
public:
    explicit Street(Random random) : m_phase(random.between(0, 2 * std::numbers::pi)), m_texture(random) {}

    double road(Vec2d place) const override {
        const double hill = 1.5 * std::sin(place.x / 60 + m_phase) + 0.04 * std::sin(place.x / 5 + 3 * m_phase);
        const double side = std::min(std::abs(place.y), kKerb);
        return hill - 0.0025 * side * side;
    }

    double relief(Vec2d place) const override {
        const double side = std::abs(place.y);
        if (side < kKerb) {
            return 0;
        }
        const double pavement =
            kKerbHeight * ramp(side, kKerb, kKerb + 0.04) + 0.02 * (std::min(side, kGarden) - kKerb);
        return side < kGarden ? pavement
                              : pavement + ramp(side, kGarden, kGarden + 2) * (0.2 + 0.06 * noise(m_texture, place, 1));
    }

    double reflectivity(Vec2d place) const override {
        const double side = std::abs(place.y);
        const double grain = noise(m_texture, place, 0.4);
        if (side >= kGarden) {
            return 0.42 + 0.1 * grain;
        }
        if (side >= kKerb) {
            return (side < kKerb + 0.18 ? 0.45 : 0.3) + 0.03 * grain;
        }
        return isPainted(place) ? 0.75 + 0.12 * grain : 0.14 + 0.015 * grain + 0.03 * noise(m_texture, place, 3);
    }

    double laneY(double x) const override { return -1.7 + 0.25 * std::sin(x / 9); }

    void furnish(double x, Random& random, Props& props) const override {
        for (const double side : {-1.0, 1.0}) {
            addParkedCar(x, side, random, props);
            addPavementFurniture(x, side, random, props);
            addHouse(x, side, random, props);
        }
        addHazards(x, random, props);
    }

private:
    void addParkedCar(double x, double side, Random& random, Props& props) const {
        const Vec2d place{x + random.between(2.5, 9.5), side * (kKerb - random.between(1.05, 1.2))};
        const bool blocksCrossing = wrapped(place.x - kCrossingStart + 3, kCrossingPeriod) < kCrossingLength + 6;
        if (random.chance(0.65) && !blocksCrossing) {
            const Pose turn{{{{-side, 0, 0}, {0, -side, 0}, {0, 0, 1}}}, {}};
            for (const Solid& part : carParts(random)) {
                props.solids.push_back(part.movedBy(restingAt(place) * turn));
            }
        }
    }

    void addPavementFurniture(double x, double side, Random& random, Props& props) const {
        const auto spot = [&](double from, double to, double fromKerb) {
            return onGround({x + random.between(from, to), side * (kKerb + fromKerb)});
        };
        if (random.chance(0.75)) {
            addTree(spot(1, 4, 0.9), random, props);
        }
        if (random.chance(0.5)) {
            props.solids.push_back(post(spot(7, 9, 0.45), 0.08, 7, kMetal));
        } else if (random.chance(0.7)) {
            addSign(spot(7, 9, 0.45), props);
        }
        if (random.chance(0.3)) {
            addWalker(spot(4, 11, 1.9), random, props);
        }
        if (random.chance(0.3)) {
            props.solids.push_back(post(spot(10, 11.5, 0.7), 0.25, 0.95, kMetal));
        }
    }

    void addHouse(double x, double side, Random& random, Props& props) const {
        const double level = onGround({x + kBlockLength / 2, side * kGarden}).z;
        const auto add = [&](Vec2d along, Vec2d across, Vec2d up, Material material) {
            const double near = side * across.x;
            const double far = side * across.y;
            props.solids.push_back(box({x + along.x, std::min(near, far), level + up.x},
                                       {x + along.y, std::max(near, far), level + up.y}, material));
        };
        const double front = kGarden + random.between(2, 5);
        const double width = random.between(9, kBlockLength);
        const Material wall{random.between(0.3, 0.6)};
        // Piers and bands stand proud of a dark core, which leaves the windows between them.
        add({0.1, width - 0.1}, {front + 0.25, front + 9}, {-1, 8}, {0.1});
        for (int pier = 0; pier < 5; ++pier) {
            const double from = (width - 1.1) * pier / 4;
            add({from, from + 1.1}, {front, front + 9.1}, {-1, 8}, wall);
        }
        for (const double floor : {-0.3, 2.6, 5.5}) {
            add({0, width}, {front, front + 0.3}, {floor, floor + 1.5}, wall);
        }
        if (random.chance(0.5)) {
            add({0, 8.5}, {kGarden, kGarden + 0.8}, {-0.3, random.between(0.9, 1.3)}, {0.35, 0.15});
        } else {
            add({2.5, kBlockLength}, {kGarden, kGarden + 0.25}, {-0.3, random.between(0.5, 0.8)}, wall);
        }
    }

    // Each takes its own stretch of the block, so that none overlap.
    void addHazards(double x, Random& random, Props& props) const {
        const auto spot = [&](double along) {
            return Vec2d{x + along + random.between(-0.5, 0.5), random.between(-3, 3)};
        };
        for (const double along : {1.0, 6.0, 8.2}) {
            const double size = random.between(0.16, 0.3);
            addStone(spot(along), {size, size * random.between(0.8, 1.2), random.between(0.1, 0.17)}, random, props);
        }
        for (const double along : {3.5, 10.5}) {
            props.potholes.push_back(
                {spot(along), {random.between(0.55, 0.85), random.between(0.35, 0.55)}, random.between(0.11, 0.17)});
        }
    }

    double m_phase;
    Random m_texture;
};

} // namespace

std::unique_ptr<Site> makeStreet(Random random) {
    return std::make_unique<Street>(random);
}

} // namespace logos::simulate
