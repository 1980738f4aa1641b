#pragma once

#include "ui/document/state/watched.h"

class QWidget;

namespace logos::ui {

/// Shows and sets the least confidence that the lists of stones and potholes share.
QWidget* confidenceSlider(const QString& name, Watched<double>& least);

} // namespace logos::ui
