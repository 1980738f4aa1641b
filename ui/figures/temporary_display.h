#pragma once

#include "ui/document/state/display_settings.h"
#include "ui/document/state/watched.h"

namespace logos::ui {

/// Other display settings for as long as it lives, so that a figure is drawn by the code that draws the window. The
/// window never shows them, provided that no events are processed meanwhile.
class TemporaryDisplay {
public:
    TemporaryDisplay(Watched<DisplaySettings>& display, const DisplaySettings& meanwhile)
        : m_display(display), m_before(*display) {
        display.set(meanwhile);
    }
    TemporaryDisplay(const TemporaryDisplay&) = delete;
    TemporaryDisplay& operator=(const TemporaryDisplay&) = delete;
    ~TemporaryDisplay() { m_display.set(m_before); }

private:
    Watched<DisplaySettings>& m_display;
    DisplaySettings m_before;
};

} // namespace logos::ui
