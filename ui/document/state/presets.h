#pragma once

#include "core/segment/parameters.h"

#include <QFileInfo>
#include <QList>

namespace logos::ui {

/// Where the user's named presets are kept, as TOML files that `--config` reads too.
QString presetFolder();
QList<QFileInfo> savedPresets();

/// A stock preset's values, with the method and the ROI of `current`.
segment::Parameters stockPreset(segment::Preset preset, const segment::Parameters& current);

class State;

/// Puts a TOML file's values on the sliders, or says what is wrong with it.
void applyPresetFile(State& state, const QString& path);

} // namespace logos::ui
