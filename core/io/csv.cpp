#include "core/io/csv.h"

#include "core/io/fields.h"
#include "core/io/text.h"

#include <algorithm>

namespace logos {
namespace {

std::string_view unquoted(std::string_view cell) {
    cell = trimmed(cell);
    const bool isQuoted = cell.size() >= 2 && cell.front() == cell.back() && (cell[0] == '"' || cell[0] == '\'');
    return isQuoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

} // namespace

void splitCells(std::string_view line, char separator, Words& cells) {
    cells.clear();
    bool isQuoted = false;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= line.size(); ++at) {
        const char c = at < line.size() ? line[at] : separator;
        isQuoted = at < line.size() && isQuoted != (c == '"');
        if (!isQuoted && (c == separator || (separator == ' ' && c == '\t'))) {
            const std::string_view cell = line.substr(start, at - start);
            if (separator != ' ' || !trimmed(cell).empty()) {
                cells.push_back(unquoted(cell));
            }
            start = at + 1;
        }
    }
}

QByteArray csvCell(const QString& text) {
    QByteArray cell = text.toUtf8();
    if (!cell.isEmpty() && std::string_view("=+-@\t\r").find(cell.front()) != std::string_view::npos) {
        cell.prepend('\'');
    }
    if (std::string_view(cell.constData(), cell.size()).find_first_of(",;\"\t\r\n") == std::string_view::npos) {
        return cell;
    }
    return '"' + cell.replace('"', "\"\"") + '"';
}

QByteArray encodeCsv(const Table& table) {
    QByteArrayList names;
    for (const Column& column : table.columns) {
        for (std::size_t element = 0; element < column.count; ++element) {
            names.append(csvCell(toQString(elementName(column, element))));
        }
    }
    QByteArray out = names.join(',') + '\n';
    appendLines(out, fieldsOf(table), table, ',');
    return out;
}

} // namespace logos
