#pragma once

#include <QString>

#include <stop_token>

namespace logos::ui {

/// In the user's data folder, so that practice edits last.
QString sampleFolder();

/// Simulates the sample unless it is there, and returns its folder. Takes a second or two.
QString ensureSample(const std::stop_token& stop);

} // namespace logos::ui
