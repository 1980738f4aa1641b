#include "core/segment/robust/robust.h"

#include "core/segment/robust/ghosts.h"
#include "core/segment/robust/ground_cues.h"
#include "core/segment/robust/hints.h"
#include "core/segment/robust/refit.h"
#include "core/segment/robust/road.h"
#include "core/segment/robust/scanner.h"
#include "core/segment/robust/seam.h"
#include "core/segment/stages.h"

namespace logos::segment::robust {
namespace {

/// S / 2, kept between W / 8 and W / 2. Past 1.5 m it is also held to 20 ε_c, because a wider piece of road is seldom
/// flat to within ε_c.
double patchSize(const Parameters& parameters) {
    const double wanted = std::clamp(parameters.stride / 2, parameters.window / 8, parameters.window / 2);
    return std::min(wanted, std::max(1.5, 20 * parameters.epsC));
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

/// What pruning leaves besides the verdicts.
struct Pruning {
    std::optional<Seam> seam;
    std::shared_ptr<Evidence> evidence;
    std::vector<Index> cells; ///< Of the evidence's knots.
};

Pruning prune(const Model& model, const Cloud& cloud, std::vector<PlacedHint> hints, Bins& bins, Terrain& terrain,
              Run& run) {
    const Plane foot = findScannerFoot(terrain);
    const std::optional<Seam> seam = closeSeam(cloud.points, foot, bins, terrain);
    for (PlacedHint& hint : hints) {
        hint.point.z -= seam ? seam->liftAt(hint.point.xy()) : 0;
    }
    run.endStage("seam");

    setUnfitAside(terrain, foot);
    const std::vector<Index> hintedCells = placeRoadHints(terrain, hints);
    linkPatches(terrain);
    run.endStage("link");

    Web web(terrain);
    auto evidence = std::make_shared<Evidence>(model, web.size());
    const Lane lane = measureGround(terrain, web, foot, cloud.intensity, *evidence);
    run.endStage("group");

    chooseRoad(terrain, web, foot, lane, *evidence);
    followHints(terrain, web, lane, hints, hintedCells);
    run.endStage("prune");
    return {seam, std::move(evidence), std::move(web.cells)};
}

} // namespace

Segmentation segmentWith(const Model& model, const Cloud& cloud, const Parameters& parameters,
                         const RunOptions& options) {
    Run run = startRun(parameters, options);
    const auto epsC = static_cast<float>(parameters.epsC);
    Bins bins = binPoints(cloud, patchSize(parameters), parameters, run);
    Terrain terrain = fitPatches(bins, epsC, run);
    run.endStage("fit");
    Pruning pruning;
    if (parameters.pruning) {
        pruning = prune(model, cloud, placeHints(cloud, parameters, options.hints), bins, terrain, run);
    } else {
        for (Patch& patch : terrain.patches) {
            patch.verdict = patch.weight > 0 ? Verdict::Unpruned : patch.verdict;
        }
    }
    const Buffer<Gaussian> gaussians = refitGaussians(terrain, parameters);
    run.endStage("refit");

    Segmentation result = measurePoints(cloud, bins, gaussians, parameters, run, options.spare);
    result.objections = pruning.evidence;
    if (pruning.seam) {
        settleSeamPoints(*pruning.seam, bins, epsC, result.distance);
        reopenSeam(*pruning.seam, result);
    }
    dismissGhosts(cloud.points, bins, epsC, run, result);
    finishRun(parameters, run, result);
    return result;
}

Segmentation segment(const Cloud& cloud, const Parameters& parameters, const RunOptions& options) {
    return segmentWith(builtInModel(), cloud, parameters, options);
}

void visitPatches(const Model& model, const Cloud& cloud, const Parameters& parameters,
                  const std::function<void(const PatchView&)>& visit) {
    Run run = startRun(parameters, {{}, 1, {}});
    Bins bins = binPoints(cloud, patchSize(parameters), parameters, run);
    Terrain terrain = fitPatches(bins, static_cast<float>(parameters.epsC), run);
    const Pruning pruning = prune(model, cloud, {}, bins, terrain, run);
    std::vector<Row> rows;
    for (Index knot = 0; knot < pruning.cells.size(); ++knot) {
        const Index cell = pruning.cells[knot];
        const PointSpan points = bins.points(cell);
        rows.clear();
        for (std::size_t i = 0; i < points.size; ++i) {
            if (std::abs(terrain.patches[cell].plane.heightOf(points[i])) < limits::kNarrowBand * terrain.epsC) {
                rows.push_back(bins.rows(cell)[i]);
            }
        }
        visit({pruning.evidence->cuesOf(knot, model.roadRounds.size() - 1), pruning.evidence->scores()[knot], rows});
    }
}

} // namespace logos::segment::robust
