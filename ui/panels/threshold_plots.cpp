#include "ui/panels/threshold_plots.h"

#include "ui/style/numbers.h"

#include <QMouseEvent>
#include <QPainter>

namespace logos::ui {

ThresholdPlot::ThresholdPlot(Document& document, Kind kind) : m_document(document), m_kind(kind) {
    const bool histogram = kind == Kind::Histogram;
    setObjectName(histogram ? "histogram" : "f1-curve");
    setToolTip(histogram ? tr("Points at each signed distance in metres, by true class, on a logarithmic scale. Drag "
                              "the lines to set ε_d.")
                         : tr("This frame's F1 at each ε_d in metres. Drag the line to set ε_d."));
    setMinimumHeight(6 * fontMetrics().height());
    setMaximumHeight(13 * fontMetrics().height());
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
    setCursor(Qt::SizeHorCursor);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    setFont(small);

    const auto redraw = [this] {
        m_backdrop = {};
        update();
    };
    connect(&document.analyser.latest, &Notifier::changed, this, redraw);
    connect(&document.display, &Notifier::changed, this, redraw);
    connect(&document.parameters, &Notifier::changed, this, qOverload<>(&QWidget::update));
}

bool ThresholdPlot::hasData() const {
    const FrameAnalysis* analysis = m_document.analyser.latest->get();
    return analysis != nullptr && analysis->basis.result->followsThreshold &&
           (m_kind == Kind::Histogram || !analysis->curve.points.empty());
}

Plot ThresholdPlot::plot() const {
    const double range = hasData() ? (*m_document.analyser.latest)->histogram.range : 1;
    const double line = fontMetrics().height();
    if (m_kind == Kind::Histogram) {
        return {QRectF(rect()).adjusted(12, line + 4, -12, -line - 2), {-range, range, 0, 1}};
    }
    const double best = hasData() ? (*m_document.analyser.latest)->curve.best.value_or(analysis::CurvePoint()).f1 : 0;
    return {QRectF(rect()).adjusted(2 * line, line + 8, -14, -line - 2), {0, range, best > 0.75 ? 0.5 : 0, 1}};
}

void ThresholdPlot::paintEvent(QPaintEvent* /*event*/) {
    if (m_backdrop.size() != size() * devicePixelRatio()) {
        paintBackdrop();
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_backdrop);
    const Plot axes = plot();
    for (const double epsD : {m_document.parameters->epsD, -m_document.parameters->epsD}) {
        if (hasData() && epsD >= axes.range.xMin && epsD <= axes.range.xMax) {
            const QRectF line(axes.toPixel({epsD, 0}).x() - 1, axes.area.top(), 2, axes.area.height());
            const QColor colour = coloursOf(m_document.display->theme).accent;
            painter.fillRect(line, colour);
            painter.fillRect(QRectF(line.left() - 2, line.bottom() - 9, 6, 9), colour);
        }
    }
}

void ThresholdPlot::paintBackdrop() {
    const ThemeColours& colours = coloursOf(m_document.display->theme);
    m_backdrop = QPixmap(size() * devicePixelRatio());
    m_backdrop.setDevicePixelRatio(devicePixelRatio());
    m_backdrop.fill(colours.background);
    QPainter painter(&m_backdrop);
    painter.setFont(font());
    if (!hasData()) {
        paintAdvice(painter, rect(),
                    m_kind == Kind::Histogram ? tr("Signed distances appear here once a method has run.")
                                              : tr("F1 against ε_d appears here for a frame with labelled obstacles."),
                    colours);
        return;
    }
    const FrameAnalysis& analysis = **m_document.analyser.latest;
    plot().paintXAxis(painter, colours);
    painter.setRenderHint(QPainter::Antialiasing);
    QString title = tr("Signed distance (m), by truth");
    if (m_kind == Kind::Histogram) {
        paintHistogram(painter, analysis.histogram);
    } else {
        paintCurve(painter, analysis.curve);
        const analysis::CurvePoint best = analysis.curve.best.value_or(analysis::CurvePoint());
        title = tr("Best F1 %1 at ε_d = %2").arg(decimal(best.f1, 3), metres(best.epsD, 3));
    }
    painter.setPen(colours.text);
    painter.drawText(rect().adjusted(6, 2, 0, 0), Qt::AlignTop, title);
}

void ThresholdPlot::paintHistogram(QPainter& painter, const analysis::Histogram& histogram) const {
    double tallest = 1;
    for (const std::vector<std::uint32_t>& counts : histogram.counts) {
        tallest = std::max<double>(tallest, std::ranges::max(counts));
    }
    const Plot axes = plot();
    for (const Truth truth :
         {Truth::Unlabelled, Truth::Road, Truth::Obstacle, Truth::Positive, Truth::SecondPositive, Truth::Negative}) {
        const std::vector<std::uint32_t>& counts = histogram.of(truth);
        if (std::ranges::max(counts) == 0) {
            continue;
        }
        QPolygonF outline{axes.area.bottomLeft()};
        for (std::size_t bin = 0; bin < counts.size(); ++bin) {
            const double middle = (histogram.edge(bin) + histogram.edge(bin + 1)) / 2;
            outline << axes.toPixel({middle, std::log1p(counts[bin]) / std::log1p(tallest)});
        }
        outline << axes.area.bottomRight();
        const QColor colour =
            truth == Truth::Unlabelled ? QColor(Qt::gray).darker(130) : m_document.display->colourOf(truth);
        painter.setPen(QPen(colour, 1));
        painter.setBrush(withAlpha(colour, 95));
        painter.drawPolygon(outline);
    }
}

void ThresholdPlot::paintCurve(QPainter& painter, const analysis::F1Curve& curve) const {
    const ThemeColours& colours = coloursOf(m_document.display->theme);
    const Plot axes = plot();
    axes.paintYAxis(painter, colours);
    QPolygonF line;
    for (const analysis::CurvePoint& point : curve.points) {
        line << axes.toPixel({point.epsD, point.f1});
    }
    painter.save();
    painter.setClipRect(axes.area.adjusted(-5, -5, 5, 0));
    painter.setPen(QPen(colours.kept, 1.5));
    painter.drawPolyline(line);
    if (curve.best) {
        painter.setBrush(colours.kept);
        painter.drawEllipse(axes.toPixel({curve.best->epsD, curve.best->f1}), 3.5, 3.5);
    }
    painter.restore();
}

void ThresholdPlot::mousePressEvent(QMouseEvent* event) {
    m_dragged = plot();
    mouseMoveEvent(event);
}

void ThresholdPlot::mouseMoveEvent(QMouseEvent* event) {
    if (hasData() && event->buttons().testFlag(Qt::LeftButton)) {
        const double at =
            std::clamp(m_dragged.toValue(event->position()).x, m_dragged.range.xMin, m_dragged.range.xMax);
        const double epsD = std::clamp(std::round(std::abs(at) * 1000) / 1000, 0.001, 10.0);
        m_document.parameters.edit([epsD](segment::Parameters& parameters) { parameters.epsD = epsD; });
    }
}

} // namespace logos::ui

#include "moc_threshold_plots.cpp"
