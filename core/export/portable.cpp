#include "core/export/portable.h"

#include "core/io/parse/fields.h"
#include "core/io/parse/words.h"
#include "core/language/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace logos::exports {
namespace {

struct Digits {
    std::array<char, 32> text{};

    Digits(double value, int count) {
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific, count - 1);
    }

    /// Without the zeros at their end.
    int significant() const {
        const std::string_view all(text.data());
        const std::size_t point = all.find('.');
        return static_cast<int>(all.find_last_not_of('0', all.find('e') - 1) - point) + 1;
    }
};

/// `step` is the finest in which the source stores values, or zero.
bool floatKeeps(double value, double step) {
    if (!std::isfinite(value)) {
        return true;
    }
    if (std::abs(value) > std::numeric_limits<float>::max()) {
        return false;
    }
    const double narrowed = static_cast<float>(value);
    if (narrowed == value || std::abs(narrowed - value) < step / 2) {
        return true;
    }
    const int count = Digits(value, std::numeric_limits<double>::digits10).significant();
    return std::abs(narrowed - value) < 0.5 && Digits(narrowed, count).text == Digits(value, count).text;
}

template <typename Test>
bool holdsForAll(const Column& column, const Test& test) {
    for (std::size_t index = 0; index < column.bytes.size() / sizeOf(column.type); ++index) {
        if (!test(column.value(0, index))) {
            return false;
        }
    }
    return true;
}

bool fitsFloats(const Column& column, double step) {
    return column.type == ScalarType::Float32 ||
           holdsForAll(column, [&](double value) { return floatKeeps(value, step); });
}

bool liesWithin(const Column& column, double low, double high) {
    return holdsForAll(column, [&](double value) { return value >= low && value <= high; });
}

bool isChannel(const Column& column) {
    return column.name == "red" || column.name == "green" || column.name == "blue";
}

} // namespace

QStringList narrowToFloats(Table& table) {
    const bool coordinatesFit = std::ranges::all_of(table.columns, [&](const Column& column) {
        return !io::isCoordinate(column.name) || fitsFloats(column, table.units.step);
    });
    for (Column& column : table.columns) {
        const std::string name = io::lowered(column.name);
        const bool isPclFloat = name == "intensity" || name == "curvature" || name.starts_with("normal_");
        column.name = io::isCoordinate(name) ? name : column.name;
        if (io::isCoordinate(name) ? coordinatesFit : isPclFloat && fitsFloats(column, 0)) {
            column = io::converted(column, ScalarType::Float32);
        }
    }
    if (coordinatesFit) {
        return {};
    }
    return {Core::tr("The coordinates have more digits than a 32-bit float holds, so they are written as doubles. "
                     "PCL's usual point types read those as zeros.")};
}

void unpackColours(Table& table) {
    const auto packed = std::ranges::find_if(table.columns, [](const Column& column) {
        const std::string name = io::lowered(column.name);
        return (name == "rgb" || name == "rgba") && column.count == 1 && sizeOf(column.type) >= sizeof(std::uint32_t);
    });
    if (packed == table.columns.end()) {
        return;
    }
    std::vector<std::uint32_t> colours(table.rows);
    for (std::size_t row = 0; row < table.rows; ++row) {
        colours[row] = io::packedColour(*packed, row);
    }
    if (table.find("red") != nullptr) {
        *packed = Column::from<std::uint32_t>(packed->name, ScalarType::UInt32, colours);
        return;
    }
    std::vector<Column> channels;
    for (const auto& [name, shift] : {std::pair{"red", 16U}, {"green", 8U}, {"blue", 0U}, {"alpha", 24U}}) {
        Column& channel = channels.emplace_back(Column{name, ScalarType::UInt8, 1, std::vector<std::byte>(table.rows)});
        std::ranges::transform(colours, channel.bytes.begin(),
                               [by = shift](std::uint32_t colour) { return static_cast<std::byte>(colour >> by); });
    }
    channels.resize(packed->name.size()); // "rgb" has no alpha.
    const auto place = static_cast<std::size_t>(packed - table.columns.begin());
    for (RaggedColumn& field : table.ragged) {
        field.place += field.place > place ? channels.size() - 1 : 0;
    }
    table.columns.insert(table.columns.erase(packed), channels.begin(), channels.end());
}

void narrowColours(Table& table) {
    constexpr unsigned kExtraBits = 8;
    const auto isDeep = [](const Column& column) {
        return isChannel(column) && column.type == ScalarType::UInt16 && column.count == 1;
    };
    const auto needsAllBits = [&](const Column& column) {
        return isDeep(column) && !liesWithin(column, 0, std::numeric_limits<std::uint8_t>::max());
    };
    if (std::ranges::none_of(table.columns, needsAllBits) || table.find("red16") != nullptr) {
        return;
    }
    std::vector<Column> channels;
    for (Column& column : table.columns) {
        if (isDeep(column)) {
            Column& channel =
                channels.emplace_back(Column{column.name, ScalarType::UInt8, 1, std::vector<std::byte>(table.rows)});
            for (std::size_t row = 0; row < table.rows; ++row) {
                channel.bytes[row] = static_cast<std::byte>(static_cast<unsigned>(column.value(row)) >> kExtraBits);
            }
            column.name += "16";
        }
    }
    table.columns.insert(table.columns.end(), channels.begin(), channels.end());
}

void widenIntegers(Table& table) {
    for (Column& column : table.columns) {
        if (io::isFloat(column.type) || column.type == ScalarType::UInt8) {
            continue;
        }
        if (isChannel(column) && liesWithin(column, 0, std::numeric_limits<std::uint8_t>::max())) {
            column = io::converted(column, ScalarType::UInt8);
        } else if (sizeOf(column.type) <= sizeof(std::int32_t)) {
            const bool fits =
                column.type != ScalarType::UInt32 || liesWithin(column, 0, std::numeric_limits<std::int32_t>::max());
            column = io::converted(column, fits ? ScalarType::Int32 : ScalarType::Float64);
        }
    }
}

} // namespace logos::exports
