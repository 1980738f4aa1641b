#include "core/drive/level.h"

#include "core/drive/scan_features.h"
#include "core/segment/sheet.h"

namespace logos::drive {
namespace {

constexpr float kNodeGap = 0.75F;
constexpr int kNodes = 129;
/// Beyond this, one of two scans has taken something else for the road.
constexpr float kWidestWarp = 0.15F;

/// A pose in floats, for many points.
class QuickPose {
public:
    explicit QuickPose(const Pose& pose)
        : m_x(toFloat(pose.rows[0])), m_y(toFloat(pose.rows[1])), m_z(toFloat(pose.rows[2])),
          m_shift(toFloat(pose.translation)) {}

    Vec3f operator()(Vec3f point) const { return Vec3f{dot(m_x, point), dot(m_y, point), dot(m_z, point)} + m_shift; }

private:
    Vec3f m_x, m_y, m_z, m_shift;
};

Vec2f cornerAround(Vec3f eye) {
    const auto snapped = [](float value) { return (std::round(value / kNodeGap) - (kNodes - 1) / 2.0F) * kNodeGap; };
    return {snapped(eye.x), snapped(eye.y)};
}

float tukeyWeight(float value, float limit) {
    return segment::square(std::max(0.0F, 1 - segment::square(value / limit)));
}

/// The part of the gaps between two roads that a wrong pose explains.
segment::Plane tiltOf(const Raster<Level>& gaps, Vec3f eye) {
    std::vector<std::pair<Vec3f, float>> known;
    for (std::size_t node = 0; node < gaps.size(); node += 2) {
        if (gaps[node].weight > 0) {
            const Vec2f place = gaps.cornerOf(node);
            known.emplace_back(Vec3f{place.x, place.y, gaps[node].z}, gaps[node].weight);
        }
    }
    segment::Plane tilt{{eye.x, eye.y, 0}, {}};
    for (const float limit : {16 * kWidestWarp, 3 * kWidestWarp, kWidestWarp}) {
        segment::Moments sums;
        for (const auto& [gap, weight] : known) {
            sums.add(segment::Moments{.weight = 1}.moved(toDouble(gap)),
                     weight * tukeyWeight(tilt.heightOf(gap), limit));
        }
        tilt = segment::fitSheet(sums, tilt, 1).plane;
    }
    return tilt;
}

/// Fills in what is not well known from ever wider surroundings.
void fillIn(Raster<Level>& levels, float gap) {
    const int side = levels.side();
    if (side <= 3) {
        for (std::size_t node = 0; node < levels.size(); ++node) {
            levels[node].z *= levels[node].weight;
        }
        return;
    }
    Raster<Level> coarse(levels.cornerOf(0), 2 * gap, side / 2 + 1);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            if (const Level level = levels[y * side + x]; level.weight > 0) {
                for (const CellKey step : {CellKey{0, 0}, CellKey{0, 1}, CellKey{1, 0}, CellKey{1, 1}}) {
                    Level& sum = coarse[(y + step.y) / 2 * coarse.side() + (x + step.x) / 2];
                    sum = sum + Level{level.z, 1} * (level.weight / 4);
                }
            }
        }
    }
    for (std::size_t node = 0; node < coarse.size(); ++node) {
        coarse[node] = {coarse[node].z / std::max(coarse[node].weight, 1e-9F), std::min(coarse[node].weight, 1.0F)};
    }
    fillIn(coarse, 2 * gap);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const auto at = [&](int right, int up) { return coarse[(y + up) / 2 * coarse.side() + (x + right) / 2].z; };
            const float wider = (at(0, 0) + at(0, 1) + at(1, 0) + at(1, 1)) / 4;
            Level& level = levels[y * side + x];
            level.z = wider + (level.z - wider) * level.weight;
        }
    }
}

} // namespace

