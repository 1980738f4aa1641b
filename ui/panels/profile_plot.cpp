#include "ui/panels/profile_plot.h"

#include "ui/style/numbers.h"
#include "ui/tools/ruler.h"
#include "ui/view/hull.h"
#include "ui/view/marks.h"
#include "ui/view/relief.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

namespace logos::ui {
namespace {

constexpr int kRoadSamples = 120;
constexpr std::size_t kMostDrawn = 60'000;
constexpr float kTinyInEpsD = 10; // Whatever is farther from the road is a wall or a car, and may leave the picture.

std::vector<Vec2f> roadAlong(const segment::Surface& surface, const annotate::Strip& strip) {
    const float step = length(strip.to - strip.from) / kRoadSamples;
    std::vector<Vec2f> road(kRoadSamples + 1);
    for (std::size_t i = 0; i < road.size(); ++i) {
        road[i] = strip.at(step * static_cast<float>(i));
    }
    const std::vector<segment::SurfaceSample> samples = surface.sample(road);
    for (std::size_t i = 0; i < road.size(); ++i) {
        road[i] = {step * static_cast<float>(i), samples[i].z};
    }
    std::erase_if(road, [](Vec2f place) { return !std::isfinite(place.y); });
    return road;
}

} // namespace

ProfilePlot::ProfilePlot(Document& document, Colouring& colouring)
    : m_document(document), m_colouring(colouring),
      m_outline(
          [this](QPointF pixel) {
              const Vec2f place = placeOf(pixel);
              return Vec3d{place.x, place.y, 0};
          },
          [this](Vec3d place) { return pixelOf(plot(), toFloat(place).xy()); }) {
    setObjectName("profile-plot");
    setMouseTracking(true);
    setCursor(Qt::CrossCursor);
    setMinimumSize(200, 110);
    connect(&colouring, &Colouring::changed, this, qOverload<>(&QWidget::update));
    connect(&document.spotlight, &Notifier::changed, this, qOverload<>(&QWidget::update));
    connect(&document.drawn, &Notifier::changed, this, [this] {
        if (m_cut.frame.lock() != m_document.drawn->frame) {
            cancelGesture();
        }
    });
    connect(&document.strip, &Notifier::changed, this, [this] {
        m_zoom = 1;
        cancelGesture();
    });
}

void ProfilePlot::setTool(ProfileTool tool) {
    m_tool = tool;
    cancelGesture();
}

bool ProfilePlot::finishGesture() {
    const bool drawing = !m_outline.isEmpty();
    hasStrip() ? labelInside(m_outline.close()) : static_cast<void>(m_outline.clear());
    update();
    return drawing;
}

bool ProfilePlot::cancelGesture() {
    update();
    const bool hadLine = std::exchange(m_line, std::nullopt).has_value();
    return m_outline.clear() || hadLine;
}

const ProfilePlot::Cut& ProfilePlot::cut() {
    const Drawn& drawn = *m_document.drawn;
    const annotate::Strip& strip = **m_document.strip;
    if (m_cut.frame.lock() == drawn.frame && m_cut.result.lock() == drawn.result && m_cut.strip == strip) {
        return m_cut;
    }
    m_cut = {drawn.frame, drawn.result, strip, annotate::cutProfile(drawn.frame->cloud.points, strip), {}};
    if (drawn.result && drawn.result->surface) {
        m_cut.road = roadAlong(*drawn.result->surface, strip);
    }
    const auto epsD = static_cast<float>(m_document.parameters->epsD);
    std::vector<float> heights;
    std::ranges::transform(m_cut.road, std::back_inserter(heights), &Vec2f::y);
    for (const annotate::ProfilePoint& point : m_cut.points) {
        if (m_cut.road.empty() || std::abs(drawn.result->distance[point.row]) < kTinyInEpsD * epsD) {
            heights.push_back(point.place.y);
        }
    }
    if (!heights.empty()) {
        m_cut.low = std::ranges::min(heights) - 1.5F * epsD;
        m_cut.high = std::ranges::max(heights) + 1.5F * epsD;
    }
    return m_cut;
}

Plot ProfilePlot::plot() {
    const Cut& now = cut();
    const double middle = m_document.drawn->frame->cloud.origin.z + (now.low + now.high) / 2;
    const double half = (now.high - now.low) / 2 * m_zoom;
    const double line = fontMetrics().height();
    return {QRectF(rect()).adjusted(3.4 * line, 6, -12, -line - 2),
            {0, std::max(0.01F, length(now.strip.to - now.strip.from)), middle - half, middle + half}};
}

QPointF ProfilePlot::pixelOf(const Plot& axes, Vec2f place) const {
    return axes.toPixel({place.x, place.y + m_document.drawn->frame->cloud.origin.z});
}

Vec2f ProfilePlot::placeOf(QPointF pixel) {
    const Vec2d value = plot().toValue(pixel);
    return {static_cast<float>(value.x), static_cast<float>(value.y - m_document.drawn->frame->cloud.origin.z)};
}

void ProfilePlot::paintEvent(QPaintEvent* /*event*/) {
    const ThemeColours& colours = coloursOf(m_document.display->theme);
    QPainter painter(this);
    painter.fillRect(rect(), colours.background);
    if (!hasStrip()) {
        paintAdvice(painter, rect(), tr("Press P and drag across a kerb or pothole to see it from the side."), colours);
        return;
    }
    const Plot axes = plot();
    axes.paintXAxis(painter, colours);
    axes.paintYAxis(painter, colours);
    painter.setClipRect(axes.area);
    paintRoad(painter, axes);
    paintPoints(painter, axes);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSpotlight(painter, axes);
    paintGesture(painter, axes);
    painter.setClipping(false);
    const QPointF metre = axes.toPixel({1, 0}) - axes.toPixel({0, 1});
    paintTag(painter, rect(), {axes.area.right(), 0}, tr("Metres; heights × %1").arg(decimal(metre.y() / metre.x(), 1)),
             colours);
}

void ProfilePlot::paintRoad(QPainter& painter, const Plot& axes) {
    const auto epsD = static_cast<float>(m_document.parameters->epsD);
    const auto inside = [&](Vec2f place) {
        const QPointF pixel = pixelOf(axes, place);
        return QPointF(pixel.x(), std::clamp(pixel.y(), axes.area.top(), axes.area.bottom()));
    };
    QPainterPath road;
    QPolygonF band;
    bool wasInside = false;
    for (const Vec2f place : m_cut.road) {
        const QPointF pixel = pixelOf(axes, place);
        const bool isInside = pixel.y() >= axes.area.top() && pixel.y() <= axes.area.bottom();
        (std::exchange(wasInside, isInside) && isInside) ? road.lineTo(pixel) : road.moveTo(pixel);
        band.prepend(inside(place + Vec2f{0, epsD}));
        band.append(inside(place - Vec2f{0, epsD}));
    }
    const QColor colour = coloursOf(m_document.display->theme).kept;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colour, kBandAlpha));
    painter.drawPolygon(band);
    painter.strokePath(road, colour);
    painter.restore();
}

