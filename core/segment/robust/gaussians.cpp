#include "core/segment/robust/gaussians.h"

#include "core/segment/robust/ramps.h"
#include "core/segment/robust/refit.h"
#include "core/segment/robust/road.h"

namespace logos::segment::robust {
namespace {

void prune(Terrain& terrain, std::span<const PlacedHint> hints, Run& run) {
    const std::vector<Index> hintedCells = placeRoadHints(terrain, hints);
    linkPatches(terrain);
    run.endStage("link");

    Regions regions = groupPatches(terrain);
    const Lanes lanes = findLanes(terrain, regions);
    run.endStage("group");

    regions.borders.insert(regions.borders.end(), lanes.crossings.begin(), lanes.crossings.end());
    chooseRoad(terrain, regions, lanes, hintedCells);
    std::vector<Index> sureCells = lanes.axis;
    sureCells.insert(sureCells.end(), hintedCells.begin(), hintedCells.end());
    trimRamps(terrain, sureCells);
    removeHintedSurfaces(terrain, regions, lanes, hints, hintedCells);
    run.endStage("prune");
}

} // namespace

double patchSize(const Parameters& parameters) {
    const double wanted = std::clamp(parameters.stride / 2, parameters.window / 8, parameters.window / 2);
    return std::min(wanted, std::max(1.5, 20 * parameters.epsC));
}

std::vector<Gaussian> fitRobustly(const Bins& bins, const Parameters& parameters, std::span<const PlacedHint> hints,
                                  Run& run) {
    Terrain terrain = fitPatches(bins, static_cast<float>(parameters.epsC), run);
    run.endStage("fit");
    if (parameters.pruning) {
        prune(terrain, hints, run);
    } else {
        for (Patch& patch : terrain.patches) {
            patch.verdict = patch.weight > 0 ? Verdict::Unpruned : patch.verdict;
        }
    }
    std::vector<Gaussian> gaussians = refitGaussians(terrain, parameters);
    run.endStage("refit");
    return gaussians;
}

} // namespace logos::segment::robust
