#include "core/segment/stages.h"

#include "core/segment/splat.h"

#include <algorithm>
#include <limits>

namespace logos::segment {
namespace {

std::optional<Box2> localRoi(const Cloud& cloud, const std::optional<Box2>& roi) {
    if (!roi) {
        return std::nullopt;
    }
    return Box2{roi->xMin - cloud.origin.x, roi->xMax - cloud.origin.x, roi->yMin - cloud.origin.y,
                roi->yMax - cloud.origin.y};
}

/// Stands in for the road where none was found: a level plane with a twentieth of the points below it.
Splat levelGuess(const Bins& bins) {
    Buffer<float> heights(bins.points(0).z, bins.points(0).z + bins.pointCount());
    const auto low = heights.begin() + std::ssize(heights) / 20;
    std::ranges::nth_element(heights, low);
    return {.mean = {0, 0, *low}, .normal = {0, 0, 1}};
}

} // namespace

Bins binPoints(const Cloud& cloud, double cellSize, const Parameters& parameters, Run& run) {
    Bins bins(cloud.points, cellSize, localRoi(cloud, parameters.roi), run);
    run.endStage("bin");
    return bins;
}

Segmentation measurePoints(const Cloud& cloud, const Bins& bins, std::span<const Gaussian> gaussians,
                           const Parameters& parameters, const Run& run, Segmentation* spare) {
    Segmentation result = spare != nullptr ? std::move(*spare) : Segmentation();
    result.gaussians.assign(gaussians.begin(), gaussians.end());
    result.distance.assign(cloud.points.size(), std::numeric_limits<float>::quiet_NaN());
    result.support.assign(cloud.points.size(), 0);
    std::vector<Splat> splats;
    for (const Gaussian& gaussian : result.gaussians) {
        if (isKept(gaussian.verdict)) {
            splats.push_back(toSplat(gaussian, static_cast<float>(parameters.window)));
            splats.back().normal = parameters.normals ? gaussian.normal : Vec3f{0, 0, 1};
        }
    }
    result.foundRoad = !splats.empty();
    if (result.foundRoad) {
        splatPoints(bins, splats, run, result);
        result.surface = makeSurface(std::move(splats), bins.cellSize());
    } else if (bins.pointCount() > 0) {
        splatPoints(bins, std::vector{levelGuess(bins)}, run, result);
        std::ranges::fill(result.support, 0);
    }
    return result;
}

void finishRun(const Parameters& parameters, Run& run, Segmentation& result) {
    result.predictions.resize(result.distance.size());
    classifyAll(result.distance, static_cast<float>(parameters.epsD), result.predictions.data());
    run.endStage("splat");
    result.stages = run.stages();
}

} // namespace logos::segment
