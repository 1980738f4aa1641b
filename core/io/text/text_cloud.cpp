#include "core/io/text/text_cloud.h"

#include "core/io/parse/doubts.h"
#include "core/io/parse/numbers.h"
#include "core/io/text/csv.h"
#include "core/io/text/text_layout.h"
#include "core/io/text/text_sample.h"
#include "core/io/text/text_table.h"
#include "core/language/text.h"

#include <algorithm>
#include <cmath>

namespace logos::io {
namespace {

bool isEmpty(std::string_view cell) {
    return cell.empty();
}

/// Evens out separators at the end of a row, which spreadsheets add and hands leave out.
void fitToFields(Words& cells, const Fields& fields) {
    while (cells.size() > fields.size() && cells.back().empty()) {
        cells.pop_back();
    }
    if (cells.size() + 1 == fields.size() && (fields.back().isPadding() || fields.back().isText)) {
        cells.emplace_back();
    }
}

void narrowIntegers(Table& table) {
    for (Column& column : table.columns) {
        bool fits = column.type == ScalarType::Int64;
        for (std::size_t row = 0; row < table.rows && fits; ++row) {
            fits = std::abs(column.value(row)) < 0x1p31;
        }
        if (fits) {
            column = converted(column, ScalarType::Int32);
        }
    }
}

void checkCount(const Input& input, std::optional<std::size_t> promised, std::size_t rows) {
    if (promised && rows < *promised) {
        failCutOff(input, *promised, rows);
    }
    if (promised && rows > *promised) {
        input.fail(Core::tr("The file holds more than the %1 points that its header promises.").arg(*promised));
    }
}

// Where rows start with a name, "#7" may be one.
void warnOfHiddenRow(const LineReader& lines, const TextLayout& layout, std::string_view comment) {
    Words cells;
    splitCells(comment, layout.separator, cells);
    if (cells.size() == layout.fields.size() && std::ranges::count_if(cells, isNumber) >= 3) {
        lines.input().warn(Core::tr("Some lines look like points but start like comments, and were left out."));
    }
}

void readRows(LineReader& lines, const TextLayout& layout, TextTable& rows) {
    const bool mayEndInComment = layout.separator == ' ' || !layout.fields.back().isText;
    std::optional<std::size_t> promised;
    std::size_t emptyRows = 0;
    Words cells;
    while (const auto line = lines.next()) {
        if (trimmed(*line).empty() || *line == layout.header) {
            continue;
        }
        if (isCommentLine(*line)) {
            if (layout.fields.front().isText) {
                warnOfHiddenRow(lines, layout, *line);
            }
            continue;
        }
        splitCells(mayEndInComment ? withoutComment(*line) : *line, layout.separator, cells);
        const bool isAbove = lines.lineNumber() < layout.firstRow;
        if (std::ranges::all_of(cells, isEmpty)) {
            emptyRows += isAbove ? 0 : 1;
            continue;
        }
        // PTS files count their points at the start of each scan.
        const bool mayCount =
            (isAbove || promised == rows.rows()) && std::all_of(cells.begin() + 1, cells.end(), isEmpty);
        if (const auto count = mayCount ? parseInteger<std::size_t>(cells.front()) : std::nullopt) {
            checkPointLimit(lines.input(), *count);
            promised = rows.rows() + *count;
        } else if (!isAbove) {
            fitToFields(cells, layout.fields);
            rows.add(cells);
        }
    }
    checkCount(lines.input(), promised, rows.rows());
    if (emptyRows > 0) {
        lines.input().warn(Core::tr("Rows without any value are not counted as points; there were %1.").arg(emptyRows));
    }
}

/// Empty when columns turned out to hold text, which `layout` then says.
std::optional<Table> tryReading(Input& input, TextLayout& layout) {
    LineReader lines(input);
    TextTable rows(lines, layout.fields, TextTable::Strays::Noted);
    readRows(lines, layout, rows);
    return rows.markText(layout.fields) ? std::nullopt : std::optional(rows.finish());
}

void refuseTransposed(const Input& input, const Table& table) {
    if (table.rows >= 3 && table.rows <= 8 && table.columns.size() > 32) {
        input.fail(
            Core::tr(
                "The file has %1 rows of %2 values, so its points seem to be in columns. Write one point in each row.")
                .arg(table.rows)
                .arg(table.columns.size()));
    }
}

} // namespace

Table readTextCloud(Input& input) {
    TextLayout layout = findTextLayout(input);
    std::optional<Table> table;
    while (!table) {
        table = tryReading(input, layout);
    }
    if (layout.header.empty()) {
        refuseTransposed(input, *table);
        doubtUnnamedColumns(input, *table);
    }
    narrowIntegers(*table);
    return std::move(*table);
}

} // namespace logos::io
