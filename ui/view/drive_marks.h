#pragma once

#include "ui/document/state/state.h"

class QPainter;

namespace logos::ui {

/// The path driven through the merged frames, with a dot for each. Nothing for a single frame.
void paintPath(QPainter& painter, const State& state, const Viewport& viewport);

/// The preview's points in their new colours, where `State::paintsPreviewOver` holds.
void paintPreviewDots(QPainter& painter, const State& state, const Viewport& viewport);

} // namespace logos::ui
