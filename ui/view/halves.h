#pragma once

#include "ui/document/state/state.h"

class QPainter;

// The view can be split in two halves that share the camera, the points and the tools, and differ in their colours.
namespace logos::ui {

/// A view that is not split is its left half.
enum class Half : std::uint8_t { Left, Right };

/// What one half shows.
struct Subject {
    Drawn drawn;
    DisplaySettings display;
};

Subject subjectOf(const State& state, Half half);

/// Where a half lies in a view of this size.
QRectF areaOf(Half half, QSizeF view, const DisplaySettings& display);
/// One or both.
std::vector<Half> halvesOf(const DisplaySettings& display);

/// Names what the half shows, at its top, and rules it off from the other. It paints nothing unless the view is split.
void paintHalfTitle(QPainter& painter, const State& state, Half half, QSizeF size);

} // namespace logos::ui
