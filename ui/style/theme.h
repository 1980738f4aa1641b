#pragma once

#include <QColor>

#include <cstdint>

namespace logos::ui {

enum class Theme : std::uint8_t { Dark, Light };

/// Colours of the 3D view and the plots that do not stand for a class.
struct ThemeColours {
    QColor background;
    QColor text;
    QColor faintText;
    QColor grid;
    QColor accent; ///< Tools, the ROI and selections.
    QColor kept;
    QColor pruned;
};

const ThemeColours& coloursOf(Theme theme);

/// Restyles every widget of the application.
void applyTheme(Theme theme);

QColor withAlpha(QColor colour, int alpha);
/// `from` at 0, `to` at 1.
QColor mix(const QColor& from, const QColor& to, double share);

/// From dark blue through green to yellow as `share` goes from 0 to 1, growing lighter all the way.
QColor sequentialColour(double share);

} // namespace logos::ui
