#include "core/segment/baselines/pcl_parts.h"

#include "core/base/cancel.h"

// With the definitions at hand, only these few templates are compiled and PCL's large libraries need not be loaded.
#include <pcl/point_types.h>
#include <pcl/sample_consensus/impl/ransac.hpp>
#include <pcl/sample_consensus/impl/sac_model_plane.hpp>
#include <pcl/segmentation/impl/approximate_progressive_morphological_filter.hpp>

#include <mutex>

namespace logos::segment::baselines {
namespace {

using PclCloud = pcl::PointCloud<pcl::PointXYZ>;

constexpr float kPmfSlope = 0.15F;
constexpr float kPmfLargestThreshold = 10; // Times the first.

PclCloud::Ptr toPcl(std::span<const Vec3f> points, Vec3f origin) {
    // PCL prints an error for every collinear sample, which is no news to a user.
    static std::once_flag silenced;
    std::call_once(silenced, pcl::console::setVerbosityLevel, pcl::console::L_ALWAYS);

    auto cloud = std::make_shared<PclCloud>();
    cloud->reserve(points.size());
    for (const Vec3f point : points) {
        const Vec3f offset = point - origin;
        cloud->emplace_back(offset.x, offset.y, offset.z);
    }
    return cloud;
}

bool isLevelEnough(const Eigen::VectorXf& plane) {
    return std::hypot(plane[0], plane[1]) < kSteepestRoad * std::abs(plane[2]);
}

} // namespace

std::optional<Plane> ransacPlane(std::span<const Vec3f> points, double tolerance, RansacEffort effort,
                                 const std::stop_token& stop) {
    if (points.size() < 3) {
        return std::nullopt;
    }
    // PCL works in floats, so centre them on a point that is no stray.
    std::vector<Vec3f> sample = evenSample(points, effort.points);
    const auto middle = sample.begin() + std::ssize(sample) / 2;
    std::ranges::nth_element(sample, middle, {}, [](Vec3f point) { return point.x + point.y + point.z; });
    const Vec3f origin = *middle;

    const auto model = std::make_shared<pcl::SampleConsensusModelPlane<pcl::PointXYZ>>(toPcl(sample, origin));
    model->setModelConstraints([&](const Eigen::VectorXf& plane) {
        throwIfCancelled(stop);
        return isLevelEnough(plane);
    });
    pcl::RandomSampleConsensus<pcl::PointXYZ> ransac(model, tolerance); // Its seed is fixed.
    ransac.setMaxIterations(effort.iterations);
    ransac.setProbability(0.999);
    if (!ransac.computeModel()) {
        return std::nullopt;
    }
    pcl::Indices inliers;
    Eigen::VectorXf rough;
    Eigen::VectorXf plane;
    ransac.getInliers(inliers);
    ransac.getModelCoefficients(rough);
    model->optimizeModelCoefficients(inliers, rough, plane);
    if (!plane.allFinite() || !isLevelEnough(plane)) {
        plane = rough;
    }
    return Plane{toDouble(origin) - Vec3d{0, 0, plane[3] / plane[2]}, {-plane[0] / plane[2], -plane[1] / plane[2]}};
}

std::vector<bool> morphologicalGround(std::span<const Vec3f> points, double cellSize, double firstThreshold) {
    pcl::ApproximateProgressiveMorphologicalFilter<pcl::PointXYZ> filter;
    filter.setInputCloud(toPcl(points, points.front()));
    filter.setCellSize(static_cast<float>(cellSize));
    filter.setMaxWindowSize(kPmfWidestWindow);
    filter.setSlope(kPmfSlope);
    filter.setInitialDistance(static_cast<float>(firstThreshold));
    filter.setMaxDistance(kPmfLargestThreshold * static_cast<float>(firstThreshold));
    pcl::Indices ground;
    filter.extract(ground);

    std::vector<bool> isGround(points.size());
    for (const pcl::index_t index : ground) {
        isGround[index] = true;
    }
    return isGround;
}

} // namespace logos::segment::baselines
