#include "core/analysis/obstacle_list.h"

#include "core/analysis/report/notes.h"
#include "core/io/text.h"

#include <algorithm>
#include <mutex>

namespace logos {
namespace {

Record recordOf(const QString& frame, const Obstacle& obstacle) {
    const auto millimetres = [](double metres) { return std::round(metres * 1000) / 1000; };
    const Footprint& footprint = obstacle.footprint;
    return {{"frame", frame},
            {"kind", toQString(keyOf(obstacle.kind))},
            {"x", millimetres(footprint.centre.x)},
            {"y", millimetres(footprint.centre.y)},
            {"z", millimetres(footprint.centre.z)},
            {"length", millimetres(footprint.length)},
            {"width", millimetres(footprint.width)},
            {"height", millimetres(obstacle.height)},
            {"points", obstacle.pointCount}};
}

} // namespace

ObstacleList listObstacles(const FrameSource& source, const ParametersFor& parametersFor, const Job& job) {
    ObstacleList list;
    std::mutex mutex;
    list.problems = forEachFrame(source, job, [&](const Visit& visit) {
        const Parameters parameters = parametersFor(visit.index);
        std::vector<Obstacle> obstacles = findObstacles(visit.reference.cloud, visit.run(parameters), parameters);
        for (Obstacle& obstacle : obstacles) {
            obstacle.rows = std::vector<Row>();
        }
        const std::scoped_lock lock(mutex);
        list.frames.push_back({visit.index, std::move(obstacles)});
    });
    std::ranges::sort(list.frames, {}, &FrameObstacles::frame);
    return list;
}

Report obstacleReport(const FrameSource& source, const ParametersFor& parametersFor, const ObstacleList& list) {
    Sheet sheet{"obstacles", Core::tr("Stones and potholes, in metres and vehicle coordinates")};
    for (const Entry& entry : recordOf({}, {})) {
        sheet.header.push_back(entry.key);
    }
    std::vector<std::size_t> frames;
    for (const auto& [frame, obstacles] : list.frames) {
        frames.push_back(frame);
        for (const Obstacle& obstacle : obstacles) {
            sheet.records.push_back(recordOf(source.ref(frame).relativePath, obstacle));
        }
    }
    Report report = reportOn(source, frames, parametersFor, list.problems);
    report.sheets.push_back(std::move(sheet));
    return report;
}

} // namespace logos
