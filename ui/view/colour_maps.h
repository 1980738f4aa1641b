#pragma once

#include "ui/document/state/display_settings.h"
#include "ui/document/state/drawn.h"
#include "ui/view/legend.h"
#include "ui/view/mesh.h"

namespace logos::ui {

/// The colours of the signed distance end at this many ε_d.
inline constexpr double kDistanceReach = 3;

/// Of the distance map's line at +ε_d for `Truth::Positive`, and at -ε_d for `Truth::Negative`.
QColor contourColour(Truth side, const DisplaySettings& display);

/// Gives every row its colour in the display's colour mode, and returns what the colours mean.
Legend colourPoints(const Drawn& drawn, const DisplaySettings& display, std::span<Rgba> colours);

} // namespace logos::ui
