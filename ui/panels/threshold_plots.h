#pragma once

#include "ui/document/document.h"
#include "ui/widgets/plot.h"

#include <QPixmap>
#include <QWidget>

namespace logos::ui {

/// A plot over signed distance on which ε_d is drawn, and dragged.
class ThresholdPlot : public QWidget {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t { Histogram, F1Curve };

    ThresholdPlot(Document& document, Kind kind);

    Plot plot() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    bool hasData() const;
    void paintBackdrop();
    void paintHistogram(QPainter& painter, const analysis::Histogram& histogram) const;
    void paintCurve(QPainter& painter, const analysis::F1Curve& curve) const;

    Document& m_document;
    Kind m_kind;
    Plot m_dragged;     ///< As it was at the press, so that a new range does not move under the hand.
    QPixmap m_backdrop; ///< All but the lines of ε_d, which move far more often.
};

} // namespace logos::ui
