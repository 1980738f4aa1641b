#include "core/segment/baselines/baselines.h"

#include "core/segment/baselines/fits.h"
#include "core/segment/baselines/pcl_parts.h"

#include <algorithm>
#include <limits>

namespace logos::segment::baselines {
namespace {

constexpr std::size_t kPointsPerPiece = 16384;

/// The valid points inside the ROI.
struct Crop {
    std::vector<Vec3f> points;
    std::vector<Row> rows;
};

Crop cropOf(const Cloud& cloud, const std::optional<Box2>& roi) {
    Crop crop;
    for (Row row = 0; row < cloud.points.size(); ++row) {
        if (const Vec3f point = cloud.points[row];
            isValid(point) && (!roi || roi->contains(cloud.toVehicle(point).xy()))) {
            crop.points.push_back(point);
            crop.rows.push_back(row);
        }
    }
    return crop;
}

Fit fitBaseline(std::span<const Vec3f> points, const Parameters& parameters, Run& run, const std::stop_token& stop) {
    if (parameters.method == Method::Quadric) {
        return fitQuadric(points, parameters, stop);
    }
    if (parameters.method == Method::Pmf) {
        return fitPmf(points, parameters, run);
    }
    if (parameters.method == Method::TaTos) {
        return fitTaTos(points, parameters, run, stop);
    }
    const std::optional<Plane> plane = ransacPlane(points, parameters.epsC, kWholeFrameEffort, stop);
    return {plane ? groundOf(*plane) : nullptr};
}

/// As with LOGOS, points are measured from a level plane near the lowest of them when no road was found.
std::shared_ptr<const Ground> levelGuess(std::vector<Vec3f> points) {
    if (points.empty()) {
        return groundOf({});
    }
    const auto low = points.begin() + std::ssize(points) / 20;
    std::ranges::nth_element(points, low, {}, &Vec3f::z);
    return groundOf({toDouble(*low), {}});
}

Segmentation measure(const Cloud& cloud, const Crop& crop, const Fit& fit, const Parameters& parameters,
                     const Run& run) {
    Segmentation result;
    result.predictions.assign(cloud.points.size(), Prediction::None);
    result.distance.assign(cloud.points.size(), std::numeric_limits<float>::quiet_NaN());
    result.support.resize(cloud.points.size());
    result.surface = fit.ground;
    result.foundRoad = fit.ground != nullptr;
    result.followsThreshold = parameters.method != Method::Pmf;
    const std::shared_ptr<const Ground> ground = fit.ground ? fit.ground : levelGuess(crop.points);
    run.forPieces(crop.rows.size(), kPointsPerPiece, [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i) {
            const Row row = crop.rows[i];
            const GroundSample below = ground->at(toDouble(crop.points[i]).xy());
            const auto h = static_cast<float>(below.distanceTo(crop.points[i].z));
            result.distance[row] = h;
            result.support[row] = result.foundRoad ? static_cast<std::uint8_t>(std::lround(255 * below.support)) : 0;
            result.predictions[row] =
                result.followsThreshold ? classify(h, static_cast<float>(parameters.epsD)) : fit.predictions[i];
        }
    });
    return result;
}

} // namespace

Segmentation segment(const Cloud& cloud, const Parameters& parameters, const RunOptions& options) {
    Run run = startRun(parameters, options);
    const Crop crop = cropOf(cloud, parameters.roi);
    run.endStage("crop");
    const Fit fit = fitBaseline(crop.points, parameters, run, options.stop);
    run.endStage("fit");
    Segmentation result = measure(cloud, crop, fit, parameters, run);
    run.endStage("measure");
    result.stages = run.stages();
    return result;
}

} // namespace logos::segment::baselines
