#pragma once

#include "core/cloud/table.h"
#include "core/io/parse/words.h"

#include <QByteArray>

namespace logos::io {

/// Splits at `separator`, or at runs of white space when that is ' '. Cells are trimmed and lose their quotes.
void splitCells(std::string_view line, char separator, Words& cells);

/// The text of a cell from `splitCells`, in which a quote is written twice.
std::string cellText(std::string_view cell);

/// A cell that stays text: quoted where needed, and with an apostrophe before what a spreadsheet would compute.
QByteArray csvCell(const QString& text);

/// A header line and one line a row. A field of several values becomes NAME_0, NAME_1..., and a list is one
/// cell with spaces between its values.
QByteArray encodeCsv(const Table& table);

} // namespace logos::io
