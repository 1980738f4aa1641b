#include "core/io/ply/ply.h"

#include "core/io/limits.h"
#include "core/io/parse/numbers.h"
#include "core/io/parse/records.h"
#include "core/io/ply/ply_header.h"
#include "core/io/text/text_table.h"
#include "core/language/text.h"

#include <algorithm>

namespace logos::io {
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

// PCL writes a PCD field of several values as such a list.
bool isEven(const RaggedColumn& list) {
    bool isSame = !list.ends.empty() && list.ends.front() > 0;
    for (std::size_t row = 1; row < list.ends.size() && isSame; ++row) {
        isSame = list.ends[row] - list.start(row) == list.ends.front();
    }
    return isSame;
}

void addLists(Table& table, std::vector<RaggedColumn> lists) {
    std::size_t values = table.columns.size();
    std::size_t inserted = 0;
    for (RaggedColumn& list : lists) {
        list.place += inserted;
        if (list.values.name == "_") {
            continue;
        }
        if (isEven(list) && values + list.ends.front() <= kMaxValuesInRow) {
            values += list.values.count = list.ends.front();
            table.columns.insert(table.columns.begin() + static_cast<std::ptrdiff_t>(list.place),
                                 std::move(list.values));
            ++inserted;
        } else {
            table.ragged.push_back(std::move(list));
        }
    }
}

/// Collects the lists of rows that are written as text.
class TextLists {
public:
    TextLists(const LineReader& lines, const PlyElement& element)
        : m_lines(lines), m_element(element), m_lists(element.lists()) {
        for (const RaggedColumn& list : m_lists) {
            m_values.emplace_back(lines, Fields{{list.values.name, list.values.type}});
        }
    }

    /// Leaves the scalars in `words`.
    void takeFrom(Words& words) {
        if (m_lists.empty()) {
            return;
        }
        Words scalars;
        std::size_t next = 0;
        std::size_t list = 0;
        for (const PlyProperty& property : m_element.properties) {
            const std::string_view word = next < words.size() ? words[next] : "";
            ++next;
            if (!property.lengthType) {
                scalars.push_back(word);
                continue;
            }
            const std::size_t end = next + parseInteger<std::uint32_t>(word).value_or(words.size());
            for (; next < std::min(end, words.size()); ++next) {
                m_values[list].add({words[next]});
            }
            m_lists[list].ends.push_back(m_values[list].rows());
            next = end;
            ++list;
        }
        if (next != words.size()) {
            m_lines.fail(Core::tr("The row has %1 values where %2 are expected.").arg(words.size()).arg(next));
        }
        words = std::move(scalars);
    }

    std::vector<RaggedColumn> finish() {
        for (std::size_t list = 0; list < m_lists.size(); ++list) {
            for (Column& values : m_values[list].finish().columns) { // None for padding.
                m_lists[list].values = std::move(values);
            }
        }
        return std::move(m_lists);
    }

private:
    const LineReader& m_lines;
    const PlyElement& m_element;
    std::vector<RaggedColumn> m_lists;
    std::vector<TextTable> m_values; ///< For each list, one row a value.
};

Table readAsciiPly(LineReader& lines, const PlyHeader& header, const PlyElement& vertices) {
    TextTable scalars(lines, vertices.scalars());
    TextLists lists(lines, vertices);
    Words words;
    for (const PlyElement& element : header.elements) {
        for (std::size_t row = 0; row < element.count && !element.properties.empty(); ++row) {
            const auto line = lines.nextFilled();
            if (!line) {
                failInside(lines.input(), element, row);
            }
            if (isVertices(element)) {
                splitNumbers(*line, words);
                lists.takeFrom(words);
                scalars.add(words);
            }
        }
    }
    if (lines.nextFilled()) {
        lines.fail(Core::tr("The file holds more than the %1 points that its header promises.").arg(scalars.rows()));
    }
    Table table = scalars.finish();
    addLists(table, lists.finish());
    return table;
}

/// Binary rows, taken apart.
struct Parts {
    QByteArray scalars;
    std::vector<RaggedColumn> lists;
};

/// Steps through the rows of binary elements, whose lengths vary where they hold lists.
class Walker {
public:
    Walker(Input& input, std::size_t offset, std::endian order) : m_input(input), m_offset(offset), m_order(order) {}

    std::size_t offset() const { return m_offset; }

    /// Moves past an element, and appends its rows to `kept` unless that is null.
    void pass(const PlyElement& element, Parts* kept) {
        if (kept == nullptr && !element.hasLists()) {
            skip(element, element.count, rowBytes(element.scalars()));
            return;
        }
        for (m_row = 0; m_row < element.count; ++m_row) {
            std::size_t list = 0;
            for (const auto& [field, lengthType] : element.properties) {
                const std::size_t count = lengthType ? takeLength(element, *lengthType) : 1;
                if (kept == nullptr) {
                    skip(element, count, field.bytes());
                } else if (lengthType) {
                    kept->lists[list++].appendRow(take(element, count, field.bytes()));
                } else {
                    kept->scalars.append(take(element, count, field.bytes()));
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

    std::string_view take(const PlyElement& element, std::size_t count, std::size_t size) {
        const std::size_t start = m_offset;
        skip(element, count, size);
        if (m_offset > m_blockStart + m_block.size()) {
            m_block = m_input.read(start, std::max<std::size_t>(count * size, 1 << 16));
            m_blockStart = start;
        }
        return {m_block.constData() + (start - m_blockStart), count * size};
    }

    std::size_t takeLength(const PlyElement& element, ScalarType type) {
        const std::string_view bytes = take(element, 1, sizeOf(type));
        std::size_t length = 0;
        for (std::size_t index = 0; index < bytes.size(); ++index) {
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

Table readBinaryPly(Input& input, std::size_t offset, const PlyHeader& header, const PlyElement& vertices) {
    const Fields fields = vertices.scalars();
    refuseTextAsBinary(input, offset, vertices.count * rowBytes(fields));
    checkRowsFit(input, offset, vertices.count, rowBytes(fields));
    Walker walker(input, offset, *header.byteOrder);
    Parts parts{{}, vertices.lists()};
    for (const PlyElement& element : header.elements) {
        offset = isVertices(element) ? walker.offset() : offset;
        walker.pass(element, isVertices(element) && element.hasLists() ? &parts : nullptr);
    }
    checkNothingFollows(input, walker.offset(), vertices.count, rowBytes(fields));
    if (!vertices.hasLists()) {
        return readRecords(input, offset, vertices.count, fields, *header.byteOrder);
    }
    Input scalars(input.path(), parts.scalars);
    Table table = readRecords(scalars, 0, vertices.count, fields, *header.byteOrder);
    if (header.byteOrder == std::endian::big) {
        std::ranges::for_each(parts.lists, reverseByteOrder, &RaggedColumn::values);
    }
    addLists(table, std::move(parts.lists));
    return table;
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
    if (!header.byteOrder) {
        return readAsciiPly(lines, header, vertices);
    }
    if (lines.isWide()) {
        input.fail(Core::tr("The binary data was damaged by saving the file as UTF-16 text."));
    }
    return readBinaryPly(input, lines.offset(), header, vertices);
}

} // namespace logos::io
