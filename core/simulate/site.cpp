#include "core/simulate/site.h"

#include <algorithm>

namespace logos::simulate {
namespace {

constexpr double kRaggedness = 0.18;
constexpr double kDifferenceStep = 0.5;

} // namespace

double Pothole::reach() const {
    return std::max(radii.x, radii.y) * (1 + kRaggedness);
}

double Pothole::depthAt(Vec2d place) const {
    const Vec2d offset = place - centre;
    const double outward = length(Vec2d{offset.x / radii.x, offset.y / radii.y});
    if (outward >= 1 + kRaggedness) {
        return 0;
    }
    return depth * ramp(outward + kRaggedness * noise(Random(0), place, radii.y), 1, 0.65);
}

Vec3d Site::roadNormal(Vec2d place) const {
    const auto fall = [&](Vec2d step) { return road(place - step) - road(place + step); };
    return normalized(Vec3d{fall({kDifferenceStep, 0}), fall({0, kDifferenceStep}), 2 * kDifferenceStep});
}

Pose Site::restingAt(Vec2d place) const {
    const Vec3d up = roadNormal(place);
    const Vec3d heading{2 * kDifferenceStep, laneY(place.x + kDifferenceStep) - laneY(place.x - kDifferenceStep), 0};
    const Vec3d left = normalized(cross(up, heading));
    Pose pose = Pose{{cross(left, up), left, up}, {}}.inverse();
    pose.translation = {place.x, place.y, road(place)};
    return pose;
}

void Site::addStone(Vec2d place, Vec3d radii, Random& random, Props& props) const {
    const Material rock{random.between(0.25, 0.45)};
    props.solids.push_back(lump(onGround(place) + Vec3d{0, 0, 0.4 * radii.z}, radii, rock, random));
    props.solids.back().isStone = true;
}

double noise(const Random& field, Vec2d place, double size) {
    const Vec2d cell{std::floor(place.x / size), std::floor(place.y / size)};
    const auto corner = [&](double right, double up) {
        return field.stream(static_cast<std::int64_t>((cell.x + right) * 65537 + cell.y + up)).between(-1, 1);
    };
    const double across = ramp(place.x / size - cell.x, 0, 1);
    const double near = corner(0, 0);
    const double far = corner(0, 1);
    const double below = near + (corner(1, 0) - near) * across;
    const double above = far + (corner(1, 1) - far) * across;
    return below + (above - below) * ramp(place.y / size - cell.y, 0, 1);
}

double ramp(double value, double from, double to) {
    const double share = std::clamp((value - from) / (to - from), 0.0, 1.0);
    return share * share * (3 - 2 * share);
}

} // namespace logos::simulate
