#include "ui/view/marks.h"

#include "ui/style/numbers.h"
#include "ui/view/hull.h"
#include "ui/view/relief.h"
#include "ui/view/scale_bar.h"
#include "ui/view/shapes.h"

#include <QCoreApplication>
#include <QPainter>

#include <set>

namespace logos::ui {
namespace {

constexpr std::size_t kMostOutlined = 5000;

struct Marks {
    Q_DECLARE_TR_FUNCTIONS(Marks)
};

void paintAxes(QPainter& painter, const Viewport& viewport) {
    constexpr double kLength = 22;
    const QPointF origin(viewport.size.width() - 44, viewport.size.height() - 62);
    const std::array<std::tuple<Vec3d, QColor, const char*>, 3> axes{
        {{{1, 0, 0}, 0xe5635b, "x"}, {{0, 1, 0}, 0x4fae62, "y"}, {{0, 0, 1}, 0x5b94ee, "z"}}};
    for (const auto& [axis, colour, name] : axes) {
        const QPointF direction(dot(axis, viewport.camera.right()), -dot(axis, viewport.camera.up()));
        const double seen = std::hypot(direction.x(), direction.y());
        // Seen from above at a slant, z would lie on top of the axis that points away.
        if (seen > (axis.z > 0 ? 0.95 : 0.33)) {
            painter.setPen(QPen(colour, 2));
            painter.drawLine(origin, origin + direction * kLength);
            const QPointF at = origin + direction * (kLength + 8 / seen);
            painter.drawText(QRectF(at - QPointF(10, 10), QSizeF(20, 20)), Qt::AlignCenter, name);
        }
    }
}

void paintCaption(QPainter& painter, const State& state, const Viewport& viewport) {
    QStringList parts;
    if (state.shown->ref.simulated) {
        parts << Marks::tr("Simulated data");
    }
    if (state.display->exaggeration != 1) {
        parts << Marks::tr("Heights ×%1").arg(shortNumber(state.display->exaggeration));
    }
    if (state.display->grid) {
        parts << Marks::tr("Grid %1 m").arg(shortNumber(GroundGrid::under(viewport.camera, 0, {}).spacing));
    }
    if (!parts.isEmpty()) {
        const QRectF area({}, viewport.size);
        paintTag(painter, area, area.bottomRight(), parts.join(" · "), coloursOf(state.display->theme));
    }
}

void paintHints(QPainter& painter, const State& state, const Viewport& viewport) {
    const ThemeColours& colours = coloursOf(state.display->theme);
    for (const Hint& hint : state.shown->annotations->notes.hints) {
        const auto at = viewport.project(ownPlace(state, hint.row));
        if (!at) {
            continue;
        }
        const bool road = hint.kind == HintKind::Road;
        painter.setPen(QPen(road ? colours.kept : colours.pruned, 2));
        painter.setBrush(colours.background);
        painter.drawEllipse(*at, 9, 9);
        if (road) {
            painter.drawPolyline(QPolygonF{*at + QPointF(-4, 0), *at + QPointF(-1, 4), *at + QPointF(4, -4)});
        } else {
            painter.drawLine(*at + QPointF(-4, -4), *at + QPointF(4, 4));
            painter.drawLine(*at + QPointF(-4, 4), *at + QPointF(4, -4));
        }
    }
}

} // namespace

void paintTag(QPainter& painter, const QRectF& area, QPointF anchor, const QString& text, const ThemeColours& colours) {
    const QSizeF size = QFontMetricsF(painter.font()).size(0, text) + QSizeF(12, 4);
    const QRectF card({std::max(2.0, std::min(anchor.x() + 8, area.right() - size.width() - 4)),
                       std::max(2.0, std::min(anchor.y() - 6, area.bottom() - 4) - size.height())},
                      size);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colours.background, 220));
    painter.drawRoundedRect(card, 4, 4);
    painter.setPen(colours.text);
    painter.drawText(card, Qt::AlignCenter, text);
}

void paintLoop(QPainter& painter, const Viewport& viewport, std::span<const Vec3d> corners) {
    for (std::size_t i = 0; i < corners.size(); ++i) {
        if (const std::optional<QLineF> edge = viewport.project(corners[i], corners[(i + 1) % corners.size()])) {
            painter.drawLine(*edge);
        }
    }
}

