#pragma once

#include "core/cloud/classes.h"
#include "ui/style/theme.h"

#include <QString>

#include <array>

namespace logos::ui {

enum class ClassPalette : std::uint8_t { ColourBlindSafe, Toseg };

/// In the order of lists and legends; the first four are on the keys 1 to 4.
inline constexpr std::array kAllClasses{Truth::Road,     Truth::Positive, Truth::SecondPositive,
                                        Truth::Negative, Truth::Obstacle, Truth::Unlabelled};
inline constexpr std::array kPaintClasses{Truth::Road, Truth::Positive, Truth::SecondPositive, Truth::Negative};

QColor classColour(Truth truth, ClassPalette palette, Theme theme);
QString className(Truth truth);
/// With the dataset's own name for the class first, if there is one.
QString className(Truth truth, const QString& ownName);

} // namespace logos::ui
