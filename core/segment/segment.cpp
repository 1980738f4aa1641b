#include "core/segment/segment.h"

#include "core/segment/validate.h"

namespace logos::segment {

Run startRun(const Parameters& parameters, const RunOptions& options) {
    if (const std::optional<ParameterProblem> problem = findProblem(parameters)) {
        throw ImpossibleParameters(*problem);
    }
    Run run(options.threads, options.stop);
    run.checkStop();
    return run;
}

} // namespace logos::segment
