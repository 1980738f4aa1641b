#pragma once

#include "core/cloud/table.h"
#include "core/io/input.h"

namespace logos::io {

/// Rows of numbers as text: CSV, XYZ, ASC, PTS. A column of whole numbers is read as integers, any other as doubles.
Table readTextCloud(Input& input);

} // namespace logos::io
