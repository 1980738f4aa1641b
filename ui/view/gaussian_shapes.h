#pragma once

#include "ui/document/state/camera.h"
#include "ui/view/halves.h"
#include "ui/view/legend.h"
#include "ui/view/mesh.h"

// How the Gaussians look in the 3D view.
namespace logos::ui {

/// A normal's line is this share of its Gaussian's window.
inline constexpr float kNormalShare = 1.0F / 6;

/// In degrees from level.
double slopeOf(const segment::Gaussian& gaussian);

/// The corners of a Gaussian's one-sigma ellipse.
std::vector<Vec3f> outlineOf(const segment::Gaussian& gaussian);

struct GaussianMeshes {
    Mesh kept; ///< For a `Layer` of ellipses, as is `pruned`.
    Mesh pruned;
    Mesh lines; ///< The normals.
};

/// Seen edge-on, an ellipse covers no pixel, so its outline then goes into the lines.
GaussianMeshes gaussianMeshes(const Subject& subject, bool edgeOn);
std::vector<Legend::Entry> gaussianEntries(const Subject& subject);

/// The shown Gaussian under a pixel whose centre is nearest to it.
std::optional<std::size_t> gaussianAt(QPointF pixel, const Viewport& viewport,
                                      std::span<const segment::Gaussian> gaussians, const DisplaySettings& display);

} // namespace logos::ui
