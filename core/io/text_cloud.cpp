#include "core/io/text_cloud.h"

#include "core/io/csv.h"
#include "core/io/error.h"
#include "core/io/numbers.h"
#include "core/io/pose_text.h"
#include "core/io/text.h"
#include "core/io/text_layout.h"
#include "core/io/text_sample.h"
#include "core/io/text_table.h"

#include <algorithm>
#include <cmath>

namespace logos {
namespace {

bool isEmpty(std::string_view cell) {
    return cell.empty();
}

/// Evens out separators at the end of a row, which spreadsheets add and hands leave out.
void fitToFields(Words& cells, const Fields& fields) {
    while (cells.size() > fields.size() && cells.back().empty()) {
        cells.pop_back();
    }
    if (cells.size() + 1 == fields.size() && fields.back().isPadding()) {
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

void refusePose(Input& input) {
    try {
        readPose(input);
    } catch (const FileError&) {
        return;
    }
    input.fail(Core::tr("This is a pose (a 4x4 matrix), not a point cloud."));
}

void checkCount(const Input& input, std::optional<std::size_t> promised, std::size_t rows) {
    if (promised && rows < *promised) {
        failCutOff(input, *promised, rows);
    }
    if (promised && rows > *promised) {
        input.fail(Core::tr("The file holds more than the %1 points that its header promises.").arg(*promised));
    }
}

} // namespace

Table readTextCloud(Input& input) {
    const TextLayout layout = findTextLayout(input);
    LineReader lines(input);
    TextTable rows(lines, layout.fields);
    std::optional<std::size_t> promised;
    std::size_t emptyRows = 0;
    Words cells;
    while (const auto line = lines.next()) {
        if (trimmed(*line).empty() || isCommentLine(*line) || *line == layout.header) {
            continue;
        }
        splitCells(withoutComment(*line), layout.separator, cells);
        const bool isAbove = lines.lineNumber() < layout.firstRow;
        if (std::ranges::all_of(cells, isEmpty)) {
            emptyRows += isAbove ? 0 : 1;
            continue;
        }
        // PTS files count their points at the start of each scan.
        const bool mayCount =
            (isAbove || promised == rows.rows()) && std::all_of(cells.begin() + 1, cells.end(), isEmpty);
        if (const auto count = mayCount ? parseInteger<std::size_t>(cells.front()) : std::nullopt) {
            checkPointLimit(input, *count);
            promised = rows.rows() + *count;
        } else if (!isAbove) {
            fitToFields(cells, layout.fields);
            rows.add(cells);
        }
    }
    checkCount(input, promised, rows.rows());
    if (emptyRows > 0) {
        input.warn(Core::tr("Rows without any value are not counted as points; there were %1.").arg(emptyRows));
    }
    if (rows.rows() == 4 && layout.fields.size() == 4) {
        refusePose(input);
    }
    Table table = rows.finish();
    narrowIntegers(table);
    return table;
}

} // namespace logos
