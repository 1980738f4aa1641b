#pragma once

#include "ui/document/state/state.h"

class QPainter;

namespace logos::ui {

/// A Gaussian's verdict and figures, one to a line.
QString describe(const segment::Gaussian& gaussian, const Cloud& cloud,
                 const segment::Objections* objections = nullptr);

/// Outlines the inspected Gaussian, if there is one, and puts its description beside it.
void paintGaussianCard(QPainter& painter, const State& state, const Viewport& viewport);

} // namespace logos::ui
