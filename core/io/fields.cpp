#include "core/io/fields.h"

#include "core/io/limits.h"
#include "core/io/numbers.h"
#include "core/io/text.h"
#include "core/io/words.h"

#include <algorithm>

namespace logos {
namespace {

static_assert(std::endian::native == std::endian::little, "columns are copied to and from little-endian files");

constexpr std::size_t kBlockBytes = 1 << 20;

void copyStrided(void* to, std::size_t toStep, const void* from, std::size_t fromStep, std::size_t bytes,
                 std::size_t rows) {
    for (std::size_t row = 0; row < rows; ++row) {
        std::memcpy(static_cast<char*>(to) + row * toStep, static_cast<const char*>(from) + row * fromStep, bytes);
    }
}

std::string formatValue(const Column& column, std::size_t index) {
    return visitScalar(column.type, [&](auto value) {
        std::memcpy(&value, column.bytes.data() + index * sizeof value, sizeof value);
        if constexpr (std::is_floating_point_v<decltype(value)>) {
            // Far from zero, the shortest text for a float can lie centimetres from its value.
            return std::abs(value) >= 1024 ? formatNumber(static_cast<double>(value)) : formatNumber(value);
        } else {
            return std::to_string(value);
        }
    });
}

} // namespace

Fields fieldsOf(const Table& table) {
    Fields fields;
    for (const Column& column : table.columns) {
        fields.push_back({column.name, column.type, column.count});
    }
    return fields;
}

std::size_t rowBytes(const Fields& fields) {
    std::size_t bytes = 0;
    for (const Field& field : fields) {
        bytes += field.bytes();
    }
    return bytes;
}

std::size_t rowValues(const Fields& fields) {
    std::size_t values = 0;
    for (const Field& field : fields) {
        values += field.count;
    }
    return values;
}

bool isFloat(ScalarType type) {
    return type == ScalarType::Float32 || type == ScalarType::Float64;
}

bool isCoordinate(std::string_view name) {
    return name.size() == 1 && std::string_view("xyzXYZ").find(name) != std::string_view::npos;
}

std::string defaultName(std::size_t index, std::size_t columns) {
    if (index < 3) {
        return {"xyz"[index]};
    }
    return columns == 4 ? "intensity" : "field_" + std::to_string(index);
}

Column converted(const Column& column, ScalarType type) {
    if (type == column.type) {
        return column;
    }
    const std::size_t values = column.bytes.size() / sizeOf(column.type);
    Column result{column.name, type, column.count, std::vector<std::byte>(values * sizeOf(type))};
    visitScalar(type, [&](auto stored) {
        for (std::size_t index = 0; index < values; ++index) {
            stored = static_cast<decltype(stored)>(column.value(0, index));
            std::memcpy(result.bytes.data() + index * sizeof stored, &stored, sizeof stored);
        }
    });
    return result;
}

Column elementOf(const Column& column, std::size_t element) {
    const std::size_t size = sizeOf(column.type);
    Column result{elementName(column, element), column.type, 1,
                  std::vector<std::byte>(column.bytes.size() / column.count)};
    if (!result.bytes.empty()) {
        copyStrided(result.bytes.data(), size, &column.bytes[element * size], column.rowBytes(), size,
                    result.bytes.size() / size);
    }
    return result;
}

std::string elementName(const Column& column, std::size_t element) {
    return column.count == 1 ? column.name : column.name + '_' + std::to_string(element);
}

void warnLeftOut(Input& input, std::string_view name) {
    input.warn(Core::tr("Field %1 holds text or lists, so it is left out, from exports too.").arg(excerpt(name)));
}

void refuseTextAsBinary(Input& input, std::size_t offset) {
    const QByteArray bytes = input.read(offset, 256);
    const std::string_view text(bytes.constData(), bytes.size());
    if (text.size() >= 32 && bytes.contains('\n') && bytes.contains(' ') &&
        text.find_first_not_of("0123456789+-.,eEnaif \t\r\n") == std::string_view::npos) {
        input.fail(Core::tr("The header says that the data is binary, but it is text."));
    }
}

void checkPointLimit(const Input& input, std::size_t rows) {
    if (rows > kMaxPoints) {
        input.fail(Core::tr("%1 points are more than the limit of %2 in one file.").arg(rows).arg(kMaxPoints));
    }
}

void checkValueLimit(const Input& input, std::size_t valuesInRow) {
    if (valuesInRow > kMaxValuesInRow) {
        input.fail(
            Core::tr("%1 values for each point are more than the limit of %2.").arg(valuesInRow).arg(kMaxValuesInRow));
    }
}

void failCutOff(const Input& input, std::size_t promised, std::size_t held) {
    input.fail(
        Core::tr("The file is cut off: its header promises %1 points, but it holds %2.").arg(promised).arg(held));
}

void checkRowsFit(const Input& input, std::size_t offset, std::size_t rows, std::size_t bytesInRow) {
    checkPointLimit(input, rows);
    if (bytesInRow != 0 && input.bytesAfter(offset) / bytesInRow < rows) {
        failCutOff(input, rows, input.bytesAfter(offset) / bytesInRow);
    }
}

Table readRecords(Input& input, std::size_t offset, std::size_t rows, const Fields& fields, std::endian order) {
    const std::size_t stride = rowBytes(fields);
    checkRowsFit(input, offset, rows, stride);
    Table table{rows, {}};
    std::vector<std::size_t> places;
    std::size_t place = 0;
    for (const Field& field : fields) {
        if (!field.isPadding()) {
            table.columns.push_back(
                {field.name, field.type, field.count, std::vector<std::byte>(rows * field.bytes())});
            places.push_back(place);
        }
        place += field.bytes();
    }
    const std::size_t rowsInBlock = kBlockBytes / std::max<std::size_t>(stride, 1) + 1;
    for (std::size_t first = 0; first < rows; first += rowsInBlock) {
        const std::size_t count = std::min(rowsInBlock, rows - first);
        const QByteArray block = input.read(offset + first * stride, count * stride);
        for (std::size_t index = 0; index < places.size(); ++index) {
            Column& column = table.columns[index];
            const std::size_t bytes = column.rowBytes();
            copyStrided(&column.bytes[first * bytes], bytes, block.constData() + places[index], stride, bytes, count);
        }
    }
    if (order == std::endian::big) {
        std::ranges::for_each(table.columns, reverseByteOrder);
    }
    return table;
}

void checkNothingFollows(Input& input, std::size_t end, std::size_t rows, std::size_t bytesInRow) {
    constexpr std::size_t page = 4096; // PCL pads files with up to a page, which need not be zeros.
    const std::size_t extra = input.bytesAfter(end);
    const QByteArray tail = input.read(end, kBlockBytes);
    if (tail.count('\0') == tail.size() || tail == "\n" || tail == "\r\n") {
        return;
    }
    const bool isMoreRows = bytesInRow != 0 && extra % bytesInRow == 0;
    const bool isWiderRows = rows != 0 && extra % rows == 0;
    // Rewriting every "\n" as "\r\n" adds a byte for each, and shifts all that follows.
    const QByteArray last = input.read(input.size() - std::min(input.size(), kBlockBytes), kBlockBytes);
    if (last.count("\r\n") > 0 && last.count("\r\n") == last.count('\n')) {
        input.fail(
            Core::tr("The binary data was damaged by a conversion of line ends; copy the file again as binary."));
    }
    if (isMoreRows || isWiderRows || extra > page) {
        input.fail(Core::tr("The header does not match the data: %1 bytes follow the %2 points that it describes.")
                       .arg(extra)
                       .arg(rows));
    }
    input.warn(Core::tr("The %1 bytes after the last point were ignored.").arg(extra));
}

void reverseByteOrder(Column& column) {
    const auto size = static_cast<std::ptrdiff_t>(sizeOf(column.type));
    for (auto value = column.bytes.begin(); value != column.bytes.end(); value += size) {
        std::reverse(value, value + size);
    }
}

void appendRecords(QByteArray& out, const Fields& fields, const Table& table) {
    const std::size_t stride = rowBytes(fields);
    std::size_t place = out.size();
    out.append(static_cast<qsizetype>(stride) * static_cast<qsizetype>(table.rows), '\0');
    std::size_t next = 0;
    for (const Field& field : fields) {
        if (!field.isPadding() && table.rows > 0) {
            const Column column = converted(table.columns.at(next++), field.type);
            copyStrided(out.data() + place, stride, column.bytes.data(), field.bytes(), field.bytes(), table.rows);
        }
        place += field.bytes();
    }
}

void appendLines(QByteArray& out, const Fields& fields, const Table& table, char separator, std::string_view lineEnd) {
    std::string line;
    for (std::size_t row = 0; row < table.rows; ++row) {
        line.clear();
        std::size_t next = 0;
        for (const Field& field : fields) {
            const Column* column = field.isPadding() ? nullptr : &table.columns.at(next++);
            for (std::size_t element = 0; element < field.count; ++element) {
                line.append(line.empty() ? 0 : 1, separator);
                line += column != nullptr ? formatValue(*column, row * column->count + element) : "0";
            }
        }
        out.append(line.append(lineEnd));
    }
}

std::string headerWord(std::string_view name) {
    std::string word(trimmed(name));
    std::ranges::replace_if(word, [](unsigned char c) { return c <= ' ' || c == ',' || c == ';' || c == '#'; }, '_');
    return word.empty() || (word == "_" && name != word) ? "field" : word; // "_" would mean padding.
}

} // namespace logos
