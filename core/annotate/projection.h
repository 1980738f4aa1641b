#pragma once

#include "core/cloud/cloud.h"

#include <array>
#include <optional>
#include <span>

namespace logos::annotate {

/// How the view maps local coordinates to pixels, which count from its top left corner in the mouse's units.
struct ScreenMap {
    /// To OpenGL clip coordinates, row by row, perspective or orthographic. What is clipped cannot be selected.
    std::array<double, 16> matrix{};
    Vec2f size;

    /// The pixel, perhaps outside the view; nothing for a point outside the near and far planes.
    std::optional<Vec2f> project(Vec3f point) const;
    /// How long one pixel is, in metres, at the depth of a point.
    float metresPerPixel(Vec3f point) const;

    friend bool operator==(const ScreenMap&, const ScreenMap&) = default;
};

/// The points in view, sorted into screen tiles. Build one when the camera has moved, and keep it while it is still.
class Projection {
public:
    struct Dot {
        Vec2f pixel;
        float depth = 0; ///< Metres along the view direction, from an arbitrary zero.
        Row row = 0;
    };

    Projection(std::span<const Vec3f> points, const ScreenMap& map);

    const ScreenMap& map() const { return m_map; }

    /// Everything at most `radius` pixels from the line between two mouse positions, so a stroke has no gaps.
    std::vector<Dot> inCapsule(Vec2f from, Vec2f to, float radius) const;
    /// By the non-zero winding rule, so a lasso that crosses itself has no holes.
    std::vector<Dot> inPolygon(std::span<const Vec2f> corners) const;
    std::vector<Dot> inBox(Vec2f corner, Vec2f opposite) const;

private:
    template <typename Test>
    std::vector<Dot> collect(Vec2f low, Vec2f high, const Test& test) const;

    ScreenMap m_map;
    int m_columns;
    int m_lines;
    std::vector<Dot> m_dots;                ///< Tile by tile.
    std::vector<std::uint32_t> m_tileStart; ///< With one more entry for the end.
};

} // namespace logos::annotate
