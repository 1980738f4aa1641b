#pragma once

#include <QStringList>

namespace logos::ui {

/// The names with "…" for the words that all of them have in the same place, and for digits that tell none apart.
/// Names that differ stay different.
QStringList shortNames(const QStringList& names);

} // namespace logos::ui
