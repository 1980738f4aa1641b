#pragma once

#include "ui/document/display_settings.h"
#include "ui/document/shown.h"
#include "ui/view/legend.h"
#include "ui/view/mesh.h"

namespace logos::ui {

/// Gives every row its colour in the display's colour mode, and returns what the colours mean.
Legend colourPoints(const Shown& shown, const DisplaySettings& display, std::span<Rgba> colours);

} // namespace logos::ui
