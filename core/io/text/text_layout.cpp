#include "core/io/text/text_layout.h"

#include "core/io/parse/numbers.h"
#include "core/io/text/text_names.h"
#include "core/io/text/text_sample.h"
#include "core/io/text/text_table.h"
#include "core/language/text.h"

#include <algorithm>

namespace logos::io {
namespace {

bool isText(std::string_view cell) {
    return !isNumber(cell) && !isMissingValue(cell);
}

bool isWhole(std::string_view cell) {
    return parseInteger<std::int64_t>(cell).has_value();
}

/// Works out the columns from the sampled rows and the lines above them.
class DatasetAudit {
public:
    explicit DatasetAudit(Input& input) : m_input(input), m_lines(readSample(input)) {
        std::tie(m_layout.separator, m_rows) = findRows(input, m_lines);
        m_width = m_rows.front().size();
    }

    TextLayout layout() {
        const bool isNumbered = dropNumberedHeader();
        for (std::size_t column = 0; column < m_width; ++column) {
            m_isText.push_back(2 * countIn(column, isText) > m_rows.size());
        }
        const auto first = std::find_if(m_lines.begin() + (isNumbered ? 1 : 0), m_lines.end(),
                                        [&](const TextLine& line) { return looksLikeRow(line); });
        m_layout.firstRow = first == m_lines.end() ? m_lines.back().number : first->number;
        const Names names = isNumbered ? Names() : findNames({m_lines.begin(), first});
        describeColumns(names.empty() ? inventNames() : names);
        return m_layout;
    }

private:
    std::size_t countIn(std::size_t column, bool (*test)(std::string_view)) const {
        return std::ranges::count_if(m_rows, [&](const Words& row) { return test(row[column]); });
    }

    bool isBlank(std::size_t column) const {
        return countIn(column, [](std::string_view cell) { return !cell.empty(); }) == 0;
    }

    // pandas names the columns of a bare array 0,1,2, after an empty cell when it writes its index too.
    bool dropNumberedHeader() {
        const Words cells = cellsOf(m_lines.front(), m_layout.separator);
        if (m_rows.size() < (m_layout.separator == ',' ? 2U : 10U) || cells != m_rows.front()) {
            return false;
        }
        const std::size_t first = cells.front().empty() ? 1 : 0;
        for (std::size_t column = first; column < m_width; ++column) {
            if (cells[column] != std::to_string(column - first) ||
                (column < first + 3 && countIn(column, isWhole) > 1)) {
                return false;
            }
        }
        m_rows.erase(m_rows.begin());
        m_hasIndex = first == 1;
        m_input.warn(Core::tr("The first line was taken as column numbers, not as a point."));
        return true;
    }

    // Generous, so that a damaged first row is reported instead of being skipped as a title.
    bool looksLikeRow(const TextLine& line) const {
        const Words cells = cellsOf(line, m_layout.separator);
        std::size_t values = 0;
        std::size_t texts = 0;
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (!cells[column].empty() && (column >= m_width || !m_isText[column])) {
                ++(isText(cells[column]) ? texts : values);
            }
        }
        if (texts == 0) {
            return values > 1 || (values == 1 && !isWhole(cells.front())); // A lone whole number is a count.
        }
        if (values > texts) {
            return true;
        }
        Words words;
        splitWords(cells.front(), words, kSeparators);
        return words.size() >= 3 && std::ranges::all_of(words, isNumber);
    }

    /// Empty unless the line names x, y and z.
    Names namesIn(const TextLine& line) const {
        for (const char separator : m_layout.separator + std::string(kSeparators)) {
            Names names = splitNames(line.text, separator);
            if (nameCoordinates(names) < 3) {
                continue;
            }
            while (names.size() > m_width && names.back().empty()) {
                names.pop_back();
            }
            while (names.size() < m_width && isBlank(names.size())) {
                names.emplace_back();
            }
            return names;
        }
        return {};
    }

    Names findNames(std::span<const TextLine> above) {
        for (std::size_t index = above.size(); index-- > 0;) {
            const TextLine& line = above[index];
            Names names = namesIn(line);
            if (names.size() == m_width) {
                m_layout.header = line.text;
                return names;
            }
            // Names with spaces in them, or in a sentence, tell only that the usual order holds.
            const bool isProse = isCommentLine(line.text) || (m_layout.separator == ' ' && names.size() > m_width);
            const bool isUsualOrder = !names.empty() && lowered(names[0] + names[1] + names[2]) == "xyz";
            if (!names.empty() && !isCommentLine(line.text) && !(isProse && isUsualOrder)) {
                m_input.fail(Core::tr("The header in line %1 names %2 columns, but the rows have %3. A decimal comma, "
                                      "a thousands separator or a column without a name can cause that.")
                                 .arg(line.number)
                                 .arg(names.size())
                                 .arg(m_width));
            }
        }
        std::ranges::for_each(above, [&](const TextLine& line) { refuseUnknownHeader(line, &line == &above.back()); });
        return {};
    }

