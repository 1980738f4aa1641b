#pragma once

#include "core/analysis/scores.h"

#include <vector>

namespace logos::report {

// Each gives one <svg> element for a web page, with all text escaped.

struct Bar {
    QString name;
    double value = 0; ///< 0 to 1.
};

QString barPlot(std::span<const Bar> bars);

struct Series {
    QString name;
    std::vector<Vec2d> points; ///< x from 0 up, y from 0 to 1.
};

QString linePlot(std::span<const Series> series, const QString& xTitle, const QString& yTitle);

/// The scored points from above, in the paper's colours for right, false alarm and missed.
QString errorPlot(const analysis::Reference& reference, std::span<const Prediction> predictions);

} // namespace logos::report
