#pragma once

#include "core/cloud/table.h"
#include "core/io/input.h"

namespace logos::io {

// A file can be read without fault and still not mean what was taken from it.

/// For a file that names no columns, so that the first three were taken as x, y and z. Refuses a pose, and warns when
/// the first column looks like a time or a point number.
void doubtUnnamedColumns(Input& input, const Table& table);

/// Warns when x and y look like longitude and latitude.
void doubtDegrees(Input& input, const Table& table);

} // namespace logos::io