Raster<Level> sampleRoad(const segment::Segmentation& result, Vec3f eye) {
    Raster<Level> road(cornerAround(eye), kNodeGap, kNodes);
    if (!result.surface) {
        return road;
    }
    std::vector<Vec2f> places;
    road.forEach([&](std::size_t, Vec2f place) { places.push_back(place); });
    const std::vector<segment::SurfaceSample> samples = result.surface->sample(places);
    for (Index node = 0; node < road.size(); ++node) {
        if (std::isfinite(samples[node].z)) {
            const bool isInner = road.find(places[node], 2) != kNoIndex; // The edge's values go on beyond it.
            road[node] = {samples[node].z, isInner ? segment::square(samples[node].support / 255) : 0};
        }
    }
    return road;
}

Raster<Lift> CommonRoad::lay(const Raster<Level>& road, Vec3f eye, Pose& toCommon) {
    constexpr float kBarelyKnown = 0.05F;
    const Vec3f foot = carried(toCommon, {eye.x, eye.y, road.blend(eye.xy()).z});
    const QuickPose forth(toCommon);
    const QuickPose back(toCommon.inverse());
    Raster<Level> gaps(cornerAround(foot), kNodeGap, kNodes);
    Raster<Lift> lift(gaps.cornerOf(0), kNodeGap, kNodes);
    struct Node {
        std::size_t own = 0;
        Index common = 0;
        float weight = 0;
    };
    std::vector<Node> nodes;
    gaps.forEach([&](std::size_t node, Vec2f place) {
        const Vec2f own = back({place.x, place.y, foot.z}).xy();
        const Level level = road.blend(own);
        lift[node].road = forth({own.x, own.y, level.z}).z;
        if (level.weight > kBarelyKnown) {
            const Index common = m_nodes.findOrAdd(cellAt({place.x + kNodeGap / 2, place.y + kNodeGap / 2}, kNodeGap));
            m_levels.resize(m_nodes.size());
            gaps[node] = {m_levels[common].z - lift[node].road, m_levels[common].weight * level.weight};
            nodes.push_back({node, common, level.weight});
        }
    });
    const segment::Plane tilt = tiltOf(gaps, foot);
    for (const Node& node : nodes) {
        Level& gap = gaps[node.own];
        gap.z -= tilt.zAt(gaps.cornerOf(node.own));
        gap.weight *= tukeyWeight(gap.z, 2 * kWidestWarp);
    }
    fillIn(gaps, kNodeGap);
    lift.forEach([&](std::size_t node, Vec2f place) {
        lift[node] = {gaps[node].z, lift[node].road + tilt.zAt(place) + gaps[node].z};
    });
    for (const auto& [own, common, weight] : nodes) {
        Level& known = m_levels[common];
        const float added = std::max(0.0F, weight - known.weight);
        known.weight += added;
        known.z += (lift[own].road - known.z) * added / known.weight;
    }
    const Vec3d pivot = toDouble(foot);
    toCommon = Pose{.translation = pivot + Vec3d{0, 0, tilt.zAt(foot.xy())}} *
               uprightTurn({tilt.slope.x, tilt.slope.y, 1}) * Pose{.translation = pivot * -1} * toCommon;
    return lift;
}

void layPoints(const Scan& scan, const Pose& toCommon, const Raster<Lift>& lift, std::span<Vec3f> laid) {
    constexpr std::uint8_t kWellKnown = 200;
    constexpr float kNearRoad = 0.6F;
    const std::span<const Vec3f> points = scan.frame->cloud.points;
    const std::span<const float> distance = scan.result->distance;
    const std::span<const std::uint8_t> support = scan.result->support;
    const bool hasRoad = scan.result->surface != nullptr;
    const QuickPose forth(toCommon);
    for (std::size_t row = 0; row < points.size(); ++row) {
        Vec3f point = forth(points[row]);
        if (isValid(point)) {
            const auto [rise, road] = lift.blend(point.xy());
            point.z += rise;
            // The step at a scan's seam is too sharp for the lift, but a point's own distance knows of it.
            if (hasRoad && support[row] >= kWellKnown && std::abs(distance[row]) < kNearRoad &&
                std::abs(road + distance[row] - point.z) < kWidestWarp) {
                point.z = road + distance[row];
            }
        }
        laid[row] = point;
    }
}

} // namespace logos::drive
