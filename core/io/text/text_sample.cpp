#include "core/io/text/text_sample.h"

#include "core/io/limits.h"
#include "core/io/parse/numbers.h"
#include "core/io/text/csv.h"
#include "core/io/text/text_table.h"
#include "core/language/text.h"

#include <algorithm>
#include <map>

namespace logos::io {

bool isNumber(std::string_view cell) {
    return parseNumber(cell).has_value();
}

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

Words cellsOf(const TextLine& line, char separator) {
    Words cells;
    if (!isCommentLine(line.text)) {
        splitCells(withoutComment(line.text), separator, cells);
    }
    return cells;
}

TextLines readSample(Input& input) {
    constexpr std::size_t sampleLines = 500;
    LineReader reader(input);
    TextLines lines;
    for (auto line = reader.next(); line; line = reader.next()) {
        if (line->find('\0') != std::string_view::npos) {
            input.fail(Core::tr("This is not a text file: it holds binary data."));
        }
        if (!trimmed(*line).empty()) {
            lines.push_back({reader.lineNumber(), std::string(*line)});
        }
        if (lines.size() == sampleLines || reader.offset() > kMaxHeaderBytes) {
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

std::pair<char, TextRows> findRows(const Input& input, const TextLines& lines) {
    std::pair<char, TextRows> best;
    for (const char separator : kSeparators) {
        std::map<std::size_t, TextRows> byWidth;
        for (const TextLine& line : lines) {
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

} // namespace logos::io
