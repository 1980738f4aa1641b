#include "core/batch/obstacle_list.h"

#include <algorithm>
#include <mutex>

namespace logos::batch {

ObstacleList listObstacles(const FrameLoader& loader, const ParametersFor& parametersFor, const Job& job,
                           double leastConfidence) {
    ObstacleList list;
    std::mutex mutex;
    list.problems = forEachFrame(loader, job, [&](const Visit& visit) {
        const segment::Parameters parameters = parametersFor(visit.index);
        std::vector<analysis::Obstacle> obstacles =
            analysis::findObstacles(visit.reference.cloud, visit.run(parameters), parameters, leastConfidence);
        for (analysis::Obstacle& obstacle : obstacles) {
            obstacle.rows = std::vector<Row>();
        }
        const std::scoped_lock lock(mutex);
        list.frames.push_back({visit.index, std::move(obstacles)});
    });
    std::ranges::sort(list.frames, {}, &FrameObstacles::frame);
    return list;
}

} // namespace logos::batch
