#include "core/segment/baselines/ground.h"

#include <algorithm>

namespace logos::segment::baselines {
namespace {

class PlaneGround final : public Ground {
public:
    explicit PlaneGround(const Plane& plane) : m_plane(plane) {}
    GroundSample at(Vec2d place) const override { return m_plane.at(place); }

private:
    Plane m_plane;
};

} // namespace

std::vector<SurfaceSample> Ground::sample(std::span<const Vec2f> localPlaces) const {
    std::vector<SurfaceSample> samples;
    samples.reserve(localPlaces.size());
    for (const Vec2f place : localPlaces) {
        const GroundSample ground = at({place.x, place.y});
        samples.push_back({static_cast<float>(ground.z), static_cast<float>(255 * ground.support)});
    }
    return samples;
}

std::shared_ptr<const Ground> groundOf(const Plane& plane) {
    return std::make_shared<PlaneGround>(plane);
}

std::vector<Vec3f> evenSample(std::span<const Vec3f> points, std::size_t count) {
    std::vector<Vec3f> sample(std::min(count, points.size()));
    for (std::size_t i = 0; i < sample.size(); ++i) {
        sample[i] = points[i * points.size() / sample.size()];
    }
    return sample;
}

} // namespace logos::segment::baselines
