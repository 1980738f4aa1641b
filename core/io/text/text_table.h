#pragma once

#include "core/io/parse/fields.h"
#include "core/io/parse/lines.h"
#include "core/io/parse/words.h"

namespace logos::io {

/// Collects rows of numbers written as text. A column whose declared type would lose digits becomes double.
class TextTable {
public:
    /// What becomes of a word in a column of numbers. Among coordinates, it is always refused.
    enum class Strays : std::uint8_t { Refused, Noted };

    /// `lines` names the file and the line in messages.
    TextTable(const LineReader& lines, const Fields& fields, Strays strays = Strays::Refused);

    /// Takes one word for each value of the fields, padding included. An empty word is a missing value.
    void add(const Words& words);
    std::size_t rows() const { return m_rows; }
    /// Declares as text each of `fields` in which a stray was noted. If there is one, the rows must be read again.
    bool markText(Fields& fields) const;
    Table finish();

private:
    struct Slot {
        Column column;
        bool isPadding = false;
        bool isCoordinate = false;
        bool isDeclaredFloat = false; ///< It is held as double all the same.
        bool fitsFloat = false;       ///< Declared as float, and no digit has needed more so far.
        std::optional<RaggedColumn> text{};
        bool needsInteger = false; ///< It holds one that a double would round.
        std::size_t strayLine = 0; ///< Of the first.
    };

    void append(Slot& slot, std::string_view word);
    double parse(Slot& slot, std::string_view word);
    void noteStray(Slot& slot) const;
    void watchForCut(std::string_view lastWord);

    const LineReader& m_lines;
    std::vector<Slot> m_slots;
    std::size_t m_values;
    Strays m_strays;
    std::size_t m_rows = 0;
    std::size_t m_fewestDecimals = std::string_view::npos; ///< At the ends of the rows so far.
    char m_decimalSign = 0;
    bool m_commasMayGroup = true; ///< Every comma so far could be a thousands separator, as in "1,234".
};

/// True for the words that spreadsheets and statistics programs write for a missing value.
bool isMissingValue(std::string_view word);

} // namespace logos::io
