#pragma once

#include "core/segment/robust/seam_line.h"

namespace logos::segment::robust {

/// The step that a spinning scan has where its end meets its start, a tenth of a second later, if the vehicle pitched
/// in between or its motion was badly corrected.
struct Seam {
    SeamLine line;
    float stepAtScanner = 0; ///< How much higher the left side lies, in metres.
    float growth = 0;        ///< What a metre along the ray adds to that.
    float reach = 0;         ///< How far along the ray the step was measured.

    float stepAt(float along) const { return stepAtScanner + growth * std::min(along, 2 * reach); }
    /// How far the scan lies over the joined ground: half the step beside the seam, fading with the angle from it.
    float liftAt(Vec2f place) const;
};

/// Finds the seam and takes its lift out of the heights in `bins`, and out of the patches of `terrain`, which is built
/// on those bins. `points` are the cloud's.
std::optional<Seam> closeSeam(std::span<const Vec3f> points, const Plane& foot, Bins& bins, Terrain& terrain);

/// Points right at the seam may have been put on its wrong side. Each gets the distance that the other side gives it,
/// if it is road by that one alone.
void settleSeamPoints(const Seam& seam, const Bins& bins, float epsC, std::span<float> distances);

/// Puts the lift back, so that the Gaussians and the surface lie in the cloud as it is.
void reopenSeam(const Seam& seam, Segmentation& result);

} // namespace logos::segment::robust
