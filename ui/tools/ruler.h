#pragma once

#include "ui/style/theme.h"

#include <QLineF>
#include <QRectF>

class QPainter;

namespace logos::ui {

/// A measuring line with its figures: `run` is the level distance between its ends, and `rise` the height difference.
void paintRuler(QPainter& painter, const QRectF& area, const QLineF& line, double run, double rise,
                const ThemeColours& colours);

QString rulerText(double run, double rise);

} // namespace logos::ui
