#pragma once

#include "core/cloud/cloud.h"

#include <span>

namespace logos::drive {

/// What a scan says of a place.
enum class Occupancy : std::uint8_t {
    Unknown, ///< It lay behind something, or no beam came back from around it.
    Filled,
    Empty, ///< The beams on every side of it went on.
};

/// How far a scanner saw in each direction.
class RangeImage {
public:
    RangeImage(std::span<const Vec3f> points, Vec3f eye);

    Occupancy at(Vec3f place) const;

private:
    Vec3f m_eye;
    std::vector<std::uint16_t> m_ranges; ///< Centimetres, line by line.
};

} // namespace logos::drive
