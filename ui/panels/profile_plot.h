#pragma once

#include "ui/document/document.h"
#include "ui/panels/chart.h"
#include "ui/tools/outline.h"
#include "ui/view/colouring.h"
#include "ui/widgets/plot.h"

#include <QWidget>

namespace logos::ui {

enum class ProfileTool : std::uint8_t { Lasso, Above, Below, Ruler };

/// The points over the strip seen from the side, with the fitted road and its ±ε_d band. They can be labelled here.
class ProfilePlot : public QWidget, public Chart {
    Q_OBJECT

public:
    ProfilePlot(Document& document, Colouring& colouring);

    void setTool(ProfileTool tool);
    /// Enter and Esc. Each answers false when it had no use.
    bool finishGesture();
    bool cancelGesture();

    /// Along the strip in x; heights in vehicle coordinates in y.
    Plot plot();

    bool hasFigure() const override { return hasStrip(); }
    void paintFigure(QPainter& painter, const QRectF& page) override;
    std::vector<report::Sheet> numbers() override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    static constexpr int kBandAlpha = 42;

    struct Cut {
        std::weak_ptr<const Frame> frame;
        std::weak_ptr<const segment::Segmentation> result;
        annotate::Strip strip;
        std::vector<annotate::ProfilePoint> points;
        std::vector<Vec2f> road; ///< Like the points' places.
        float low = 0;
        float high = 1;
    };

    bool hasStrip() const { return m_document.drawn->frame && *m_document.strip; }
    const Cut& cut();
    QPointF pixelOf(const Plot& axes, Vec2f place) const;
    Vec2f placeOf(QPointF pixel);
    void paintRoad(QPainter& painter, const Plot& axes);
    void paintPoints(QPainter& painter, const Plot& axes);
    void paintSpotlight(QPainter& painter, const Plot& axes);
    void paintGesture(QPainter& painter, const Plot& axes);
    void labelInside(const std::optional<QPolygonF>& shape);
    void label(std::span<const Row> rows);

    Document& m_document;
    Colouring& m_colouring;
    Cut m_cut;
    double m_zoom = 1;
    ProfileTool m_tool = ProfileTool::Lasso;
    Outline m_outline;
    std::optional<std::pair<Vec2f, Vec2f>> m_line;
    std::optional<QPointF> m_mouse;
};

} // namespace logos::ui
