#include "core/segment/robust.h"

#include "core/segment/refit.h"
#include "core/segment/road.h"

namespace logos {
namespace {

void prune(Terrain& terrain, std::span<const PlacedHint> hints, Run& run) {
    std::vector<Index> sureCells = placeRoadHints(terrain, hints);
    linkPatches(terrain);
    run.endStage("link");

    Regions regions = groupPatches(terrain);
    Lanes lanes = findLanes(terrain, regions);
    if (removeHintedSurfaces(terrain, regions, lanes, hints, sureCells)) {
        linkPatches(terrain);
        regions = groupPatches(terrain);
        lanes = findLanes(terrain, regions);
    }
    run.endStage("group");

    chooseRoad(terrain, regions, lanes, sureCells);
    sureCells.insert(sureCells.end(), lanes.axis.begin(), lanes.axis.end());
    trimRamps(terrain, sureCells);
    run.endStage("prune");
}

} // namespace

double patchSize(const Parameters& parameters) {
    return std::clamp(parameters.stride / 2, parameters.window / 8, parameters.window / 2);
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

} // namespace logos
