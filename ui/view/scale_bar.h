#pragma once

#include "ui/document/state/camera.h"
#include "ui/style/theme.h"

class QPainter;

namespace logos::ui {

/// A round length across the picture, at the depth of the camera's pivot.
struct ScaleBar {
    double metres = 0;
    double pixels = 0;

    static ScaleBar of(const Viewport& viewport);
};

/// Paints it near the lower right corner, beside the axes.
void paintScaleBar(QPainter& painter, const Viewport& viewport, const ThemeColours& colours);

} // namespace logos::ui
