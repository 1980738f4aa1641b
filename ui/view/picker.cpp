#include "ui/view/picker.h"

#include "ui/view/halves.h"

#include <QPolygonF>
#include <QWidget>

namespace logos::ui {
namespace {

constexpr float kReachPixels = 10;
constexpr double kPointMetres = 0.03;
constexpr std::size_t kQuickPoints = 1'000'000;

annotate::ScreenMap screenMapOf(const Viewport& viewport) {
    const Camera& camera = viewport.camera;
    const double nearDepth = camera.nearDepth();
    const double farDepth = camera.farDepth();
    const double zoom = (camera.orthographic ? 1 : camera.distance) / camera.halfHeight();
    annotate::ScreenMap map{{}, toVec({viewport.size.width(), viewport.size.height()})};
    const auto setRow = [&](std::size_t row, Vec3d axis, double constant) {
        std::ranges::copy(std::array{axis.x, axis.y, axis.z, constant - dot(axis, camera.eye())},
                          map.matrix.begin() + 4 * row);
    };
    setRow(0, camera.right() * (zoom * viewport.size.height() / viewport.size.width()), 0);
    setRow(1, camera.up() * zoom, 0);
    const double span = farDepth - nearDepth;
    if (camera.orthographic) {
        setRow(2, camera.forward() * (2 / span), -(farDepth + nearDepth) / span);
        setRow(3, {}, 1);
    } else {
        setRow(2, camera.forward() * ((farDepth + nearDepth) / span), -2 * farDepth * nearDepth / span);
        setRow(3, camera.forward(), 0);
    }
    return map;
}

} // namespace

double drawnPointSize(const DisplaySettings& display, const Viewport& viewport) {
    const double fitting = std::floor(kPointMetres / viewport.metresPerPixel(viewport.camera.distance));
    return std::clamp<double>(fitting, display.pointSize, 3 * display.pointSize);
}

Picker::Picker(State& state, const Overview& overview, const QWidget& view)
    : m_state(state), m_overview(overview), m_view(view), m_relief(state), m_background(state.jobs, Lane::Aside) {}

Viewport Picker::viewport() const {
    return {*m_state.camera, areaOf(Half::Left, m_view.size(), *m_state.display).size()};
}

const annotate::Projection& Picker::projection() {
    const annotate::ScreenMap map = screenMapOf(viewport());
    if (!isProjected(map)) {
        m_projected = m_relief.points();
        m_projection.emplace(*m_relief.points(), map);
    }
    return *m_projection;
}

bool Picker::isProjected(const annotate::ScreenMap& map) {
    return m_projection && m_projection->map() == map && m_projected.lock() == m_relief.points();
}

bool Picker::isQuick() {
    const SharedPoints points = m_relief.points();
    const annotate::ScreenMap map = screenMapOf(viewport());
    if (points->size() <= kQuickPoints || isProjected(map)) {
        return true;
    }
    if (std::exchange(m_pendingMap, map) != map || !m_background.isBusy()) {
        m_background.run([points, map](const batch::Job&) { return annotate::Projection(*points, map); },
                         [this, points](annotate::Projection made) {
                             m_projection = std::move(made);
                             m_projected = points;
                         },
                         [](const QString&) {});
    }
    return false;
}

std::optional<DrawnRow> Picker::rowAt(QPointF pixel) {
    const std::optional<Row> row =
        annotate::pick(m_state.drawn->canvas(), m_state.limits(), projection(), toVec(pixel),
                       static_cast<float>(drawnPointSize(*m_state.display, viewport()) / 2), kReachPixels);
    return row ? std::optional(DrawnRow{*row}) : std::nullopt;
}

std::optional<Vec3d> Picker::placeAt(QPointF pixel) {
    if (const std::optional<DrawnRow> row = rowAt(pixel)) {
        return drawnPlace(m_state, *row);
    }
    return viewport().onPlane(pixel, m_overview.centre);
}

Vec3d Picker::anchorAt(QPointF pixel) {
    const Viewport seen = viewport();
    return seen.unproject(pixel, seen.depthOf(placeAt(pixel).value_or(seen.camera.pivot)));
}

Selection Picker::selectInside(const QPolygonF& shape) {
    // A wider view of the same size takes all of it in.
    const QPointF middle = QRectF({}, viewport().size).center();
    double widening = 1;
    for (const QPointF corner : shape) {
        widening = std::max({widening, std::abs(corner.x() / middle.x() - 1), std::abs(corner.y() / middle.y() - 1)});
    }
    std::vector<Vec2f> corners(shape.size());
    std::ranges::transform(shape, corners.begin(),
                           [&](QPointF corner) { return toVec(middle + (corner - middle) / widening); });
    if (widening < 1 + 1e-6) {
        return select(projection().inPolygon(corners));
    }
    annotate::ScreenMap map = screenMapOf(viewport());
    std::ranges::for_each(std::span(map.matrix).first(8), [&](double& entry) { entry /= widening; });
    const annotate::Projection wide(*m_relief.points(), map);
    return select(wide, wide.inPolygon(corners));
}

Selection Picker::select(const annotate::Projection& from, const std::vector<annotate::Projection::Dot>& dots) const {
    const std::vector<Row> allowed = annotate::allowedRows(m_state.drawn->canvas(), m_state.limits(), from.map(), dots);
    Selection selection = Selection::of(allowed);
    for (const annotate::Projection::Dot& dot : dots) {
        if (allowed.size() < dots.size() && !std::ranges::binary_search(allowed, dot.row)) {
            selection.stopped.push_back(DrawnRow{dot.row});
        }
    }
    return selection;
}

} // namespace logos::ui
