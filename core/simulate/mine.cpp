#include "core/simulate/site.h"

#include <algorithm>

namespace logos::simulate {
namespace {

constexpr double kHalfTrack = 2.1;
constexpr double kBermWidth = 4.5;

std::vector<Solid> haulTruckParts() {
    constexpr Material paint{0.55};
    constexpr Material steel{0.3};
    std::vector<Solid> parts{
        box({-3.6, -1.1, 0.8}, {3.9, 1.1, 2.3}, steel),   box({-4.2, -2.2, 2.3}, {1.8, 2.2, 4.1}, paint),
        box({1.8, -2.2, 3.95}, {4.2, 2.2, 4.1}, paint),   box({2, -2.2, 2.1}, {4.2, 2.2, 2.35}, paint),
        box({2.3, 0.5, 2.35}, {3.9, 2, 3.8}, {0.1, 0.4}),
    };
    for (const double x : {-2.2, 2.4}) {
        for (const double y : {-1.7, 1.7}) {
            parts.push_back(wheel({x, y, 1.05}, 1.05, 0.9, {0.08}));
        }
    }
    return parts;
}

struct MineShape {
    double halfWidth = 11;
    double lane = -3;
    double hilliness = 1;
    double roughness = 1;
    double berm = 1.5;
    double cliff = 1;    ///< Scales the rock face.
    double smallest = 1; ///< The least scale of a stone or a pothole.
};

// A winding haul road, with a blasted rock face on its left and a safety berm on its right.
class Mine final : public Site {
public:
    Mine(Random random, const MineShape& shape)
        : m_shape(shape), m_phase(random.between(0, 2 * std::numbers::pi)), m_texture(random) {}

    double road(Vec2d place) const override {
        const double across = std::clamp(place.y - centreY(place.x), -m_shape.halfWidth, m_shape.halfWidth);
        const double grade = 4 * std::sin(place.x / 70 + m_phase) + 0.22 * std::sin(place.x / 10 + 2 * m_phase);
        return m_shape.hilliness * grade + 0.02 * across * std::sin(place.x / 25 + m_phase) - 0.0015 * across * across;
    }

    double relief(Vec2d place) const override {
        const double across = place.y - centreY(place.x);
        const double gravel = m_shape.roughness * 0.018 * noise(m_texture, place, 0.5);
        if (std::abs(across) < m_shape.halfWidth - 1) {
            const double rut = rutAt(across);
            return rut > 0 ? gravel - rut * (0.06 + 0.035 * noise(m_texture, place, 7)) : gravel;
        }
        const double beyond = std::abs(across) - m_shape.halfWidth + 0.7 * noise(m_texture, place, 4);
        const double rubble = 0.3 * noise(m_texture, place, 1.6) + 0.12 * noise(m_texture, place, 0.55);
        if (across > 0) {
            const double scree = 1.6 * ramp(beyond, -0.3, 3.5);
            const double benches = 5 * ramp(beyond, 2.5, 7) + 5 * ramp(beyond, 11, 16);
            return gravel + m_shape.cliff * scree + m_shape.cliff * benches +
                   rubble * (ramp(beyond, -0.3, 1.5) + ramp(beyond, 2.5, 5));
        }
        const double berm =
            m_shape.berm * ramp(beyond, -0.3, kBermWidth / 2) - 0.7 * ramp(beyond, kBermWidth / 2, kBermWidth);
        const double spoil = ramp(beyond, kBermWidth, 14) * (2.2 + 2 * noise(m_texture, place, 8));
        return gravel + berm + spoil + 0.7 * rubble * ramp(beyond, -0.3, 1.5);
    }

    double reflectivity(Vec2d place) const override {
        const double across = place.y - centreY(place.x);
        const double loose = ramp(std::abs(across), m_shape.halfWidth - 3, m_shape.halfWidth + 1);
        return 0.28 + 0.14 * loose - 0.12 * rutAt(across) + 0.05 * noise(m_texture, place, 3) +
               0.04 * noise(m_texture, place, 0.4);
    }

    double laneY(double x) const override { return centreY(x) + m_shape.lane; }

    void furnish(double x, Random& random, Props& props) const override {
        const auto spot = [&](double along, double from, double to) {
            const double spotX = x + along + random.between(-0.8, 0.8);
            return Vec2d{spotX, centreY(spotX) + random.between(from, to)};
        };
        for (const double along : {1.0, 9.5}) {
            const double size = random.between(0.3 * m_shape.smallest, 0.55);
            addStone(spot(along, 3 - m_shape.halfWidth, 4),
                     {size, size * random.between(0.8, 1.2), random.between(0.26 * m_shape.smallest, 0.42)}, random,
                     props);
        }
        props.potholes.push_back(
            {spot(5, 4 - m_shape.halfWidth, 3),
             {random.between(1.4 * m_shape.smallest, 2), random.between(0.8 * m_shape.smallest, 1.3)},
             random.between(0.32 * m_shape.smallest, 0.45)});
        for (int boulder = 0; boulder < 6; ++boulder) {
            const double size = random.between(0.3, 0.9);
            const Vec3d centre = onGround(spot(2 * boulder, m_shape.halfWidth + 0.5, m_shape.halfWidth + 3));
            props.solids.push_back(lump(centre, {size, size, 0.8 * size}, {random.between(0.3, 0.5)}, random));
        }
        const Vec3d marker = onGround(spot(6, -m_shape.halfWidth - 1.2, -m_shape.halfWidth - 0.8));
        props.solids.push_back(post(marker, 0.06, 2, {0.6}));
        props.solids.push_back(post(marker + Vec3d{0, 0, 1.6}, 0.09, 0.4, {1}));
        if (std::lround(x / kBlockLength) % 8 == 3) {
            const Pose parked = restingAt(spot(2, 7, 7.5)) * Pose{{{{-1, 0, 0}, {0, -1, 0}, {0, 0, 1}}}, {}};
            for (const Solid& part : haulTruckParts()) {
                props.solids.push_back(part.movedBy(parked));
            }
        }
    }

private:
    double centreY(double x) const { return 9 * std::sin(x / 45 + 5 * m_phase); }

    double rutAt(double across) const {
        return ramp(std::abs(std::abs(across - m_shape.lane) - kHalfTrack), 0.7, 0.25);
    }

    MineShape m_shape;
    double m_phase;
    Random m_texture;
};

} // namespace

std::unique_ptr<Site> makeMine(Random random) {
    return std::make_unique<Mine>(random, MineShape{});
}

std::unique_ptr<Site> makeRandomMine(Random random) {
    const double halfWidth = random.between(6, 16);
    const MineShape shape{halfWidth,
                          random.between(-0.5, 0.3) * halfWidth,
                          random.between(0.2, 2),
                          random.between(0.4, 2.5),
                          random.between(0.5, 2),
                          random.between(0.2, 1),
                          0.6};
    return std::make_unique<Mine>(random, shape);
}

} // namespace logos::simulate
