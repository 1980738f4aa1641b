#pragma once

#include "core/io/fields.h"
#include "core/io/lines.h"
#include "core/io/words.h"

namespace logos {

/// Collects rows of numbers written as text. A column whose declared type would lose digits becomes double.
class TextTable {
public:
    /// `lines` names the file and the line in messages.
    TextTable(const LineReader& lines, const Fields& fields);

    /// Takes one word for each value of the fields, padding included. An empty word is a missing value.
    void add(const Words& words);
    std::size_t rows() const { return m_rows; }
    Table finish();

private:
    struct Slot {
        Column column;
        bool isPadding = false;
        bool isCoordinate = false;
        bool fitsFloat = false; ///< Declared as float, held as double, and no digit has needed more so far.
    };

    void append(Slot& slot, std::string_view word);
    double parse(const Slot& slot, std::string_view word);

    const LineReader& m_lines;
    std::vector<Slot> m_slots;
    std::size_t m_values;
    std::size_t m_rows = 0;
    char m_decimalSign = 0;
    bool m_commasMayGroup = true; ///< Every comma so far could be a thousands separator, as in "1,234".
};

/// True for the words that spreadsheets and statistics programs write for a missing value.
bool isMissingValue(std::string_view word);

} // namespace logos