void ProfilePlot::paintPoints(QPainter& painter, const Plot& axes) {
    const std::vector<Rgba>& colours = m_colouring.colours();
    const double size = m_document.display->pointSize + 2;
    painter.save();
    painter.setPen(Qt::NoPen);
    for (std::size_t i = 0; i < m_cut.points.size(); i += m_cut.points.size() / kMostDrawn + 1) {
        const Rgba rgba = colours[m_cut.points[i].row];
        const QPointF pixel = pixelOf(axes, m_cut.points[i].place);
        if (rgba.alpha > 0 && axes.area.contains(pixel)) {
            // Each change of brush is a new group in an SVG.
            if (const QBrush brush(QColor(rgba.red, rgba.green, rgba.blue)); painter.brush() != brush) {
                painter.setBrush(brush);
            }
            painter.drawRect(QRectF(pixel - QPointF(size, size) / 2, QSizeF(size, size)));
        }
    }
    painter.restore();
}

void ProfilePlot::paintSpotlight(QPainter& painter, const Plot& axes) {
    const std::optional<Spotlight>& spot = *m_document.spotlight;
    if (!spot) {
        return;
    }
    const Row first = ownPart(m_document).first;
    QPolygonF lit;
    for (const annotate::ProfilePoint& point : m_cut.points) {
        if (point.row >= first && std::ranges::binary_search(spot->rows, point.row - first)) {
            lit << pixelOf(axes, point.place);
        }
    }
    painter.setPen(QPen(coloursOf(m_document.display->theme).accent, 1.5));
    painter.drawPolygon(hullAround(std::move(lit), 6));
}

