#include "core/annotate/profile.h"

#include "core/annotate/polygon.h"

namespace logos::annotate {
namespace {

Vec2f directionOf(const Strip& strip) {
    const float span = length(strip.to - strip.from);
    return span > 0 ? (strip.to - strip.from) * (1 / span) : Vec2f{1, 0};
}

template <typename Test>
std::vector<Row> rowsWhere(std::span<const ProfilePoint> profile, const Test& test) {
    std::vector<Row> rows;
    for (const ProfilePoint& point : profile) {
        if (test(point.place)) {
            rows.push_back(point.row);
        }
    }
    return rows;
}

} // namespace

Vec2f Strip::at(float along) const {
    return from + directionOf(*this) * along;
}

std::vector<ProfilePoint> cutProfile(std::span<const Vec3f> points, const Strip& strip) {
    const Vec2f forward = directionOf(strip);
    const Vec2f left{-forward.y, forward.x};
    const float span = length(strip.to - strip.from);
    std::vector<ProfilePoint> profile;
    for (Row row = 0; row < points.size(); ++row) {
        const Vec2f offset = points[row].xy() - strip.from;
        const float along = dot(offset, forward);
        if (std::abs(dot(offset, left)) <= strip.width / 2 && along >= 0 && along <= span) {
            profile.push_back({row, {along, points[row].z}});
        }
    }
    return profile;
}

std::vector<Row> rowsBeyondLine(std::span<const ProfilePoint> profile, Vec2f from, Vec2f to, Side side) {
    return rowsWhere(profile, [&](Vec2f place) {
        const float share = (place.x - from.x) / (to.x - from.x);
        const float line = from.y + share * (to.y - from.y);
        return share >= 0 && share <= 1 && (side == Side::Above ? place.y > line : place.y < line);
    });
}

std::vector<Row> rowsInPolygon(std::span<const ProfilePoint> profile, std::span<const Vec2f> corners) {
    const Polygon polygon(corners);
    return rowsWhere(profile, [&](Vec2f place) { return polygon.contains(place); });
}

} // namespace logos::annotate
