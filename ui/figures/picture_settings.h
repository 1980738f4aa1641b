#pragma once

#include "core/base/choice.h"
#include "ui/document/state/display_settings.h"

#include <QSize>

#include <map>

namespace logos::ui {

/// The two clear ones differ in the page that their colours are meant for.
enum class Backdrop : std::uint8_t { OfTheme, White, Clear, ClearOnDark };

inline constexpr std::array<Choice<Backdrop>, 4> kBackdrops{{{Backdrop::OfTheme, "theme", ""},
                                                             {Backdrop::White, "white", ""},
                                                             {Backdrop::Clear, "transparent", ""},
                                                             {Backdrop::ClearOnDark, "transparent-dark", ""}}};

/// How the 3D view is made into a picture. The window's size plays no part.
struct PictureSettings {
    static constexpr QSize kUsualSize{1280, 800};
    static constexpr int kShortestSide = 64;
    static constexpr int kLongestSide = 10'000;
    static constexpr int kLeastTextPercent = 50;
    static constexpr int kMostTextPercent = 400;

    QSize pixels = kUsualSize;
    int textPercent = 100;
    Backdrop backdrop = Backdrop::OfTheme;
    std::map<QString, bool> layers{}; ///< By `LayerSpec::key`. The others are as in the view.

    /// How many times larger than on screen lines and points are. They grow with a picture beyond the usual size.
    double scale() const;
    /// The size in units in which text is as large as on screen.
    QSizeF pageSize() const { return QSizeF(pixels) / (scale() * textPercent / 100); }
    DisplaySettings appliedTo(DisplaySettings display) const;

    friend bool operator==(const PictureSettings&, const PictureSettings&) = default;
};

} // namespace logos::ui
