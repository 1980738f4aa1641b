#include "core/report/obstacle_report.h"

#include "core/language/text.h"
#include "core/report/notes.h"

#include <cmath>

namespace logos::report {
namespace {

Record obstacleRecord(const QString& frame, const analysis::Obstacle& obstacle) {
    const auto toThousandths = [](double value) { return std::round(value * 1000) / 1000; };
    const analysis::Footprint& footprint = obstacle.footprint;
    return {{"frame", frame},
            {"kind", toQString(keyOf(obstacle.kind))},
            {"x", toThousandths(footprint.centre.x)},
            {"y", toThousandths(footprint.centre.y)},
            {"z", toThousandths(footprint.centre.z)},
            {"length", toThousandths(footprint.length)},
            {"width", toThousandths(footprint.width)},
            {"height", toThousandths(obstacle.height)},
            {"points", obstacle.pointCount},
            {"confidence", toThousandths(obstacle.confidence)}};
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
