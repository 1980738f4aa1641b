#pragma once

#include <QColor>
#include <QIcon>

namespace logos::ui {

/// The icon resources/icons/NAME.svg, drawn in the text colour of whichever theme is on.
QIcon icon(const QString& name);

/// A dot of one colour, with `badge` drawn over it.
QIcon swatch(const QColor& colour, const QIcon& badge = {});

} // namespace logos::ui