void ProfilePlot::paintGesture(QPainter& painter, const Plot& axes) {
    const ThemeColours& colours = coloursOf(m_document.display->theme);
    m_outline.paint(painter, m_mouse, colours.accent);
    if (!m_line) {
        return;
    }
    const auto [from, to] = *m_line;
    const QLineF line(pixelOf(axes, from), pixelOf(axes, to));
    if (m_tool == ProfileTool::Ruler) {
        paintRuler(painter, rect(), line, std::abs(to.x - from.x), to.y - from.y, colours);
        return;
    }
    const double edge = m_tool == ProfileTool::Above ? -1 : height();
    painter.setPen(QPen(colours.accent, 1.5));
    painter.setBrush(withAlpha(colours.accent, 40));
    painter.drawPolygon(QPolygonF{line.p1(), line.p2(), {line.x2(), edge}, {line.x1(), edge}});
}

void ProfilePlot::mousePressEvent(QMouseEvent* event) {
    if (!hasStrip() || event->button() != Qt::LeftButton) {
        return;
    }
    if (m_tool == ProfileTool::Lasso) {
        m_outline.press(event->position());
    } else {
        m_line = {placeOf(event->position()), placeOf(event->position())};
    }
    update();
}

void ProfilePlot::mouseMoveEvent(QMouseEvent* event) {
    m_mouse = event->position();
    if (hasStrip() && event->buttons().testFlag(Qt::LeftButton)) {
        m_outline.drag(*m_mouse);
        if (m_line) {
            m_line->second = placeOf(*m_mouse);
        }
    }
    if (m_line || !m_outline.isEmpty()) {
        update();
    }
}

void ProfilePlot::mouseReleaseEvent(QMouseEvent* event) {
    if (!hasStrip() || event->button() != Qt::LeftButton) {
        return;
    }
    if (!m_outline.isEmpty()) {
        labelInside(m_outline.release());
    } else if (m_line && m_tool == ProfileTool::Ruler) {
        const Vec2f span = m_line->second - m_line->first;
        emit m_document.notices.remarked(rulerText(std::abs(span.x), span.y));
    } else if (m_line) {
        const auto [from, to] = *std::exchange(m_line, std::nullopt);
        label(annotate::rowsBeyondLine(cut().points, from, to,
                                       m_tool == ProfileTool::Above ? annotate::Side::Above : annotate::Side::Below));
    }
    update();
}

void ProfilePlot::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!finishGesture()) {
        mousePressEvent(event);
    }
}

void ProfilePlot::wheelEvent(QWheelEvent* event) {
    m_zoom = std::clamp(m_zoom * std::pow(0.85, event->angleDelta().y() / 120.0), 0.05, 200.0);
    update();
}

void ProfilePlot::labelInside(const std::optional<QPolygonF>& shape) {
    if (shape && hasStrip()) {
        std::vector<Vec2f> corners(shape->size());
        std::ranges::transform(*shape, corners.begin(), [this](QPointF pixel) { return placeOf(pixel); });
        label(annotate::rowsInPolygon(cut().points, corners));
    }
}

void ProfilePlot::label(std::span<const Row> rows) {
    m_document.labeller.label(Selection::of(rows), m_document.tools->activeInk(), tr("Profile"));
}

} // namespace logos::ui

#include "moc_profile_plot.cpp"
