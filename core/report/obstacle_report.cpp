#include "core/report/obstacle_report.h"

#include "core/language/text.h"
#include "core/report/notes.h"

#include <cmath>

namespace logos::report {
namespace {

Record obstacleRecord(const QString& frame, const analysis::Obstacle& obstacle) {
    const auto millimetres = [](double metres) { return std::round(metres * 1000) / 1000; };
    const analysis::Footprint& footprint = obstacle.footprint;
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

Report obstacleReport(const batch::FrameLoader& loader, const batch::ParametersFor& parametersFor,
                      const batch::ObstacleList& list) {
    Sheet sheet{"obstacles", Core::tr("Stones and potholes, in metres and vehicle coordinates")};
    for (const Entry& entry : obstacleRecord({}, {})) {
        sheet.header.push_back(entry.key);
    }
    std::vector<std::size_t> frames;
    for (const auto& [frame, obstacles] : list.frames) {
        frames.push_back(frame);
        for (const analysis::Obstacle& obstacle : obstacles) {
            sheet.records.push_back(obstacleRecord(loader.ref(frame).relativePath, obstacle));
        }
    }
    Report report = reportOn(loader, frames, parametersFor, list.problems);
    report.sheets.push_back(std::move(sheet));
    return report;
}

} // namespace logos::report
