#include "core/io/parse/records.h"
#include "core/io/ply/ply.h"
#include "core/io/ply/ply_header.h"

#include <cmath>

namespace logos::io {
namespace {

using Lists = std::vector<const RaggedColumn*>;

void appendWithout64Bits(Column column, Table& table) {
    if (column.type != ScalarType::Int64 && column.type != ScalarType::UInt64) {
        table.columns.push_back(std::move(column));
        return;
    }
    bool isExact = true;
    for (std::size_t row = 0; row < table.rows; ++row) {
        isExact = isExact && std::abs(column.value(row)) < 0x1p53;
    }
    if (isExact) {
        table.columns.push_back(converted(column, ScalarType::Float64));
        return;
    }
    const ScalarType highType = column.type == ScalarType::Int64 ? ScalarType::Int32 : ScalarType::UInt32;
    const Column halves{column.name, ScalarType::UInt32, 2, std::move(column.bytes)};
    table.columns.push_back({halves.name + "_high", highType, 1, elementOf(halves, 1).bytes});
    table.columns.push_back({halves.name + "_low", ScalarType::UInt32, 1, elementOf(halves, 0).bytes});
}

QByteArray encodeHeader(const Table& flat, const Lists& lists, const QByteArray& comment) {
    std::string text = "ply\nformat binary_little_endian 1.0\n";
    text += comment.isEmpty() ? "" : "comment " + comment.toStdString() + '\n';
    text += "element vertex " + std::to_string(flat.rows) + '\n';
    const auto declare = [&](std::string_view start, const Column& column) {
        text.append(start).append(plyTypeName(column.type)).append(' ' + headerWord(column.name) + '\n');
    };
    for (const Column& column : flat.columns) {
        declare("property ", column);
    }
    for (const RaggedColumn* list : lists) {
        declare("property list uint ", list->values);
    }
    return QByteArray::fromStdString(text + "end_header\n");
}

void appendWithLists(QByteArray& out, const Table& flat, const Lists& lists) {
    const Fields fields = fieldsOf(flat);
    QByteArray records;
    appendRecords(records, fields, flat);
    const std::size_t stride = rowBytes(fields);
    for (std::size_t row = 0; row < flat.rows; ++row) {
        out.append(std::string_view(records.constData() + row * stride, stride));
        for (const RaggedColumn* list : lists) {
            const auto length = static_cast<std::uint32_t>(list->ends[row] - list->start(row));
            out.append(reinterpret_cast<const char*>(&length), sizeof length).append(list->bytesOf(row));
        }
    }
}

} // namespace

QByteArray encodePly(const Table& table, const QByteArray& comment) {
    Table flat{table.rows, {}};
    for (const Column& column : table.columns) {
        for (std::size_t element = 0; element < column.count; ++element) {
            appendWithout64Bits(elementOf(column, element), flat);
        }
    }
    Lists lists;
    for (const RaggedColumn& field : table.ragged) {
        if (field.kind == RaggedColumn::Kind::List) {
            lists.push_back(&field);
        }
    }
    QByteArray out = encodeHeader(flat, lists, comment);
    if (lists.empty()) {
        appendRecords(out, fieldsOf(flat), flat);
    } else {
        appendWithLists(out, flat, lists);
    }
    return out;
}

} // namespace logos::io
