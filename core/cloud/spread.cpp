#include "core/cloud/spread.h"

namespace logos {

Spread spreadOf(std::span<const Vec3f> points) {
    Spread spread;
    for (const Vec3f point : points) {
        spread.mean = spread.mean + toDouble(point) * (1 / static_cast<double>(points.size()));
    }
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (const Vec3f point : points) {
        const Vec3d offset = toDouble(point) - spread.mean;
        xx += offset.x * offset.x;
        xy += offset.x * offset.y;
        yy += offset.y * offset.y;
    }
    const double angle = std::atan2(2 * xy, xx - yy) / 2;
    spread.along = {std::cos(angle), std::sin(angle)};
    return spread;
}

} // namespace logos
