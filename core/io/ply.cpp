#include "core/io/ply.h"

#include "core/io/numbers.h"
#include "core/io/ply_header.h"
#include "core/io/text.h"
#include "core/io/text_table.h"

#include <algorithm>
#include <cmath>

namespace logos {
namespace {

bool isVertices(const PlyElement& element) {
    return element.name == "vertex";
}

[[noreturn]] void failInside(const Input& input, const PlyElement& element, std::size_t held) {
    if (isVertices(element)) {
        failCutOff(input, element.count, held);
    }
    input.fail(Core::tr("The file is cut off inside its element \"%1\".").arg(excerpt(element.name)));
}

void dropLists(const LineReader& lines, const PlyElement& element, Words& words) {
    Words scalars;
    std::size_t next = 0;
    for (const PlyProperty& property : element.properties) {
        const std::string_view word = next < words.size() ? words[next] : "";
        next += 1 + (property.lengthType ? parseInteger<std::uint32_t>(word).value_or(words.size()) : std::size_t{0});
        if (!property.lengthType) {
            scalars.push_back(word);
        }
    }
    if (next != words.size()) {
        lines.fail(Core::tr("The row has %1 values where %2 are expected.").arg(words.size()).arg(next));
    }
    words = std::move(scalars);
}

Table readAscii(LineReader& lines, const PlyHeader& header) {
    Table vertices;
    Words words;
    for (const PlyElement& element : header.elements) {
        TextTable table(lines, element.scalars());
        const bool hasLists = element.hasLists();
        for (std::size_t row = 0; row < element.count && !element.properties.empty(); ++row) {
            const auto line = lines.nextFilled();
            if (!line) {
                failInside(lines.input(), element, row);
            }
            if (isVertices(element)) {
                splitNumbers(*line, words);
                if (hasLists) {
                    dropLists(lines, element, words);
                }
                table.add(words);
            }
        }
        if (isVertices(element)) {
            vertices = table.finish();
        }
    }
    if (lines.nextFilled()) {
        lines.fail(Core::tr("The file holds more than the %1 points that its header promises.").arg(vertices.rows));
    }
    return vertices;
}

/// Steps through the rows of binary elements, whose lengths vary where they hold lists.
class Walker {
public:
    Walker(Input& input, std::size_t offset, std::endian order) : m_input(input), m_offset(offset), m_order(order) {}

    std::size_t offset() const { return m_offset; }

    /// Moves past an element, and appends its scalars to `kept` unless that is null.
    void pass(const PlyElement& element, QByteArray* kept) {
        if (kept == nullptr && !element.hasLists()) {
            skip(element, element.count, rowBytes(element.scalars()));
            return;
        }
        for (m_row = 0; m_row < element.count; ++m_row) {
            for (const PlyProperty& property : element.properties) {
                if (property.lengthType) {
                    skip(element, takeLength(element, *property.lengthType), property.field.bytes());
                } else if (const QByteArrayView value = take(element, property.field.bytes()); kept != nullptr) {
                    kept->append(value);
                }
            }
        }
    }

private:
    void skip(const PlyElement& element, std::size_t count, std::size_t size) {
        if (size != 0 && m_input.bytesAfter(m_offset) / size < count) {
            failInside(m_input, element, element.hasLists() ? m_row : m_input.bytesAfter(m_offset) / size);
        }
        m_offset += count * size;
    }

    QByteArrayView take(const PlyElement& element, std::size_t size) {
        const std::size_t start = m_offset;
        skip(element, 1, size);
        if (m_offset > m_blockStart + m_block.size()) {
            m_block = m_input.read(start, 1 << 16);
            m_blockStart = start;
        }
        return {m_block.constData() + (start - m_blockStart), static_cast<qsizetype>(size)};
    }

    std::size_t takeLength(const PlyElement& element, ScalarType type) {
        const QByteArrayView bytes = take(element, sizeOf(type));
        std::size_t length = 0;
        for (qsizetype index = 0; index < bytes.size(); ++index) {
            const char byte = bytes[m_order == std::endian::big ? index : bytes.size() - 1 - index];
            length = length << 8U | static_cast<unsigned char>(byte);
        }
        return length;
    }

    Input& m_input;
    std::size_t m_offset;
    std::endian m_order;
    std::size_t m_row = 0;
    QByteArray m_block;
    std::size_t m_blockStart = 0;
};

Table readBinary(Input& input, std::size_t offset, const PlyHeader& header, const PlyElement& vertices) {
    refuseTextAsBinary(input, offset);
    const Fields fields = vertices.scalars();
    checkRowsFit(input, offset, vertices.count, rowBytes(fields));
    Walker walker(input, offset, *header.byteOrder);
    QByteArray withoutLists;
    for (const PlyElement& element : header.elements) {
        offset = isVertices(element) ? walker.offset() : offset;
        walker.pass(element, isVertices(element) && element.hasLists() ? &withoutLists : nullptr);
    }
    checkNothingFollows(input, walker.offset(), vertices.count, rowBytes(fields));
    if (vertices.hasLists()) {
        Input records(input.path(), withoutLists);
        return readRecords(records, 0, vertices.count, fields, *header.byteOrder);
    }
    return readRecords(input, offset, vertices.count, fields, *header.byteOrder);
}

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

} // namespace

Table readPly(Input& input) {
    LineReader lines(input);
    const PlyHeader header = readPlyHeader(lines);
    if (std::ranges::count_if(header.elements, isVertices) != 1) {
        input.fail(Core::tr("The PLY header must have exactly one element \"vertex\"."));
    }
    const PlyElement& vertices = *std::ranges::find_if(header.elements, isVertices);
    checkPointLimit(input, vertices.count);
    for (const PlyProperty& property : vertices.properties) {
        if (property.lengthType && !property.field.isPadding()) {
            warnLeftOut(input, property.field.name);
        }
    }
    if (!header.byteOrder) {
        return readAscii(lines, header);
    }
    if (lines.isWide()) {
        input.fail(Core::tr("The binary data was damaged by saving the file as UTF-16 text."));
    }
    return readBinary(input, lines.offset(), header, vertices);
}

QByteArray encodePly(const Table& table, const QByteArray& comment) {
    Table flat{table.rows, {}};
    for (const Column& column : table.columns) {
        for (std::size_t element = 0; element < column.count; ++element) {
            appendWithout64Bits(elementOf(column, element), flat);
        }
    }
    const Fields fields = fieldsOf(flat);
    QByteArray out = encodePlyHeader(fields, flat.rows, comment);
    appendRecords(out, fields, flat);
    return out;
}

} // namespace logos
