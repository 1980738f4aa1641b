#include "core/io/parse/fields.h"

#include "core/io/limits.h"
#include "core/io/parse/numbers.h"
#include "core/io/parse/words.h"
#include "core/language/text.h"

#include <algorithm>

namespace logos::io {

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
    for (std::size_t at = 0; at < result.bytes.size(); at += size) {
        std::memcpy(&result.bytes[at], &column.bytes[at * column.count + element * size], size);
    }
    return result;
}

std::string elementName(const Column& column, std::size_t element) {
    return column.count == 1 ? column.name : column.name + '_' + std::to_string(element);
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

std::uint32_t packedColour(const Column& column, std::size_t row) {
    std::uint32_t packed = 0;
    const double number = column.value(row);
    // PCL keeps the bits in a float. They look like a whole number of this size only under an alpha that nobody uses.
    const bool isNumber =
        number >= 1 && number <= std::numeric_limits<std::uint32_t>::max() && number == std::floor(number);
    if (column.type == ScalarType::Float32 && !isNumber) {
        std::memcpy(&packed, &column.bytes[row * column.rowBytes()], sizeof packed);
    } else if (std::abs(number) <= std::numeric_limits<std::uint32_t>::max()) {
        packed = static_cast<std::uint32_t>(static_cast<std::int64_t>(number));
    }
    return packed;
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

std::string headerWord(std::string_view name) {
    std::string word(trimmed(name));
    std::ranges::replace_if(word, [](unsigned char c) { return c <= ' ' || c == ',' || c == ';' || c == '#'; }, '_');
    return word.empty() || (word == "_" && name != word) ? "field" : word; // "_" would mean padding.
}

} // namespace logos::io
