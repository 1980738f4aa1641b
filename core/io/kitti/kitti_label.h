#pragma once

#include "core/io/input.h"

#include <cstdint>
#include <span>
#include <vector>

namespace logos::io {

inline constexpr QLatin1StringView kKittiCloudFolder("velodyne");

/// A SemanticKITTI `.label` file: one uint32 a point, with the class in its low 16 bits.
std::vector<std::uint32_t> readKittiLabels(Input& input);
QByteArray encodeKittiLabels(std::span<const std::uint32_t> labels);

} // namespace logos::io
