#include "core/segment/segment.h"

#include "core/segment/ghosts.h"
#include "core/segment/outward.h"
#include "core/segment/robust.h"
#include "core/segment/splat.h"
#include "core/segment/validate.h"
#include "core/segment/windows.h"

#include <algorithm>
#include <stdexcept>

namespace logos {
namespace {

std::optional<Box2> localRoi(const Cloud& cloud, const std::optional<Box2>& roi) {
    if (!roi) {
        return std::nullopt;
    }
    return Box2{roi->xMin - cloud.origin.x, roi->xMax - cloud.origin.x, roi->yMin - cloud.origin.y,
                roi->yMax - cloud.origin.y};
}

/// Leaves out hints on rows that are missing, invalid or outside the ROI.
std::vector<PlacedHint> placeHints(const Cloud& cloud, const Parameters& parameters, std::span<const Hint> hints) {
    std::vector<PlacedHint> placed;
    for (const Hint& hint : hints) {
        if (hint.row < cloud.points.size() && isValid(cloud.points[hint.row]) &&
            (!parameters.roi || parameters.roi->contains(cloud.toVehicle(cloud.points[hint.row]).xy()))) {
            placed.push_back({cloud.points[hint.row], hint.kind});
        }
    }
    return placed;
}

/// Stands in for the road where none was found: a level plane with a twentieth of the points below it.
Splat levelGuess(const Bins& bins) {
    std::vector<float> heights(bins.points(0).z, bins.points(0).z + bins.pointCount());
    const auto low = heights.begin() + std::ssize(heights) / 20;
    std::ranges::nth_element(heights, low);
    return {.mean = {0, 0, *low}, .normal = {0, 0, 1}};
}

void measure(const Bins& bins, const Parameters& parameters, const Run& run, Segmentation& result) {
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
}

} // namespace

Segmentation segment(const Cloud& cloud, const Parameters& parameters, const RunOptions& options) {
    if (parameters.method != Method::Logos && parameters.method != Method::LogosRobust) {
        throw std::invalid_argument("segment() runs only logos and logos-robust");
    }
    if (const std::optional<ParameterProblem> problem = findProblem(parameters)) {
        throw ImpossibleParameters(*problem);
    }
    Run run(options.threads, options.stop);
    run.checkStop();
    Segmentation result;
    const bool robust = parameters.method == Method::LogosRobust;
    const double cellSize = robust ? patchSize(parameters) : effectiveStride(parameters);
    const Bins bins(cloud.points, cellSize, localRoi(cloud, parameters.roi), run);
    run.endStage("bin");
    if (robust) {
        result.gaussians = fitRobustly(bins, parameters, placeHints(cloud, parameters, options.hints), run);
    } else {
        result.gaussians = fitWindows(bins, parameters, run);
        run.endStage("fit");
        pruneOutward(result.gaussians, bins, parameters, run);
        run.endStage("prune");
    }

    result.distance.assign(cloud.points.size(), std::numeric_limits<float>::quiet_NaN());
    result.support.resize(cloud.points.size());
    measure(bins, parameters, run, result);
    if (robust) {
        dismissGhosts(bins, static_cast<float>(parameters.epsC), run, result);
    }
    result.labels.resize(cloud.points.size());
    classifyAll(result.distance, static_cast<float>(parameters.epsD), result.labels.data());
    run.endStage("splat");
    result.stages = run.stages();
    return result;
}

} // namespace logos
