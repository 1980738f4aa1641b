#include "core/drive/scan_features.h"

#include "core/segment/moments.h"

#include <Eigen/Eigenvalues>

#include <numbers>

namespace logos::drive {
namespace {

using segment::Moments;

constexpr float kVoxel = 0.5F;
constexpr int kVoxelLevels = 3;     ///< Each twice as coarse, for where the scan lines lie far apart.
constexpr float kOwnVehicle = 2.7F; ///< What is nearer may ride along.
constexpr float kFeatureReach = 80;
constexpr std::size_t kMostFeaturePoints = 150'000;
constexpr int kPickBearings = 6;
constexpr std::size_t kPicksEachWay = 90;

struct Voxel {
    int x = 0;
    int y = 0;
    int z = 0;

    /// Heights within reach fit between two steps of x. The factor is odd, for the sake of the map's hash.
    CellKey key() const { return {x * 1021 + z, y}; }
};

Voxel voxelAt(Vec3f offset, float size) {
    // Within reach the sum is positive, so that cutting it off rounds down.
    const auto step = [size](float value) { return static_cast<int>(value / size + 512) - 512; };
    return {step(offset.x), step(offset.y), step(offset.z)};
}

/// Visits the cube of `side` voxels each way that has the place nearest its middle.
template <typename Visitor>
void visitCube(const CellMap& map, Vec3f offset, float size, int side, const Visitor& visit) {
    const float back = size * static_cast<float>(side - 1) / 2;
    const Voxel low = voxelAt(offset - Vec3f{back, back, back}, size);
    for (int x = low.x; x < low.x + side; ++x) {
        for (int y = low.y; y < low.y + side; ++y) {
            for (int z = low.z; z < low.z + side; ++z) {
                if (const Index found = map.find(Voxel{x, y, z}.key()); found != kNoIndex) {
                    visit(found);
                }
            }
        }
    }
}

Moments momentsOf(Vec3d p) {
    return {1, p.x, p.y, p.z, p.x * p.x, p.x * p.y, p.x * p.z, p.y * p.y, p.y * p.z, p.z * p.z};
}

struct VoxelLevel {
    float size = 0;
    CellMap map{};
    std::vector<Moments> sums{};

