#pragma once

#include <QString>

namespace logos::io {

/// Whether a text file holds the vehicle's own way and no scan: a trajectory in TUM's or KITTI's form, or GPS or IMU
/// records. It reads only the first lines, and is false for whatever it cannot read.
bool isTrackText(const QString& path);

} // namespace logos::io
