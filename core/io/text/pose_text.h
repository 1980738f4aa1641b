#pragma once

#include "core/cloud/pose.h"
#include "core/io/input.h"
#include "core/io/trajectory.h"

#include <optional>
#include <vector>

namespace logos::io {

// Each reader refuses a matrix that is not a rotation with a translation.

/// One matrix, row by row: 4x4, or its first three rows.
Pose readPose(Input& input);
Pose readPose(const QString& path);

struct Track {
    std::vector<Pose> poses;         ///< In the order of the file.
    std::vector<StampedPose> byTime; ///< The same, where the file has stamps.
};

/// KITTI's rows or TUM's, which are "stamp x y z qx qy qz qw". There is at least one.
Track readTrack(Input& input);

/// KITTI's times.txt: a stamp on each line, in seconds.
std::vector<double> readTimes(Input& input);

/// The rows of such a file of poses or times as text, with their line ends. What stands above them goes to `heading`.
QByteArrayList readRows(const QString& path, QByteArray& heading);

/// A time since 1970 may be written in milli-, micro- or nanoseconds, which its size tells.
double inSeconds(double stamp);

/// The matrix "Tr" of KITTI's calib.txt, if there is one.
std::optional<Pose> readCalibration(Input& input);

/// Whether `readPose` would take these numbers.
bool isPose(const std::vector<double>& numbers);

/// Four lines of four numbers.
QByteArray encodePose(const Pose& pose);

} // namespace logos::io