    void add(Vec3f offset, const Moments& more) {
        const Index index = map.findOrAdd(voxelAt(offset, size).key());
        if (index == sums.size()) {
            sums.emplace_back();
        }
        sums[index].add(more);
    }
};

/// The main axes of some points, the shortest first.
struct Axes {
    std::array<Vec3f, 3> directions;
    std::array<float, 3> variances{};
};

Axes axesOf(const Moments& sums) {
    const Moments m = sums.moved(sums.mean() * -1);
    Eigen::Matrix3d covariance;
    covariance << m.xx, m.xy, m.xz, m.xy, m.yy, m.yz, m.xz, m.yz, m.zz;
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver;
    solver.computeDirect(covariance / m.weight);
    Axes axes;
    for (int i = 0; i < 3; ++i) {
        const Eigen::Matrix3d& vectors = solver.eigenvectors();
        axes.directions.at(i) = toFloat({vectors(0, i), vectors(1, i), vectors(2, i)});
        axes.variances.at(i) = static_cast<float>(std::max(0.0, solver.eigenvalues()[i]));
    }
    return axes;
}

/// One scan line gives no normal, so the neighbourhood grows until it holds a second.
std::optional<Facet> facetAt(std::span<const VoxelLevel> levels, Vec3f offset) {
    constexpr double kFewestForAxes = 5;
    constexpr float kEdgeOn = 0.025F; // A plane through the scanner is that of one beam, and no surface.
    for (const VoxelLevel& level : levels) {
        Moments sums;
        visitCube(level.map, offset, level.size, 2, [&](Index index) { sums.add(level.sums[index]); });
        if (sums.weight < kFewestForAxes) {
            continue;
        }
        const auto [directions, variances] = axesOf(sums);
        const float width = std::sqrt(variances[1]) / level.size;
        if (width > 0.2F && std::abs(dot(directions[0], normalized(offset))) > kEdgeOn) {
            const bool isSound = level.size == kVoxel || variances[0] < 0.05F * variances[1];
            return isSound ? std::optional(Facet{offset, directions[0], {}, variances[0]}) : std::nullopt;
        }
        if (level.size == 2 * kVoxel && std::abs(directions[2].z) > 0.9F && variances[2] > 4 * variances[1]) {
            return Facet{offset, directions[0], directions[1], variances[1]};
        }
    }
    return std::nullopt;
}

std::vector<VoxelLevel> voxelsAround(std::span<const Vec3f> points, Vec3f eye) {
    std::vector<VoxelLevel> levels{{kVoxel}};
    const std::size_t step = points.size() / kMostFeaturePoints + 1;
    for (std::size_t row = 0; row < points.size(); row += step) {
        const Vec3f offset = points[row] - eye;
        if (const float range = length(offset); range > kOwnVehicle && range < kFeatureReach) {
            levels.front().add(offset, momentsOf(toDouble(offset)));
        }
    }
    while (levels.size() < kVoxelLevels) {
        VoxelLevel coarser{2 * levels.back().size};
        for (const Moments& sums : levels.back().sums) {
            coarser.add(toFloat(sums.mean()), sums);
        }
        levels.push_back(std::move(coarser));
    }
    return levels;
}

/// The way that most facets face. Walls may outnumber the ground, so a way near the z axis is preferred.
Vec3f groundNormal(std::span<const Facet> facets) {
    constexpr std::size_t kTried = 60;
    constexpr std::size_t kAsked = 1000;
    Vec3f best{0, 0, 1};
    float most = 0;
    for (std::size_t tried = 0; tried < facets.size(); tried += facets.size() / kTried + 1) {
        const Vec3f way = facets[tried].normal;
        Vec3f sum;
        for (std::size_t asked = 0; asked < facets.size(); asked += facets.size() / kAsked + 1) {
            if (const float cosine = dot(way, facets[asked].normal); std::abs(cosine) > 0.98F) {
                sum = sum + facets[asked].normal * cosine;
            }
        }
        if (const float votes = length(sum) * (std::abs(way.z) > 0.9F ? 8.0F : 1.0F); votes > most) {
            most = votes;
            best = normalized(sum);
        }
    }
    return best.z < 0 ? best * -1 : best;
}

Vec3f findEye(const Frame& frame, const std::optional<Pose>& toWorld) {
    constexpr std::size_t kSamples = 2000;
    constexpr float kUsualHeight = 1.8F;
    const Viewpoint& view = frame.table.viewpoint;
    Vec3f eye = frame.cloud.toLocal(view == kViewFromOrigin ? scannerToVehicle(frame, toWorld).translation
                                                            : frame.toVehicle.apply({view[0], view[1], view[2]}));
    std::vector<Vec3f> some;
    for (std::size_t row = 0; row < frame.cloud.points.size(); row += frame.cloud.points.size() / kSamples + 1) {
        if (isValid(frame.cloud.points[row])) {
            some.push_back(frame.cloud.points[row]);
        }
    }
    if (some.empty()) {
        return {};
    }
    const auto quantile = [&](float Vec3f::* axis, std::ptrdiff_t part) {
        const auto place = some.begin() + std::ssize(some) / part;
        std::ranges::nth_element(some, place, {}, axis);
        return (*place).*axis;
    };
    const Vec3f ground{quantile(&Vec3f::x, 2), quantile(&Vec3f::y, 2), quantile(&Vec3f::z, 5)};
    // The origin of a cloud may lie far off in a map, or on the road, where no scanner is.
    const auto isNear = [&](Vec3f point) { return length(point - eye) < kFeatureReach / 2; };
    if (20 * std::ranges::count_if(some, isNear) < std::ssize(some)) {
        eye = ground;
    }
    if (std::abs(eye.z - ground.z) < 0.25F) {
        eye.z = ground.z + kUsualHeight;
    }
    return eye;
}

} // namespace

Pose scannerToVehicle(const Frame& frame, const std::optional<Pose>& toWorld) {
    if (!toWorld) {
        return frame.toVehicle;
    }
    const Pose fileToWorld = *toWorld * frame.toVehicle;
    const bool isInWorld = length(fileToWorld.translation) < 1e-6 && length(frame.toVehicle.translation) > 0;
    return isInWorld ? Pose{} : frame.toVehicle;
}

Pose uprightTurn(Vec3f up) {
    const Vec3d z = normalized(toDouble(up));
    const Vec3d y = normalized(cross(z, std::abs(z.x) < 0.9 ? Vec3d{1, 0, 0} : Vec3d{0, 0, 1}));
    return {{cross(y, z), y, z}, {}};
}

int bearingOf(Vec2d direction, int count) {
    return static_cast<int>((std::atan2(direction.y, direction.x) / std::numbers::pi + 1) * count) % count;
}

ScanFeatures::ScanFeatures(const Frame& frame, const std::optional<Pose>& toWorld)
    : m_eye(findEye(frame, toWorld)), m_ranges(frame.cloud.points, m_eye), m_identity{fingerprintOf(frame.table), {}} {
    if (toWorld) {
        m_identity.localToWorld = *toWorld * Pose{.translation = frame.cloud.origin};
    }
    const std::vector<VoxelLevel> levels = voxelsAround(frame.cloud.points, m_eye);
    for (std::size_t voxel = 0; voxel < levels.front().sums.size(); ++voxel) {
        if (std::optional<Facet> facet = facetAt(levels, toFloat(levels.front().sums[voxel].mean()))) {
            facet->mean = facet->mean + m_eye;
            m_facets.push_back(*facet);
            m_voxels.findOrAdd(levels.front().map.keys()[voxel]);
        }
    }
    m_up = groundNormal(m_facets);

    const Pose turn = uprightTurn(m_up);
    std::array<std::vector<const Facet*>, kPickBearings + 2> ways;
    for (const Facet& facet : m_facets) {
        const int upright = facet.isPole() ? 1 : 2 + bearingOf(turn.rotate(toDouble(facet.normal)).xy(), kPickBearings);
        ways.at(isUpright(facet) ? upright : 0).push_back(&facet);
    }
    for (const std::vector<const Facet*>& way : ways) {
        const std::size_t count = std::min(way.size(), &way == ways.data() ? 2 * kPicksEachWay : kPicksEachWay);
        for (std::size_t pick = 0; pick < count; ++pick) {
            m_picks.push_back(*way[pick * way.size() / count]);
        }
    }
}

const Facet* ScanFeatures::nearest(Vec3f place, bool isWide) const {
    const Facet* found = nullptr;
    float least = kFeatureReach;
    if (length(place - m_eye) < kFeatureReach) {
        visitCube(m_voxels, place - m_eye, kVoxel, isWide ? 3 : 2, [&](Index index) {
            if (const Vec3f gap = m_facets[index].mean - place; dot(gap, gap) < least) {
                least = dot(gap, gap);
                found = &m_facets[index];
            }
        });
    }
    return found;
}

} // namespace logos::drive
