#pragma once

#include "core/cloud/cloud.h"

#include <span>

namespace logos::annotate {

/// A band on the ground, in local coordinates.
struct Strip {
    Vec2f from;
    Vec2f to;
    float width = 0;

    /// The place on its middle line at a distance from `from`, for sampling the fitted road.
    Vec2f at(float along) const;
    friend bool operator==(const Strip&, const Strip&) = default;
};

struct ProfilePoint {
    Row row = 0;
    Vec2f place; ///< Metres along the strip, and local z.
};

/// The points over a strip, by ascending row.
std::vector<ProfilePoint> cutProfile(std::span<const Vec3f> points, const Strip& strip);

enum class Side : std::uint8_t { Above, Below };

/// The rows on one side of a drawn line, between its ends.
std::vector<Row> rowsBeyondLine(std::span<const ProfilePoint> profile, Vec2f from, Vec2f to, Side side);

/// The rows inside a lasso whose corners are places in the profile.
std::vector<Row> rowsInPolygon(std::span<const ProfilePoint> profile, std::span<const Vec2f> corners);

} // namespace logos::annotate
