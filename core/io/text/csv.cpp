#include "core/io/text/csv.h"

#include "core/io/parse/fields.h"
#include "core/io/parse/numbers.h"
#include "core/language/text.h"

#include <algorithm>

namespace logos::io {
namespace {

std::string_view unquoted(std::string_view cell) {
    cell = trimmed(cell);
    const bool isQuoted = cell.size() >= 2 && cell.front() == cell.back() && (cell[0] == '"' || cell[0] == '\'');
    return isQuoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

std::string escaped(std::string_view text) {
    const bool isFormula = text.find_first_of("=+-@\t\r") == 0 && !parseNumber(text);
    std::string cell = isFormula ? "'" : "";
    for (const char c : text) {
        cell.append(c == '"' ? 2 : 1, c);
    }
    // Readers take a line that starts with one of these for a comment.
    const bool isPlain = text.find_first_of(",;\"\t\r\n#") == std::string_view::npos && text.find_first_of("%!/") != 0;
    return isPlain ? cell : '"' + cell + '"';
}

std::string raggedCell(const RaggedColumn& field, std::size_t row) {
    if (field.kind == RaggedColumn::Kind::Text) {
        return escaped(field.bytesOf(row));
    }
    std::string cell;
    for (std::size_t index = field.start(row); index < field.ends[row]; ++index) {
        cell.append(cell.empty() ? "" : " ").append(formatValue(field.values, index));
    }
    return cell;
}

/// `cellOf` takes a column and an element of it, and `raggedCellOf` a ragged column.
template <typename CellOf, typename RaggedCellOf>
void appendLine(QByteArray& out, const Table& table, CellOf cellOf, RaggedCellOf raggedCellOf) {
    forEachField(
        table,
        [&](const Column& column) {
            for (std::size_t element = 0; element < column.count; ++element) {
                out.append(cellOf(column, element)).append(',');
            }
        },
        [&](const RaggedColumn& field) { out.append(raggedCellOf(field)).append(','); });
    out.back() = '\n';
}

} // namespace

void splitCells(std::string_view line, char separator, Words& cells) {
    cells.clear();
    bool isQuoted = false;
    bool isBare = false; // In a cell that starts without a quote, one stands for inches or seconds.
    std::size_t start = 0;
    for (std::size_t at = 0; at <= line.size(); ++at) {
        const char c = at < line.size() ? line[at] : separator;
        isBare = isBare || (!isQuoted && c != '"' && c != ' ' && c != '\t');
        isQuoted = at < line.size() && isQuoted != (c == '"' && !isBare);
        if (!isQuoted && (c == separator || (separator == ' ' && c == '\t'))) {
            isBare = false;
            const std::string_view cell = line.substr(start, at - start);
            if (separator != ' ' || !trimmed(cell).empty()) {
                cells.push_back(unquoted(cell));
            }
            start = at + 1;
        }
    }
}

std::string cellText(std::string_view cell) {
    std::string text;
    for (std::size_t at = 0; at < cell.size(); at += cell.substr(at).starts_with("\"\"") ? 2 : 1) {
        text += cell[at];
    }
    return text;
}

QByteArray csvCell(const QString& text) {
    return QByteArray::fromStdString(escaped(text.toStdString()));
}

QByteArray encodeCsv(const Table& table) {
    QByteArray out;
    appendLine(
        out, table,
        [](const Column& column, std::size_t element) { return csvCell(toQString(elementName(column, element))); },
        [](const RaggedColumn& field) { return csvCell(toQString(field.values.name)); });
    for (std::size_t row = 0; row < table.rows; ++row) {
        appendLine(
            out, table,
            [&](const Column& column, std::size_t element) {
                return formatValue(column, row * column.count + element);
            },
            [&](const RaggedColumn& field) { return raggedCell(field, row); });
    }
    return out;
}

} // namespace logos::io
