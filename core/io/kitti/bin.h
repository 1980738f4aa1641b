#pragma once

#include "core/cloud/table.h"
#include "core/io/input.h"

namespace logos::io {

inline constexpr int kMinBinFloats = 3;
inline constexpr int kMaxBinFloats = 64;

/// Bare float32 records: four floats (KITTI) or five (nuScenes), told apart by content when `floats` is 0.
Table readBin(Input& input, int floats = 0);

} // namespace logos::io
