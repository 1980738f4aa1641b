#include "core/segment/paper/paper.h"

#include "core/segment/paper/outward.h"
#include "core/segment/paper/windows.h"
#include "core/segment/stages.h"
#include "core/segment/validate.h"

namespace logos::segment::paper {

Segmentation segment(const Cloud& cloud, const Parameters& parameters, const RunOptions& options) {
    Run run = startRun(parameters, options);
    const Bins bins = binPoints(cloud, effectiveStride(parameters), parameters, run);
    Buffer<Gaussian> gaussians = fitWindows(bins, parameters, run);
    run.endStage("fit");
    pruneOutward(gaussians, bins, parameters, run);
    run.endStage("prune");
    Segmentation result = measurePoints(cloud, bins, gaussians, parameters, run, options.spare);
    finishRun(parameters, run, result);
    return result;
}

} // namespace logos::segment::paper