    void refuseUnknownHeader(const TextLine& line, bool isLast) const {
        Names names = splitNames(line.text, m_layout.separator);
        if (names.size() != m_width || std::ranges::count(names, "") > 1) {
            return;
        }
        if (namesDegrees(names)) {
            m_input.fail(Core::tr("The coordinates are latitude and longitude. Project them to metres first."));
        }
        // NumPy, ROS and vendors write the header as a comment. Three columns can only be x, y and z.
        const bool isComment = isCommentLine(line.text);
        if (isComment && (!isLast || m_width == 3 || std::ranges::any_of(names, isNumber))) {
            return;
        }
        if ((nameCoordinates(names) > 0 && !isComment) || (m_layout.separator != ' ' && m_width > 3)) {
            m_input.fail(Core::tr("The header \"%1\" does not name x, y and z. Give the coordinates those names.")
                             .arg(excerpt(line.text)));
        }
        m_input.warn(
            Core::tr("Line %1 does not name x, y and z, so the first three columns were taken.").arg(line.number));
    }

    void refuseAmbiguousColumns() const {
        const auto isFraction = [](std::string_view cell) { return parseInteger<std::uint64_t>(cell).has_value(); };
        bool mayBeDecimalCommas = m_layout.separator == ',' && m_width >= 6;
        for (std::size_t column = 0; column < m_width && mayBeDecimalCommas; ++column) {
            mayBeDecimalCommas =
                countIn(column, column % 2 == 1 && column < 6 ? +isFraction : isWhole) == m_rows.size();
        }
        if (mayBeDecimalCommas) {
            m_input.fail(Core::tr("The file is ambiguous: its commas may be separators or decimal signs. "
                                  "Add a header line that names the columns."));
        }
        bool countsRows = m_width > 3 && m_rows.size() > 2 && !m_hasIndex && countIn(0, isWhole) == m_rows.size() &&
                          countIn(1, isWhole) + countIn(2, isWhole) + countIn(3, isWhole) < m_rows.size() / 2 &&
                          !isBlank(3);
        for (std::size_t row = 1; row < m_rows.size() && countsRows; ++row) {
            countsRows = *parseNumber(m_rows[row][0]) == *parseNumber(m_rows[row - 1][0]) + 1;
        }
        if (countsRows) {
            m_input.fail(Core::tr("The file is ambiguous: its first column may be a point number or x. "
                                  "Add a header line that names the columns."));
        }
    }

    Names inventNames() const {
        refuseAmbiguousColumns();
        // A point's name may come first. A number that failed to parse must not pass for one.
        const bool isNamed = m_isText[0] && QChar(toQString(m_rows.front()[0]).append(' ').front()).isLetter();
        Names names(m_width);
        std::vector<std::size_t> used;
        for (std::size_t column = 0; column < m_width; ++column) {
            if (column == 0 && (isNamed || m_hasIndex)) {
                names[column] = "index";
            } else if (!isBlank(column)) {
                used.push_back(column);
            }
        }
        for (std::size_t index = 0; index < used.size(); ++index) {
            names[used[index]] = defaultName(index, used.size());
        }
        return names;
    }

    void describeColumns(const Names& names) {
        for (std::size_t column = 0; column < m_width; ++column) {
            // Names in a legacy code page become valid UTF-8, as every output needs.
            const std::string& written = names[column];
            const std::string name =
                written.empty() ? "field_" + std::to_string(column) : toQString(written).toStdString();
            if (isCoordinate(name)) {
                m_layout.fields.push_back({name, ScalarType::Float64});
            } else if (written.empty() && isBlank(column)) {
                m_layout.fields.push_back({"_"});
            } else {
                m_layout.fields.push_back(
                    {headerWord(name) == "_" ? "field" : name, ScalarType::Int64, 1, m_isText[column]});
            }
        }
    }

    Input& m_input;
    TextLines m_lines;
    TextRows m_rows; ///< Views into `m_lines`.
    std::size_t m_width = 0;
    std::vector<bool> m_isText;
    bool m_hasIndex = false;
    TextLayout m_layout;
};

} // namespace

TextLayout findTextLayout(Input& input) {
    return DatasetAudit(input).layout();
}

} // namespace logos::io
