#pragma once

#include "core/analysis/obstacles.h"
#include "core/batch/batch.h"
#include "core/drive/drive.h"

namespace logos::drive {

/// The points of one frame that lie on something.
struct Sighting {
    std::size_t frame = 0;
    std::vector<Row> rows; ///< Ascending, never empty.
};

/// A stone or a pothole, once for the whole drive.
struct Object {
    analysis::ObstacleKind kind = analysis::ObstacleKind::Stone;
    Vec3d centre; ///< In the vehicle coordinates of the first frame of its stretch.
    double length = 0;
    double width = 0;
    double height = 0; ///< Negative for a pothole.
    std::size_t pointCount = 0;
    std::vector<Sighting> sightings; ///< By frame.
    std::size_t flatFrames = 0;      ///< Frames that saw flat road there.
    double confidence = 0;
    std::size_t stretch = 0; ///< The first of the frames that could be tied together, in whose coordinates it lies.
};

/// A place that most frames label one way, and a few another.
struct LabelConflict {
    Vec3d centre;
    Truth usual = Truth::Unlabelled;
    Truth odd = Truth::Unlabelled;
    std::size_t usualFrames = 0;
    std::vector<Sighting> oddOnes; ///< By frame.
    double score = 0;              ///< 0 to 1, as that of a `Suspect`.
    std::size_t stretch = 0;       ///< As for an `Object`.
};

struct Survey {
    std::vector<Object> objects;                 ///< All of them, the most confident first.
    std::vector<LabelConflict> conflicts;        ///< The best first.
    QStringList warnings;                        ///< Translated: frames that could not be read, placed or merged.
    std::vector<std::size_t> frames{};           ///< Those that were read.
    std::vector<batch::FrameProblem> problems{}; ///< Those that were not. Their messages are the first warnings.
    std::map<std::size_t, Fingerprint>
        points{}; ///< By frame. A sighting's rows mean nothing in a scan of other points.

    bool isOf(std::size_t frame, const Fingerprint& now) const {
        return points.contains(frame) && points.at(frame).matches(now);
    }
};

/// Goes along the job's frames twice, with their poses or estimated ones: to find places, and to ask every frame about
/// them. Progress counts both. Memory follows what is found, not the drive.
Survey surveyDrive(const batch::FrameLoader& loader, const batch::Job& job, const Drives& drives,
                   const batch::ParametersFor& parameters);

} // namespace logos::drive
