#pragma once

#include <QColor>

namespace logos::ui {

/// From dark blue through green to yellow as `share` goes from 0 to 1, growing lighter all the way.
QColor sequentialColour(double share);

} // namespace logos::ui
