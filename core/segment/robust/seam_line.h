#pragma once

#include "core/segment/robust/patches.h"

#include <optional>

namespace logos::segment::robust {

/// The ray from a spinning scanner along which its sweep ends and starts.
struct SeamLine {
    Vec2f origin;
    Vec2f direction; ///< Unit length.
    /// Set where the rows are in the order of time, which tells the sides apart even where they overlap.
    std::optional<bool> startsOnTheLeft{};

    /// How far a place lies along the ray, and to its left.
    Vec2f toAxes(Vec2f place) const {
        const Vec2f offset = place - origin;
        return {dot(offset, direction), direction.x * offset.y - direction.y * offset.x};
    }
};

/// From the order of the rows: they either go round once, or go round line by line and every line is cut at one
/// bearing. Rows in any other order have no seam that can be told from a kerb.
std::optional<SeamLine> findSeamLine(std::span<const Vec3f> points, const Terrain& terrain, const Plane& foot);

} // namespace logos::segment::robust
