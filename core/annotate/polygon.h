#pragma once

#include "core/cloud/geometry.h"

#include <span>
#include <vector>

namespace logos::annotate {

/// A closed outline. Its edges are sorted into bands, so a freehand lasso of a thousand corners tests as fast as a box.
class Polygon {
public:
    explicit Polygon(std::span<const Vec2f> corners);

    /// By the non-zero winding rule.
    bool contains(Vec2f place) const;

    Vec2f low() const { return m_low; }
    Vec2f high() const { return m_high; }

private:
    struct Edge {
        Vec2f from;
        Vec2f to;
    };

    std::size_t bandOf(float y) const;

    Vec2f m_low;
    Vec2f m_high;
    std::vector<std::vector<Edge>> m_bands;
};

} // namespace logos::annotate
