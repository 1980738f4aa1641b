#include "ui/view/obstacle_marks.h"

#include "core/drive/objects.h"
#include "ui/style/numbers.h"
#include "ui/view/relief.h"

#include <QPainter>

namespace logos::ui {
namespace {

constexpr double kLeastRing = 12;
constexpr double kRingMargin = 8;
constexpr double kArrowPixels = 11;
constexpr double kFarthestArrow = 1.5; // In distances of the camera.
constexpr std::size_t kRowsPerRing = 200;
constexpr std::size_t kMostHeights = 12; // On rough ground, more would hide the ground.

QRectF boundsOf(const ObstacleMark& mark) {
    return {mark.centre - QPointF(mark.radius, mark.radius), QSizeF(2 * mark.radius, 2 * mark.radius)};
}

/// At the edge of the view. In a close-up there is none for what lies far away.
std::optional<ObstacleMark> arrowToward(Vec3d place, double height, const Viewport& viewport) {
    const Camera& camera = viewport.camera;
    const Vec3d offset = place - camera.pivot;
    const QPointF way(dot(offset, camera.right()), -dot(offset, camera.up()));
    if (length(offset) > kFarthestArrow * camera.distance || way.isNull()) {
        return std::nullopt;
    }
    const QPointF middle = QRectF({}, viewport.size).center();
    const double steps =
        std::min((middle.x() - kArrowPixels) / std::abs(way.x()), (middle.y() - kArrowPixels) / std::abs(way.y()));
    return ObstacleMark{middle + way * steps, kArrowPixels, height, way / std::hypot(way.x(), way.y())};
}

void paintShape(QPainter& painter, const ObstacleMark& mark, const QColor& ink, const QColor& background) {
    if (mark.bearing) {
        const QPointF along = *mark.bearing * (0.7 * mark.radius);
        const QPointF across(-along.y(), along.x());
        painter.setPen(QPen(background, 1.5));
        painter.setBrush(ink);
        painter.drawPolygon(QPolygonF{mark.centre + along, mark.centre - along + across, mark.centre - along - across});
        return;
    }
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(withAlpha(background, 200), 5.5), QPen(ink, 2.5)}) {
        painter.setPen(pen);
        painter.drawEllipse(boundsOf(mark));
    }
}

/// Makes one mark after another, from rows of `State::drawn`.
class Marker {
public:
    Marker(const State& state, const Viewport& viewport)
        : m_state(state), m_viewport(viewport), m_canvas(state.drawn->canvas()), m_limits(state.limits()) {}

    void gather(const Drawn::Part& part, std::span<const Row> rows) {
        for (std::size_t i = 0; i < rows.size(); i += rows.size() / kRowsPerRing + 1) {
            if (const DrawnRow row = part.drawnRow(rows[i]); m_limits.shows(m_canvas, indexOf(row))) {
                m_places.push_back(drawnPlace(m_state, row));
            }
        }
    }

    /// Marks what has been gathered since the last mark, unless all of it is hidden.
    void mark(double height) {
        QPolygonF pixels;
        Vec3d middle;
        for (const Vec3d place : m_places) {
            middle = middle + place * (1 / static_cast<double>(m_places.size()));
            if (const auto at = m_viewport.project(place)) {
                pixels << *at;
            }
        }
        const QRectF bounds = pixels.boundingRect();
        if (!pixels.isEmpty() && QRectF({}, m_viewport.size).contains(bounds.center())) {
            const double radius = std::hypot(bounds.width(), bounds.height()) / 2 + kRingMargin;
            m_marks.push_back({bounds.center(), std::max(radius, kLeastRing), height});
        } else if (const auto arrow = arrowToward(middle, height, m_viewport); arrow && !m_places.empty()) {
            m_marks.push_back(*arrow);
        }
        m_places.clear();
    }

    const std::vector<ObstacleMark>& marks() const { return m_marks; }

private:
    const State& m_state;
    const Viewport& m_viewport;
    annotate::Canvas m_canvas;
    annotate::Limits m_limits;
    std::vector<Vec3d> m_places;
    std::vector<ObstacleMark> m_marks;
};

} // namespace

std::vector<ObstacleMark> obstacleMarks(const State& state, std::span<const analysis::Obstacle> obstacles,
                                        const Viewport& viewport) {
    Marker marker(state, viewport);
    for (const analysis::Obstacle& obstacle : obstacles) {
        if (obstacle.confidence < *state.leastConfidence) {
            break;
        }
        marker.gather(ownPart(state), obstacle.rows);
        marker.mark(obstacle.height);
    }
    return marker.marks();
}

std::vector<ObstacleMark> objectMarks(const State& state, const drive::Survey& survey, const Viewport& viewport) {
    Marker marker(state, viewport);
    for (const drive::Object& object : survey.objects) {
        if (object.confidence < *state.leastConfidence) {
            break;
        }
        for (const drive::Sighting& sighting : object.sightings) {
            // A file may have been replaced since the survey.
            if (const Drawn::Part* part = state.drawn->find(sighting.frame);
                part != nullptr && sighting.rows.back() < part->count &&
                survey.isOf(part->index, part->read->fingerprint)) {
                marker.gather(*part, sighting.rows);
            }
        }
        marker.mark(object.height);
    }
    return marker.marks();
}

void paintObstacleMarks(QPainter& painter, std::span<const ObstacleMark> marks, const DisplaySettings& display) {
    const ThemeColours& colours = coloursOf(display.theme);
    const auto inkOf = [&](const ObstacleMark& mark) {
        return mix(display.colourOf(mark.height > 0 ? Truth::Positive : Truth::Negative), colours.text, 0.25);
    };
    std::vector<QRectF> taken;
    for (const ObstacleMark& mark : marks) {
        paintShape(painter, mark, inkOf(mark), colours.background);
        taken.push_back(boundsOf(mark));
    }
    const auto isFree = [&](const QRectF& card) {
        return std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(card); });
    };
    for (const ObstacleMark& mark : marks) {
        if (taken.size() == marks.size() + kMostHeights) {
            break;
        }
        const QString text = signedDecimal(100 * mark.height, 0) + " cm";
        QRectF card({}, QFontMetricsF(painter.font()).size(0, text) + QSizeF(8, 0));
        const QPointF up(0, -(mark.radius + 3 + card.height() / 2));
        const QPointF right(mark.radius + 3 + card.width() / 2, 0);
        const bool fits = !mark.bearing && std::ranges::any_of(std::array{up, right, -right, -up}, [&](QPointF side) {
            card.moveCenter(mark.centre + side);
            return card.top() >= 0 && isFree(card);
        });
        if (fits) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(withAlpha(colours.background, 210));
            painter.drawRoundedRect(card, 4, 4);
            painter.setPen(inkOf(mark));
            painter.drawText(card, Qt::AlignCenter, text);
            taken.push_back(card);
        }
    }
}

} // namespace logos::ui