std::array<Vec3d, 4> cornersOf(const Box2& box, const Cloud& cloud, const Overview& overview) {
    const auto local = [&](double x, double y) {
        return Vec3d{x - cloud.origin.x, y - cloud.origin.y, overview.centre.z};
    };
    return {local(box.xMin, box.yMin), local(box.xMax, box.yMin), local(box.xMax, box.yMax), local(box.xMin, box.yMax)};
}

void paintSettledMarks(QPainter& painter, const State& state, const Viewport& viewport, const Overview& overview) {
    const ThemeColours& colours = coloursOf(state.display->theme);
    const auto paintBox = [&](const std::optional<Box2>& box, const QPen& pen, std::size_t corner,
                              const QString& name) {
        if (box) {
            const std::array corners = cornersOf(*box, state.shown->frame->cloud, overview);
            painter.setPen(pen);
            paintLoop(painter, viewport, corners);
            const QRectF area({}, viewport.size);
            if (const auto at = viewport.project(corners.at(corner)); at && area.contains(*at)) {
                paintTag(painter, area, *at, name, colours);
            }
        }
    };
    if (state.display->boxes) {
        paintBox(state.parameters->roi, QPen(colours.accent, 1.5), 2, Marks::tr("ROI"));
        paintBox(*state.scoringBox, QPen(colours.text, 1.2, Qt::DashLine), 1, Marks::tr("Scoring box"));
        paintHints(painter, state, viewport);
    }
    if (state.display->axes) {
        paintAxes(painter, viewport);
    }
    if (state.display->scaleBar) {
        paintScaleBar(painter, viewport, colours);
    }
    paintCaption(painter, state, viewport);
}

void paintWorkingMarks(QPainter& painter, const State& state, const Viewport& viewport, const Overview& overview) {
    const ThemeColours& colours = coloursOf(state.display->theme);
    painter.setBrush(Qt::NoBrush);
    if (const std::optional<annotate::Strip>& strip = *state.strip; strip && strip->from != strip->to) {
        std::array heights{overview.centre.z, overview.centre.z};
        if (const auto& result = state.drawn->result; result && result->surface) {
            const std::vector<segment::SurfaceSample> road =
                result->surface->sample(std::array{strip->from, strip->to});
            heights = {road[0].z, road[1].z};
        }
        const Vec3d from{strip->from.x, strip->from.y, heights[0]};
        const Vec3d to{strip->to.x, strip->to.y, heights[1]};
        const Vec3d side = normalized(cross(to - from, {0, 0, 1})) * (strip->width / 2.0);
        painter.setPen(QPen(colours.accent, 1));
        paintLoop(painter, viewport, std::array{from + side, to + side, to - side, from - side});
        if (const auto start = viewport.project(from)) {
            painter.drawEllipse(*start, 3, 3); // The profile's left end.
        }
    }
    if (const std::optional<Spotlight>& spot = *state.spotlight) {
        QPolygonF lit;
        for (std::size_t i = 0; i < spot->rows.size(); i += spot->rows.size() / kMostOutlined + 1) {
            if (const auto at = viewport.project(ownPlace(state, spot->rows[i]))) {
                lit << *at;
            }
        }
        painter.setPen(QPen(colours.accent, 2));
        painter.drawPolygon(hullAround(std::move(lit), 9));
    }
}

void paintCross(QPainter& painter, QPointF at, const ThemeColours& colours) {
    for (const QPen& pen : {QPen(colours.background, 4), QPen(colours.accent, 2)}) {
        painter.setPen(pen);
        for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
            painter.drawLine(at + 5 * arm, at + 13 * arm);
        }
    }
}

void paintPreviewRings(QPainter& painter, const State& state, const Viewport& viewport) {
    constexpr double kCell = 36;
    const QRectF area({}, viewport.size);
    std::set<std::pair<int, int>> circled;
    painter.setPen(QPen(coloursOf(state.display->theme).accent, 1.2));
    painter.setBrush(Qt::NoBrush);
    for (const PreviewDot& dot : *state.preview) {
        const auto at = viewport.project(drawnPlace(state, dot.row));
        if (at && area.contains(*at) && circled.emplace(at->x() / kCell, at->y() / kCell).second) {
            painter.drawEllipse(*at, kCell / 2, kCell / 2);
        }
    }
}

} // namespace logos::ui
