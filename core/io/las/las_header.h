#pragma once

#include "core/cloud/geometry.h"
#include "core/cloud/table.h"
#include "core/io/input.h"

namespace logos::io {

/// What the public header block and the variable-length records say about the points.
struct LasHeader {
    std::size_t format = 0;
    std::size_t pointsStart = 0;
    std::size_t pointSize = 0;
    std::size_t points = 0;
    Vec3d scale;
    Vec3d offset;
    QByteArray extraBytes; ///< The descriptions of the fields that follow the standard ones.
    StatedUnits units{};
};

LasHeader readLasHeader(Input& input);

} // namespace logos::io
