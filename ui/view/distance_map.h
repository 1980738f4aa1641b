#pragma once

#include "ui/document/state/camera.h"
#include "ui/view/mesh.h"

#include <QImage>

#include <span>

namespace logos::ui {

/// A square of the ground, in local coordinates.
struct MapArea {
    Vec2f corner;
    float side = 0;
    float widestGap = 0; ///< Gaps between points are filled up to this width, and wider ones stay blank.

    /// What a camera sees, in steps, so that a small move needs no new map. `sceneRadius` is the `Overview`'s.
    static MapArea seenBy(const Viewport& viewport, double sceneRadius);
    friend bool operator==(const MapArea&, const MapArea&) = default;
};

/// The signed distance between the points as well as at them.
class DistanceMap {
public:
    /// Leaves out the points that `colours` hides, and what is overhead. Distances are capped at ±`reach`.
    DistanceMap(std::span<const Vec3f> points, std::span<const float> distances, std::span<const Rgba> colours,
                const MapArea& area, float reach);

    /// One pixel a cell, with y rising by line; clear where nothing was scanned. `scale` runs from -reach to +reach.
    QImage image(std::span<const QColor> scale) const;
    /// Triangles on the fitted road, to lay the image on.
    Mesh sheet() const;
    /// Adds the lines along which the distance is `level`.
    void addContour(Mesh& lines, float level, const QColor& colour) const;

private:
    Vec3f onRoad(Vec2f cell) const;

    MapArea m_area;
    float m_reach;
    int m_side; ///< In cells.
    std::vector<float> m_distances;
    std::vector<float> m_roadHeights; ///< At the sheet's coarser cells.
};

} // namespace logos::ui
