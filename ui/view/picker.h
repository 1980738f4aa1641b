#pragma once

#include "ui/document/jobs/background.h"
#include "ui/document/state/state.h"
#include "ui/view/overview.h"
#include "ui/view/relief.h"

class QPolygonF;
class QWidget;

namespace logos::ui {

inline Vec2f toVec(QPointF pixel) {
    return {static_cast<float>(pixel.x()), static_cast<float>(pixel.y())};
}

/// Points grow to three times their set size in a close-up, where they lie far apart and a stone has only a few.
double drawnPointSize(const DisplaySettings& display, const Viewport& viewport);

/// Answers what lies under the mouse in the 3D view. A frame must be open.
class Picker {
public:
    Picker(State& state, const Overview& overview, const QWidget& view);

    /// Of one half, if the view is split. Pixels count from the corner of either.
    Viewport viewport() const;
    const Overview& overview() const { return m_overview; }
    /// Kept while the camera and the drawn points stay.
    const annotate::Projection& projection();
    /// False while a large cloud's projection is made in the background, which this starts. Hovering and zooming ask
    /// first, and do without it rather than stall the window.
    bool isQuick();

    std::optional<DrawnRow> rowAt(QPointF pixel);
    /// Where the point under the pixel is drawn, or else the ground there; in local coordinates.
    std::optional<Vec3d> placeAt(QPointF pixel);
    /// A place that is drawn at the very pixel, as far away as what lies under it.
    Vec3d anchorAt(QPointF pixel);
    Selection select(const std::vector<annotate::Projection::Dot>& dots) { return select(projection(), dots); }
    /// The shape may reach out of the view.
    Selection selectInside(const QPolygonF& shape);

private:
    Selection select(const annotate::Projection& from, const std::vector<annotate::Projection::Dot>& dots) const;
    bool isProjected(const annotate::ScreenMap& map);

    const State& m_state;
    const Overview& m_overview;
    const QWidget& m_view;
    std::optional<annotate::Projection> m_projection;
    Relief m_relief;
    SharedPoints::weak_type m_projected;
    annotate::ScreenMap m_pendingMap;
    Background m_background;
};

} // namespace logos::ui
