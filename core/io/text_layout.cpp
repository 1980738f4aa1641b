#include "core/io/text_layout.h"

#include "core/io/csv.h"
#include "core/io/limits.h"
#include "core/io/numbers.h"
#include "core/io/text.h"
#include "core/io/text_names.h"
#include "core/io/text_table.h"

#include <algorithm>
#include <map>

namespace logos {
namespace {

constexpr std::size_t kSampleLines = 500;
constexpr std::string_view kSeparators = ";\t|, "; // Of two that fit alike, the earlier wins.

struct Line {
    std::size_t number = 0;
    std::string text;
};

using Lines = std::vector<Line>;
using Rows = std::vector<Words>;

bool isNumber(std::string_view cell) {
    return parseNumber(cell).has_value();
}

bool isText(std::string_view cell) {
    return !isNumber(cell) && !isMissingValue(cell);
}

bool isWhole(std::string_view cell) {
    return parseInteger<std::int64_t>(cell).has_value();
}

Words cellsOf(const Line& line, char separator) {
    Words cells;
    if (!isCommentLine(line.text)) {
        splitCells(withoutComment(line.text), separator, cells);
    }
    return cells;
}

Lines readSample(Input& input) {
    LineReader reader(input);
    Lines lines;
    for (auto line = reader.next(); line; line = reader.next()) {
        if (line->find('\0') != std::string_view::npos) {
            input.fail(Core::tr("This is not a text file: it holds binary data."));
        }
        if (!trimmed(*line).empty()) {
            lines.push_back({reader.lineNumber(), std::string(*line)});
        }
        if (lines.size() == kSampleLines || reader.offset() > kMaxHeaderBytes) {
            break;
        }
    }
    if (lines.empty()) {
        input.fail(Core::tr("The file is empty."));
    }
    if (lowered(lines.front().text).starts_with("ncols")) {
        input.fail(Core::tr("This is an Esri height grid, not a point cloud. Convert it with: "
                            "gdal_translate -of XYZ IN.asc OUT.xyz"));
    }
    return lines;
}

/// The largest set of lines that one separator splits into equally many cells, at least three of them numbers.
std::pair<char, Rows> findRows(const Input& input, const Lines& lines) {
    std::pair<char, Rows> best;
    for (const char separator : kSeparators) {
        std::map<std::size_t, Rows> byWidth;
        for (const Line& line : lines) {
            if (Words cells = cellsOf(line, separator); std::ranges::count_if(cells, isNumber) >= 3) {
                byWidth[cells.size()].push_back(std::move(cells));
            }
        }
        for (auto& [width, rows] : byWidth) {
            if (rows.size() > best.second.size()) {
                best = {separator, std::move(rows)};
            }
        }
    }
    if (best.second.empty()) {
        input.fail(Core::tr("This is not a point cloud: no row holds three numbers, written without units or "
                            "thousands separators. The text ends with \"%1\".")
                       .arg(excerpt(lines.back().text)));
    }
    checkValueLimit(input, best.second.front().size());
    return best;
}

/// Works out the columns from the sampled rows and the lines above them.
class Survey {
public:
    explicit Survey(Input& input) : m_input(input), m_lines(readSample(input)) {
        std::tie(m_layout.separator, m_rows) = findRows(input, m_lines);
        m_width = m_rows.front().size();
    }

    TextLayout layout() {
        const bool isNumbered = dropNumberedHeader();
        for (std::size_t column = 0; column < m_width; ++column) {
            m_isText.push_back(2 * countIn(column, isText) > m_rows.size());
        }
        const auto first = std::find_if(m_lines.begin() + (isNumbered ? 1 : 0), m_lines.end(),
                                        [&](const Line& line) { return looksLikeRow(line); });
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
        if (m_layout.separator != ',' || m_rows.size() < 2 || cells != m_rows.front()) {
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
    bool looksLikeRow(const Line& line) const {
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
    Names namesIn(const Line& line) const {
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

    Names findNames(std::span<const Line> above) {
        for (auto line = above.rbegin(); line != above.rend(); ++line) {
            Names names = namesIn(*line);
            if (names.size() == m_width) {
                m_layout.header = line->text;
                return names;
            }
            // Names with spaces in them, or in a sentence, tell only that the usual order holds.
            const bool isProse = isCommentLine(line->text) || (m_layout.separator == ' ' && names.size() > m_width);
            const bool isUsualOrder = !names.empty() && lowered(names[0] + names[1] + names[2]) == "xyz";
            if (!names.empty() && !isCommentLine(line->text) && !(isProse && isUsualOrder)) {
                m_input.fail(Core::tr("The header in line %1 names %2 columns, but the rows have %3. A decimal comma, "
                                      "a thousands separator or a column without a name can cause that.")
                                 .arg(line->number)
                                 .arg(names.size())
                                 .arg(m_width));
            }
        }
        std::ranges::for_each(above, [&](const Line& line) { refuseUnknownHeader(line); });
        return {};
    }

    void refuseUnknownHeader(const Line& line) const {
        Names names = splitNames(line.text, m_layout.separator);
        if (names.size() != m_width || std::ranges::count(names, "") > 1) {
            return;
        }
        if (namesDegrees(names)) {
            m_input.fail(Core::tr("The coordinates are latitude and longitude. Project them to metres first."));
        }
        if (isCommentLine(line.text)) {
            return;
        }
        if (nameCoordinates(names) > 0 || (m_layout.separator != ' ' && m_width > 3)) {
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
            } else if (m_isText[column] || (written.empty() && isBlank(column))) {
                m_layout.fields.push_back({"_"});
                if (m_isText[column]) {
                    warnLeftOut(m_input, name);
                }
            } else {
                m_layout.fields.push_back({name, ScalarType::Int64});
            }
        }
    }

    Input& m_input;
    Lines m_lines;
    Rows m_rows; ///< Views into `m_lines`.
    std::size_t m_width = 0;
    std::vector<bool> m_isText;
    bool m_hasIndex = false;
    TextLayout m_layout;
};

} // namespace

bool isCommentLine(std::string_view line) {
    line = trimmed(line);
    if (!line.starts_with('#')) {
        return line.find_first_of("%!") == 0 || line.starts_with("//");
    }
    // A row may start with a spreadsheet's error, such as #DIV/0! or #N/A.
    const std::size_t end = line.find_first_of(kSeparators);
    const std::string_view cell = line.substr(0, end);
    const bool isError = cell.size() > 3 && (cell.ends_with('!') || cell.ends_with('?'));
    return end == std::string_view::npos || !(isError || isMissingValue(cell));
}

std::string_view withoutComment(std::string_view line) {
    return line.find('"') == std::string_view::npos ? line.substr(0, line.find(" # ")) : line;
}

TextLayout findTextLayout(Input& input) {
    return Survey(input).layout();
}

} // namespace logos
