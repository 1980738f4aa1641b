#pragma once

#include "core/cloud/pose.h"

#include <cstdint>
#include <optional>

namespace logos {

/// The axis of the file that points at the sky.
enum class UpAxis : std::uint8_t { Z, MinusZ, Y, MinusY, X, MinusX };

/// How the user says that a file's coordinates become metres with Z up.
struct Placement {
    UpAxis up = UpAxis::Z;
    double scale = 1;                    ///< Metres in one unit of the file.
    std::optional<double> heightScale{}; ///< The same along the up axis, where that differs.

    Pose pose() const;
    friend bool operator==(const Placement&, const Placement&) = default;
};

} // namespace logos
