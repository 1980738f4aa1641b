#pragma once

#include "core/cloud/table.h"

#include <QStringList>

namespace logos::exports {

// Other programs read fewer types than the formats have. Each of these keeps every value.

/// PCL takes x, y, z, intensity and normals only as 32-bit floats, and the first three only in lower case. Returns a
/// warning when the coordinates need more.
QStringList narrowToFloats(Table& table);

/// PCL's packed `rgb` or `rgba` becomes a field for each channel.
void unpackColours(Table& table);

/// PCL and Open3D take a PLY file's colours for 8-bit ones. Deeper channels stay as `red16`, `green16` and `blue16`.
void narrowColours(Table& table);

/// Open3D takes only `uchar`, `int`, `float` and `double` from a PLY file.
void widenIntegers(Table& table);

} // namespace logos::exports
