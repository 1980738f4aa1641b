#pragma once

#include "core/segment/segment.h"

#include <optional>

namespace logos::cli {

/// Medians in milliseconds.
struct Timing {
    double total = 0;
    std::vector<segment::StageTime> stages;
};

/// The time for ten times the points over the time for the frame.
struct Scaling {
    double denser = 0; ///< Ten copies in the same place, each moved by some millimetres.
    double wider = 0;  ///< Ten copies side by side.
};

struct Benchmark {
    std::size_t runs = 0;
    double firstRun = 0; ///< With cold caches, and threads and memory still to be had.
    double sort = 0;
    Timing oneThread;
    Timing manyThreads;
    std::optional<Scaling> scaling;      ///< Left out for a huge cloud or a slow method.
    std::optional<double> bytesPerPoint; ///< Peak memory beyond the cloud, the result included; needs Linux's /proc.
};

/// Times every run from the cloud to labels. Takes up to `mostRuns`, but fewer when they are slow.
Benchmark runBenchmark(const Cloud& cloud, const segment::Parameters& parameters, const segment::RunOptions& options,
                       int mostRuns);

} // namespace logos::cli
