#pragma once

#include "core/analysis/frames.h"
#include "core/analysis/obstacles.h"
#include "core/analysis/report/report.h"

namespace logos {

struct FrameObstacles {
    std::size_t frame = 0;
    std::vector<Obstacle> obstacles;
};

struct ObstacleList {
    std::vector<FrameObstacles> frames; ///< Ascending.
    std::vector<FrameProblem> problems{};
};

/// Needs no truth. The obstacles come without their rows.
ObstacleList listObstacles(const FrameSource& source, const ParametersFor& parametersFor, const Job& job);

/// One record for each obstacle, for `encodeReport` to write as CSV or JSON. Loads no frame.
Report obstacleReport(const FrameSource& source, const ParametersFor& parametersFor, const ObstacleList& list);

} // namespace logos
