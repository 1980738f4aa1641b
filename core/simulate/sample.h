#pragma once

#include "core/simulate/mistakes.h"

#include <QString>

#include <functional>
#include <stop_token>

namespace logos::simulate {

/// The length of the drive in the sample that a new user gets.
inline constexpr int kSampleDriveFrames = 24;

struct SampleOptions {
    int frames = 4; ///< Of the street, and as many of the mine road.
    std::uint32_t seed = 1;
    int mistakes = 6; ///< Wrong labels to practise on, dealt out over the frames.
    double density = 1;
    bool isHard = false; ///< As in `ScanOptions`.
    int driveFrames =
        0; ///< Of a drive through another street, with traffic. It has two more mistakes, unless `mistakes` is 0.
    std::stop_token stop{};
    /// Called on any thread, one call at a time.
    std::function<void(std::size_t done, std::size_t total)> progress{};
};

struct SampleMistake {
    QString frame; ///< The cloud's path from the sample's folder.
    Mistake mistake;
};

/// Writes a simulated dataset in the TOSeg layout, and returns the mistakes that it planted. The folder may be
/// missing, and must be `QDir::isEmpty`; it still is after a failure. Throws `FileError` or `Cancelled`.
std::vector<SampleMistake> writeSample(const QString& folder, const SampleOptions& options = {});

} // namespace logos::simulate
