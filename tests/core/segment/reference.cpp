#include "tests/core/segment/reference.h"

using namespace logos::segment;

namespace logos::reference {
namespace {

void addPoint(Moments& sums, Vec3f point, double weight) {
    const auto [x, y, z] = toDouble(point);
    sums.add({1, x, y, z, x * x, x * y, x * z, y * y, y * z, z * z}, weight);
}

double squaredMahalanobis(Vec3d offset, const Gaussian& gaussian, double window) {
    const Vec3d major = toDouble(gaussian.majorAxis) * gaussian.majorSigma;
    const Vec3d minor = toDouble(cross(gaussian.normal, gaussian.majorAxis)) * gaussian.minorSigma;
    const double xx = major.x * major.x + minor.x * minor.x + 0.02 * window * window;
    const double xy = major.x * major.y + minor.x * minor.y;
    const double yy = major.y * major.y + minor.y * minor.y + 0.02 * window * window;
    return (yy * offset.x * offset.x - 2 * xy * offset.x * offset.y + xx * offset.y * offset.y) / (xx * yy - xy * xy);
}

} // namespace

Moments momentsInWindow(std::span<const Vec3f> points, Vec2d corner, double side) {
    Moments sums;
    for (const Vec3f p : points) {
        if (p.x >= corner.x && p.x < corner.x + side && p.y >= corner.y && p.y < corner.y + side) {
            addPoint(sums, p, 1);
        }
    }
    return sums;
}

Moments momentsNearPlane(std::span<const Vec3f> points, const Plane& plane, double band) {
    Moments sums;
    for (const Vec3f point : points) {
        addPoint(sums, point, std::pow(std::max(0.0, 1 - std::pow(plane.heightOf(point) / band, 2)), 2));
    }
    return sums;
}

Vec2d reweighSlope(std::span<const Vec3f> offsets, Vec2d slope, double unit, double tolerance) {
    const double ridge = 0.003 * unit * unit;
    Moments sums{.xx = ridge, .yy = ridge};
    for (const Vec3f offset : offsets) {
        const Vec2d along = toDouble(offset).xy();
        const double reach = std::max(1.0, dot(along, along) / (unit * unit));
        const double miss = (offset.z - dot(slope, along)) / tolerance;
        addPoint(sums, offset, 1 / reach / std::pow(1 + miss * miss / reach, 2));
    }
    return Vec2d{sums.xz * sums.yy - sums.yz * sums.xy, sums.yz * sums.xx - sums.xz * sums.xy} *
           (1 / (sums.xx * sums.yy - sums.xy * sums.xy));
}

Splatted splat(Vec3f point, std::span<const Gaussian> gaussians, double window, bool normals) {
    struct Term {
        double squaredDistance;
        double height;
    };
    std::vector<Term> terms;
    for (const Gaussian& gaussian : gaussians) {
        if (isKept(gaussian.verdict)) {
            const Vec3d offset = toDouble(point) - toDouble(gaussian.mean);
            terms.push_back({squaredMahalanobis(offset, gaussian, window),
                             normals ? dot(offset, toDouble(gaussian.normal)) : offset.z});
        }
    }
    const double least = std::ranges::min(terms, {}, &Term::squaredDistance).squaredDistance;
    double weights = 0;
    double weighted = 0;
    for (const Term& term : terms) {
        const double weight = std::exp(least - term.squaredDistance);
        weights += weight;
        weighted += weight * term.height;
    }
    return {weighted / weights,
            255 * std::clamp((kNoSupport - std::sqrt(least)) / (kNoSupport - kFullSupport), 0.0, 1.0)};
}

} // namespace logos::reference
