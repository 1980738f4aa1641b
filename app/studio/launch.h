#pragma once

#include "app/options/command_line.h"
#include "app/options/shared_flags.h"
#include "app/studio/picture_flags.h"
#include "core/store/viewpoints.h"
#include "ui/document/state/display_settings.h"
#include "ui/view/overview.h"

namespace logos::ui {
class Studio;
}

namespace logos::studio {

/// What the Studio's command line asks for.
class Launch {
public:
    /// Its options write into this object.
    options::Usage usage();
    /// Throws `UsageError`, or `FileError` for a bad --config.
    void check();
    /// Runs until the window is closed or the screenshot is written. Throws when a screenshot fails.
    void run() const;

private:
    void configure(ui::Studio& studio) const;
    void open(ui::Studio& studio) const;
    /// Nothing without --viewpoint. Throws unless the open dataset has exactly one of that name.
    std::optional<store::Viewpoint> findViewpoint(const ui::Document& document) const;
    /// Sets the camera on the shown frame. The flags beat the viewpoint's display settings.
    void aim(ui::Document& document, const std::optional<store::Viewpoint>& viewpoint) const;
    void aimOnceOpen(ui::Document& document) const;
    void applyDisplayFlags(ui::Document& document) const;
    void takeScreenshot() const;

    QString m_path;
    bool m_sample = false;
    PictureFlags m_picture;
    QString m_viewpoint;
    std::optional<ui::ColourMode> m_colourMode;
    std::optional<ui::Theme> m_theme;
    std::optional<bool> m_shading;
    std::optional<ui::StandardView> m_view;
    options::SharedFlags m_flags;
    io::ParameterChoices m_choices;
};

} // namespace logos::studio
