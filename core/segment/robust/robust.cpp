#include "core/segment/robust/robust.h"

#include "core/segment/robust/gaussians.h"
#include "core/segment/robust/ghosts.h"
#include "core/segment/stages.h"

namespace logos::segment::robust {
namespace {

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

} // namespace

Segmentation segment(const Cloud& cloud, const Parameters& parameters, const RunOptions& options) {
    Run run = startRun(parameters, options);
    const Bins bins = binPoints(cloud, patchSize(parameters), parameters, run);
    std::vector<Gaussian> gaussians = fitRobustly(bins, parameters, placeHints(cloud, parameters, options.hints), run);
    Segmentation result = measurePoints(cloud, bins, std::move(gaussians), parameters, run);
    dismissGhosts(bins, static_cast<float>(parameters.epsC), run, result);
    finishRun(parameters, run, result);
    return result;
}

} // namespace logos::segment::robust
