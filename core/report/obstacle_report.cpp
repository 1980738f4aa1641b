#include "core/report/obstacle_report.h"

#include "core/language/text.h"
#include "core/report/notes.h"

#include <cmath>

namespace logos::report {
namespace {

double inThousandths(double value) {
    return std::round(value * 1000) / 1000;
}

Record obstacleRecord(const QString& frame, const analysis::Obstacle& obstacle) {
    const analysis::Footprint& footprint = obstacle.footprint;
    return {{"frame", frame},
            {"kind", toQString(keyOf(obstacle.kind))},
            {"x", inThousandths(footprint.centre.x)},
            {"y", inThousandths(footprint.centre.y)},
            {"z", inThousandths(footprint.centre.z)},
            {"length", inThousandths(footprint.length)},
            {"width", inThousandths(footprint.width)},
            {"height", inThousandths(obstacle.height)},
            {"points", obstacle.pointCount},
            {"confidence", inThousandths(obstacle.confidence)}};
}

QString wordFor(Truth truth) {
    constexpr std::array<std::string_view, kTruthCount> words{"unlabelled",      "road",     "positive",
                                                              "second-positive", "negative", "obstacle"};
    return toQString(words.at(static_cast<std::size_t>(truth)));
}

Record objectRecord(const batch::FrameLoader& loader, const drive::Object& object) {
    const auto nameOf = [&](std::size_t frame) { return loader.ref(frame).relativePath; };
    const drive::Sighting& best =
        *std::ranges::max_element(object.sightings, {}, [](const drive::Sighting& one) { return one.rows.size(); });
    return {{"kind", toQString(keyOf(object.kind))},
            {"x", inThousandths(object.centre.x)},
            {"y", inThousandths(object.centre.y)},
            {"z", inThousandths(object.centre.z)},
            {"length", inThousandths(object.length)},
            {"width", inThousandths(object.width)},
            {"height", inThousandths(object.height)},
            {"points", object.pointCount},
            {"frames", object.sightings.size()},
            {"flat_frames", object.flatFrames},
            {"confidence", inThousandths(object.confidence)},
            {"best_frame", nameOf(best.frame)},
            {"first_frame", nameOf(object.sightings.front().frame)},
            {"last_frame", nameOf(object.sightings.back().frame)},
            {"origin_frame", nameOf(object.stretch)}};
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

Report surveyReport(const batch::FrameLoader& loader, const batch::ParametersFor& parametersFor,
                    const drive::Survey& survey, double leastConfidence) {
    Sheet sheet{"objects", Core::tr("Stones and potholes, in metres and the first frame's vehicle coordinates")};
    sheet.header = {"kind",       "x",          "y",           "z",          "length",
                    "width",      "height",     "points",      "frames",     "flat_frames",
                    "confidence", "best_frame", "first_frame", "last_frame", "origin_frame"};
    sheet.details = {"first_frame", "last_frame"};
    bool isOneStretch = true;
    for (const drive::Object& object : survey.objects) {
        if (object.confidence >= leastConfidence) {
            sheet.records.push_back(objectRecord(loader, object));
            isOneStretch = isOneStretch && object.stretch == survey.frames.front();
        }
    }
    Report report = reportOn(loader, survey.frames, parametersFor, survey.problems);
    report.notes += survey.warnings.mid(std::ssize(survey.problems));
    if (isOneStretch) {
        sheet.details.emplace_back("origin_frame");
    } else {
        report.notes.append(Core::tr("Not all frames could be tied together. Each position is in the vehicle "
                                     "coordinates of the frame under %1.")
                                .arg("origin_frame"));
    }
    report.sheets.push_back(std::move(sheet));
    return report;
}

Sheet conflictSheet(const batch::FrameLoader& loader, std::span<const drive::LabelConflict> conflicts) {
    Sheet sheet{"suspects", Core::tr("Places that a few frames label differently from the rest")};
    sheet.header = {"frame", "x", "y", "z", "truth", "usual_truth", "usual_frames", "points", "score", "origin_frame"};
    sheet.details = {"origin_frame"};
    for (const drive::LabelConflict& conflict : conflicts) {
        for (const drive::Sighting& odd : conflict.oddOnes) {
            sheet.records.push_back({{"frame", loader.ref(odd.frame).relativePath},
                                     {"x", inThousandths(conflict.centre.x)},
                                     {"y", inThousandths(conflict.centre.y)},
                                     {"z", inThousandths(conflict.centre.z)},
                                     {"truth", wordFor(conflict.odd)},
                                     {"usual_truth", wordFor(conflict.usual)},
                                     {"usual_frames", conflict.usualFrames},
                                     {"points", odd.rows.size()},
                                     {"score", inThousandths(conflict.score)},
                                     {"origin_frame", loader.ref(conflict.stretch).relativePath}});
        }
    }
    return sheet;
}

} // namespace logos::report
