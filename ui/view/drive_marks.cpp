#include "ui/view/drive_marks.h"

#include "ui/view/colouring.h"
#include "ui/view/picker.h"

#include <QPainter>

namespace logos::ui {

void paintPath(QPainter& painter, const State& state, const Viewport& viewport) {
    if (!state.drawn->isMerged()) {
        return;
    }
    const ThemeColours& colours = coloursOf(state.display->theme);
    const std::vector<Vec3d> path = state.drawn->path();
    painter.setPen(QPen(colours.accent, 1.5));
    for (std::size_t i = 1; i < path.size(); ++i) {
        if (const std::optional<QLineF> leg = viewport.project(path[i - 1], path[i])) {
            painter.drawLine(*leg);
        }
    }
    for (const Drawn::Part& part : state.drawn->parts) {
        if (const std::optional<QPointF> at = viewport.project(part.scanner)) {
            const bool isShown = part.first == 0;
            painter.setBrush(isShown ? colours.accent : colours.background);
            painter.drawEllipse(*at, isShown ? 4.5 : 2.5, isShown ? 4.5 : 2.5);
        }
    }
}

void paintPreviewDots(QPainter& painter, const State& state, const Viewport& viewport) {
    if (!state.paintsPreviewOver() || state.preview->empty()) {
        return;
    }
    // A stroke through many frames takes far more points than it covers pixels, so each dot's place is painted once.
    const int side = static_cast<int>(drawnPointSize(*state.display, viewport));
    QImage dots((viewport.size / side).toSize() + QSize(1, 1), QImage::Format_ARGB32_Premultiplied);
    dots.fill(Qt::transparent);
    for (const PreviewDot& dot : *state.preview) {
        const std::optional<QPointF> at = viewport.project(drawnPlace(state, dot.row));
        if (at && QRectF({}, viewport.size).contains(*at)) {
            const QPoint place(static_cast<int>(at->x()) / side, static_cast<int>(at->y()) / side);
            if (dots.pixel(place) == 0) {
                dots.setPixel(place, previewColour(state, dot).rgb());
            }
        }
    }
    painter.drawImage(QRect({}, dots.size() * side), dots);
}

} // namespace logos::ui
