// The part of `SceneView` that makes pictures, and paints over them.

#include "ui/document/review/drive_walk.h"
#include "ui/document/review/frame_analysis.h"
#include "ui/tools/scene_view.h"
#include "ui/view/drive_marks.h"
#include "ui/view/gaussian_card.h"
#include "ui/view/marks.h"
#include "ui/view/obstacle_marks.h"

#include <QPainter>

namespace logos::ui {
namespace {

/// Calls `paint` for each half of a picture, with the painter moved and clipped to it.
template <typename Paint>
void inEachHalf(QPainter& painter, const State& state, QSizeF size, const Paint& paint) {
    for (const Half half : halvesOf(*state.display)) {
        const QRectF area = areaOf(half, size, *state.display);
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setClipRect(area, Qt::IntersectClip);
        painter.translate(area.topLeft());
        paint(half, Viewport{*state.camera, area.size()});
        painter.restore();
    }
}

} // namespace

QImage SceneView::picture(QSize pixels, double scale, const std::optional<QColor>& background) {
    m_scene.rest();
    return m_gl->picture(pixels, scale, background);
}

QImage SceneView::screenshot(double scale) {
    QImage image = picture(size() * scale, scale, {});
    if (!image.isNull()) {
        QPainter painter(&image);
        painter.scale(scale, scale);
        QFont sameSize = font(); // An image has a resolution of its own, which points would go by.
        sameSize.setPixelSize(fontInfo().pixelSize());
        painter.setFont(sameSize);
        paintPictureMarks(painter, size());
    }
    return image;
}

void SceneView::paintPictureMarks(QPainter& painter, QSizeF size) {
    inEachHalf(painter, m_state, size,
               [&](Half half, const Viewport& pictured) { paintHalfMarks(painter, half, pictured); });
}

std::vector<ObstacleMark> SceneView::marksIn(Half half, const Viewport& pictured) const {
    const bool pinned = half == Half::Right && m_state.display->beside == Beside::Pinned;
    if (!pinned && m_state.drawn->isMerged() && m_driveWalk.isUpToDate()) {
        return objectMarks(m_state, **m_driveWalk.survey, pictured);
    }
    const FrameAnalysis* found = m_analyser.latest->get();
    if (found == nullptr || found->basis.frame != m_state.shown->frame) {
        return {};
    }
    return obstacleMarks(m_state, pinned ? found->pinnedObstacles : found->obstacles, pictured);
}

void SceneView::paintHalfMarks(QPainter& painter, Half half, const Viewport& pictured) {
    const DisplaySettings display = subjectOf(m_state, half).display;
    paintPath(painter, m_state, pictured);
    // A mark is a prediction, and has no place in a picture of the truth.
    if (display.obstacleMarks && !display.showsOnlyTruth()) {
        paintObstacleMarks(painter, marksIn(half, pictured), display);
    }
    paintSettledMarks(painter, m_state, pictured, m_overview);
    if (half == Half::Left) {
        paintGaussianCard(painter, m_state, pictured);
    }
    paintHalfTitle(painter, m_state, half, pictured.size);
    if (display.legend) {
        paintLegend(painter, QRectF({}, pictured.size), m_scene.legend(half), coloursOf(display.theme));
    }
}

void SceneView::paintOverlay(QPainter& painter) {
    if (!m_state.shown->frame) {
        return;
    }
    inEachHalf(painter, m_state, size(), [&](Half half, const Viewport& pictured) {
        paintPreviewDots(painter, m_state, pictured);
        paintWorkingMarks(painter, m_state, pictured, m_overview);
        if (m_drag != Drag::Tool) {
            paintPreviewRings(painter, m_state, pictured);
        }
        painter.save();
        m_tool->paint(painter, m_mouse);
        painter.restore();
        paintHalfMarks(painter, half, pictured);
        if (m_aiming) {
            paintCross(painter, middle(), coloursOf(m_state.display->theme));
        }
    });
}

} // namespace logos::ui
