#include "ui/view/shapes.h"

#include "ui/widgets/plot.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace logos::ui {
namespace {

constexpr std::size_t kEllipseCorners = 20;
constexpr int kSurfaceCells = 160;
constexpr int kGridLinesEachSide = 40;
constexpr int kGridLinesPerMajor = 5;

const std::array<Vec2f, kEllipseCorners>& unitCircle() {
    static const auto circle = [] {
        std::array<Vec2f, kEllipseCorners> corners;
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(i) / kEllipseCorners;
            corners[i] = {std::cos(angle), std::sin(angle)};
        }
        return corners;
    }();
    return circle;
}

bool covers(const segment::Gaussian& gaussian, Vec3d pointInPlane) {
    const Vec3f offset = toFloat(pointInPlane) - gaussian.mean;
    return std::hypot(dot(offset, gaussian.majorAxis) / gaussian.majorSigma,
                      dot(offset, cross(gaussian.normal, gaussian.majorAxis)) / gaussian.minorSigma) <= 1.1F;
}

} // namespace

bool isShown(const segment::Gaussian& gaussian, const DisplaySettings& display) {
    return segment::isKept(gaussian.verdict) ? display.keptGaussians : display.prunedGaussians;
}

std::vector<Vec3f> outlineOf(const segment::Gaussian& gaussian) {
    const Vec3f major = gaussian.majorAxis * gaussian.majorSigma;
    const Vec3f minor = cross(gaussian.normal, gaussian.majorAxis) * gaussian.minorSigma;
    // On top of a thin sheet of points, and not inside it, where dense ones would hide it.
    const Vec3f centre = gaussian.mean + gaussian.normal * std::min(2 * gaussian.thickness, gaussian.window / 50);
    std::vector<Vec3f> corners(kEllipseCorners);
    std::ranges::transform(unitCircle(), corners.begin(),
                           [&](Vec2f unit) { return centre + major * unit.x + minor * unit.y; });
    return corners;
}

Mesh gaussianMesh(std::span<const segment::Gaussian> gaussians, const DisplaySettings& display) {
    const ThemeColours& colours = coloursOf(display.theme);
    Mesh mesh;
    for (const segment::Gaussian& gaussian : gaussians) {
        if (!isShown(gaussian, display)) {
            continue;
        }
        const bool kept = segment::isKept(gaussian.verdict);
        const Rgba colour = toRgba(kept ? colours.kept : colours.pruned);
        const std::vector<Vec3f> corners = outlineOf(gaussian);
        for (std::size_t i = 0; i < corners.size(); i += kept ? 1 : 2) {
            mesh.add({corners[i], corners[(i + 1) % corners.size()]}, colour);
        }
        if (display.normals) {
            mesh.add({gaussian.mean, gaussian.mean + gaussian.normal * (gaussian.window / 6)}, colour);
        }
    }
    return mesh;
}

std::optional<std::size_t> gaussianAt(QPointF pixel, const Viewport& viewport,
                                      std::span<const segment::Gaussian> gaussians, const DisplaySettings& display) {
    constexpr double kAlwaysHitPixels = 8; // An ellipse seen edge-on covers nothing.
    std::optional<std::size_t> best;
    double bestGap = 0;
    for (std::size_t index = 0; index < gaussians.size(); ++index) {
        const segment::Gaussian& gaussian = gaussians[index];
        const auto centre = isShown(gaussian, display) ? viewport.project(toDouble(gaussian.mean)) : std::nullopt;
        if (!centre) {
            continue;
        }
        const double gap = QLineF(*centre, pixel).length();
        const auto hit = viewport.onPlane(pixel, toDouble(gaussian.mean), toDouble(gaussian.normal));
        if ((gap <= kAlwaysHitPixels || (hit && covers(gaussian, *hit))) && (!best || gap < bestGap)) {
            best = index;
            bestGap = gap;
        }
    }
    return best;
}

Mesh surfaceMesh(const segment::Surface& surface, Vec2f centre, float reach, const QColor& colour) {
    constexpr int kSide = kSurfaceCells + 1;
    std::vector<Vec2f> places;
    for (int node = 0; node < kSide * kSide; ++node) {
        const auto [row, column] = std::div(node, kSide);
        const Vec2f share = Vec2f{static_cast<float>(column), static_cast<float>(row)} * (2.0F / kSurfaceCells);
        places.push_back(centre + (share - Vec2f{1, 1}) * reach);
    }
    const std::vector<segment::SurfaceSample> samples = surface.sample(places);

    Mesh mesh;
    for (int cell = 0; cell < kSurfaceCells * kSide; ++cell) {
        const std::array corners{cell, cell + 1, cell + kSide + 1, cell, cell + kSide + 1, cell + kSide};
        const auto isKnown = [&](int node) { return samples[node].support > 0 && std::isfinite(samples[node].z); };
        if (cell % kSide == kSurfaceCells || !std::ranges::all_of(corners, isKnown)) {
            continue;
        }
        for (const int node : corners) {
            const int alpha = static_cast<int>(samples[node].support * 0.35F);
            mesh.add({{places[node].x, places[node].y, samples[node].z}}, toRgba(withAlpha(colour, alpha)));
        }
    }
    return mesh;
}

GroundGrid GroundGrid::under(const Camera& camera, double groundZ, Vec3d origin) {
    const double spacing = roundStep(camera.distance / 12);
    const auto snap = [major = spacing * kGridLinesPerMajor](double local, double offset) {
        return std::round((local + offset) / major) * major - offset;
    };
    return {{snap(camera.pivot.x, origin.x), snap(camera.pivot.y, origin.y), groundZ}, spacing};
}

Mesh GroundGrid::mesh(const ThemeColours& colours) const {
    Mesh lines;
    for (int line = -kGridLinesEachSide; line <= kGridLinesEachSide; ++line) {
        const double at = line * spacing;
        const bool major = line % kGridLinesPerMajor == 0;
        const Rgba colour = toRgba(major ? mix(colours.grid, colours.faintText, 0.12) : colours.grid);
        // In pieces, because VTK draws a wide line too wide when it ends behind the camera.
        for (int piece = -kGridLinesEachSide; piece < kGridLinesEachSide; piece += kGridLinesPerMajor) {
            const double from = piece * spacing;
            const double to = from + kGridLinesPerMajor * spacing;
            lines.add({toFloat(centre + Vec3d{at, from, 0}), toFloat(centre + Vec3d{at, to, 0})}, colour);
            lines.add({toFloat(centre + Vec3d{from, at, 0}), toFloat(centre + Vec3d{to, at, 0})}, colour);
        }
    }
    return lines;
}

} // namespace logos::ui
