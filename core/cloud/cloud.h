#pragma once

#include "core/cloud/geometry.h"

#include <cstdint>
#include <vector>

namespace logos {

/// A point's position in its file, which is also its position in every per-point vector.
using Row = std::uint32_t;

/// The points of one frame as methods and views take them: metres, Z up, one for each row of the file.
///
/// "Vehicle coordinates" are the file's after its pose, up axis and scale. ROIs and reported positions use them.
/// "Local coordinates" are those minus `origin`, so that floats keep millimetres in a map-sized frame.
struct Cloud {
    std::vector<Vec3f> points; ///< Local coordinates; all NaN for an invalid row.
    Vec3d origin;              ///< Whole metres near the median point; zero when that lies within 256 m of zero.
    /// One finite value for each row, on the sensor's own scale; empty if the file has none.
    std::vector<float> intensity{};

    Vec3d toVehicle(Vec3f local) const { return origin + toDouble(local); }
    Vec3f toLocal(Vec3d vehicle) const { return toFloat(vehicle - origin); }
};

inline bool isValid(Vec3f localPoint) {
    return !std::isnan(localPoint.x);
}

} // namespace logos
