#pragma once

#include "core/analysis/obstacles.h"
#include "core/batch/batch.h"

namespace logos::batch {

struct FrameObstacles {
    std::size_t frame = 0;
    std::vector<analysis::Obstacle> obstacles;
};

struct ObstacleList {
    std::vector<FrameObstacles> frames; ///< Ascending.
    std::vector<FrameProblem> problems{};
};

/// Needs no truth. The obstacles come without their rows.
ObstacleList listObstacles(const FrameLoader& loader, const ParametersFor& parametersFor, const Job& job,
                           double leastConfidence = analysis::kBelievable);

} // namespace logos::batch
