#include "ui/view/gaussian_shapes.h"

#include "ui/style/numbers.h"
#include "ui/style/theme.h"
#include "ui/view/relief.h"

#include <QCoreApplication>

#include <numbers>

namespace logos::ui {
namespace {

constexpr std::size_t kEllipseCorners = 48;
constexpr double kSteepestDegrees = 10; // Where the colours of slope end.

struct GaussianShapes {
    Q_DECLARE_TR_FUNCTIONS(GaussianShapes)
};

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

bool isShown(const segment::Gaussian& gaussian, const DisplaySettings& display) {
    return segment::isKept(gaussian.verdict) ? display.keptGaussians : display.prunedGaussians;
}

struct Ellipse {
    explicit Ellipse(const segment::Gaussian& gaussian)
        // On top of a thin sheet of points, and not inside it, where dense ones would hide it.
        : centre(gaussian.mean + gaussian.normal * std::min(2 * gaussian.thickness, gaussian.window / 50)),
          major(gaussian.majorAxis * gaussian.majorSigma),
          minor(cross(gaussian.normal, gaussian.majorAxis) * gaussian.minorSigma) {}

    Vec3f at(Vec2f sigmas) const { return centre + major * sigmas.x + minor * sigmas.y; }

    Vec3f centre;
    Vec3f major;
    Vec3f minor;
};

/// `share` runs from -1 to 1.
QColor offsetColour(double share, const DisplaySettings& display) {
    return mix(coloursOf(display.theme).faintText, display.colourOf(share > 0 ? Truth::Positive : Truth::Negative),
               std::min(std::abs(share), 1.0));
}

QColor colourOf(const segment::Gaussian& gaussian, const Subject& subject) {
    const DisplaySettings& display = subject.display;
    switch (display.gaussianColour) {
    case GaussianColour::Slope: return sequentialColour(slopeOf(gaussian) / kSteepestDegrees);
    case GaussianColour::Offset:
        return std::isnan(gaussian.offset)
                   ? display.colourOf(Truth::Unlabelled)
                   : offsetColour(gaussian.offset / subject.drawn.recipe.parameters.epsD, display);
    case GaussianColour::Verdict: break;
    }
    return segment::isKept(gaussian.verdict) ? coloursOf(display.theme).kept : coloursOf(display.theme).pruned;
}

} // namespace

double slopeOf(const segment::Gaussian& gaussian) {
    return std::acos(std::min(1.0F, gaussian.normal.z)) * 180 / std::numbers::pi;
}

std::vector<Vec3f> outlineOf(const segment::Gaussian& gaussian) {
    std::vector<Vec3f> corners(kEllipseCorners);
    std::ranges::transform(unitCircle(), corners.begin(), std::bind_front(&Ellipse::at, Ellipse(gaussian)));
    return corners;
}

GaussianMeshes gaussianMeshes(const Subject& subject, bool edgeOn) {
    GaussianMeshes meshes;
    if (!subject.drawn.result) {
        return meshes;
    }
    for (const segment::Gaussian& fitted : subject.drawn.result->gaussians) {
        if (!isShown(fitted, subject.display)) {
            continue;
        }
        const segment::Gaussian gaussian = drawnGaussian(fitted, subject.display);
        const Rgba colour = toRgba(colourOf(gaussian, subject));
        const bool kept = segment::isKept(gaussian.verdict);
        if (edgeOn) {
            const std::vector<Vec3f> corners = outlineOf(gaussian);
            for (std::size_t i = 0; i < corners.size(); i += kept ? 2 : 4) {
                meshes.lines.add({corners[i], corners[(i + 2) % corners.size()]}, colour);
            }
        } else {
            const Ellipse ellipse(gaussian);
            const Vec3f first = ellipse.at(Vec2f{-1, -1} * kEllipseSquare);
            const Vec3f opposite = ellipse.at(Vec2f{1, 1} * kEllipseSquare);
            (kept ? meshes.kept : meshes.pruned)
                .add({first, ellipse.at(Vec2f{1, -1} * kEllipseSquare), opposite, first, opposite,
                      ellipse.at(Vec2f{-1, 1} * kEllipseSquare)},
                     colour);
        }
        if (subject.display.normals) {
            meshes.lines.add({gaussian.mean, gaussian.mean + gaussian.normal * (gaussian.window * kNormalShare)},
                             colour);
        }
    }
    return meshes;
}

std::vector<Legend::Entry> gaussianEntries(const Subject& subject) {
    const auto& [drawn, display] = subject;
    std::vector<Legend::Entry> entries;
    if (!drawn.result || drawn.result->gaussians.empty() || !(display.keptGaussians || display.prunedGaussians)) {
        return entries;
    }
    const ThemeColours& theme = coloursOf(display.theme);
    const bool byVerdict = display.gaussianColour == GaussianColour::Verdict;
    if (display.keptGaussians && byVerdict) {
        entries.push_back({theme.kept, GaussianShapes::tr("Kept Gaussian"), Legend::Mark::Ring});
    }
    for (const double share : {0.0, 0.5, 1.0}) {
        if (display.gaussianColour == GaussianColour::Slope) {
            entries.push_back(
                {sequentialColour(share),
                 GaussianShapes::tr("Slope %1°").arg((share == 1 ? "≥ " : "") + shortNumber(share * kSteepestDegrees)),
                 Legend::Mark::Ring});
        } else if (display.gaussianColour == GaussianColour::Offset) {
            const double offset = (1 - 2 * share) * drawn.recipe.parameters.epsD;
            const QString bound = offset > 0 ? "≥ +" : offset < 0 ? "≤ " : "";
            entries.push_back({offsetColour(1 - 2 * share, display),
                               GaussianShapes::tr("Offset %1 m").arg(bound + shortNumber(offset)), Legend::Mark::Ring});
        }
    }
    if (display.prunedGaussians) {
        entries.push_back({byVerdict ? theme.pruned : theme.faintText, GaussianShapes::tr("Pruned Gaussian"),
                           Legend::Mark::DashedRing});
    }
    return entries;
}

std::optional<std::size_t> gaussianAt(QPointF pixel, const Viewport& viewport,
                                      std::span<const segment::Gaussian> gaussians, const DisplaySettings& display) {
    constexpr double kAlwaysHitPixels = 8; // An ellipse seen edge-on covers nothing.
    std::optional<std::size_t> best;
    double bestGap = 0;
    for (std::size_t index = 0; index < gaussians.size(); ++index) {
        const segment::Gaussian gaussian = drawnGaussian(gaussians[index], display);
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

} // namespace logos::ui
