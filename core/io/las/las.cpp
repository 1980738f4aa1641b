#include "core/io/las/las.h"

#include "core/io/las/las_header.h"
#include "core/io/parse/records.h"
#include "core/language/text.h"

#include <algorithm>
#include <array>

namespace logos::io {
namespace {

using enum ScalarType;

constexpr std::size_t kFirstExtendedFormat = 6;
constexpr qsizetype kDescriptionBytes = 192;

struct Scaling {
    std::size_t column = 0;
    std::array<double, 3> scale{1, 1, 1}; ///< For each value of the column.
    std::array<double, 3> offset{};
};

/// What one point record holds, and what is done to it after reading.
struct Layout {
    Fields fields;
    std::vector<Scaling> scalings;
};

Fields standardFields(std::size_t format) {
    Fields fields{{"x", Int32}, {"y", Int32}, {"z", Int32}, {"intensity", UInt16}, {"returns", UInt8}};
    const auto addFor = [&](std::initializer_list<std::size_t> formats, const Fields& more) {
        if (std::ranges::count(formats, format) > 0) {
            fields.insert(fields.end(), more.begin(), more.end());
        }
    };
    addFor({0, 1, 2, 3, 4, 5}, {{"class_bits", UInt8}, {"scan_angle_rank", Int8}, {"user_data", UInt8}});
    addFor({6, 7, 8, 9, 10},
           {{"flags", UInt8}, {"classification", UInt8}, {"user_data", UInt8}, {"scan_angle", Int16}});
    fields.push_back({"point_source_id", UInt16});
    addFor({1, 3, 4, 5, 6, 7, 8, 9, 10}, {{"gps_time", Float64}});
    addFor({2, 3, 5, 7, 8, 10}, {{"red", UInt16}, {"green", UInt16}, {"blue", UInt16}});
    addFor({8, 10}, {{"nir", UInt16}});
    addFor({4, 5, 9, 10}, {{"wavepacket_index", UInt8},
                           {"wavepacket_offset", UInt64},
                           {"wavepacket_size", UInt32},
                           {"return_point_wave_location", Float32},
                           {"x_t", Float32},
                           {"y_t", Float32},
                           {"z_t", Float32}});
    return fields;
}

/// Takes one description from the extra-bytes record. False when its type is unknown.
bool addExtraField(const QByteArray& description, Layout& layout) {
    constexpr std::array types{UInt8, Int8, UInt16, Int16, UInt32, Int32, UInt64, Int64, Float32, Float64};
    const std::size_t code = static_cast<std::uint8_t>(description[2]);
    const std::size_t options = static_cast<std::uint8_t>(description[3]);
    if (code > 3 * types.size()) {
        return false;
    }
    const std::string name = headerWord(description.mid(4, 32).constData()); // Ends at the first zero.
    const Field field = code == 0 ? Field{name, UInt8, options}              // Untyped bytes, which `options` counts.
                                  : Field{name, types.at((code - 1) % types.size()), (code - 1) / types.size() + 1};
    const bool hasScale = (options & 8U) != 0;
    const bool hasOffset = (options & 16U) != 0;
    if (code != 0 && (hasScale || hasOffset) && !field.isPadding()) {
        Scaling scaling{layout.fields.size() - std::ranges::count_if(layout.fields, &Field::isPadding)};
        std::memcpy(scaling.scale.data(), description.constData() + 112, hasScale ? sizeof scaling.scale : 0);
        std::memcpy(scaling.offset.data(), description.constData() + 136, hasOffset ? sizeof scaling.offset : 0);
        layout.scalings.push_back(scaling);
    }
    layout.fields.push_back(field);
    return true;
}

Layout readLayout(Input& input, const LasHeader& header) {
    const Layout standard{standardFields(header.format),
                          {{0, {header.scale.x}, {header.offset.x}},
                           {1, {header.scale.y}, {header.offset.y}},
                           {2, {header.scale.z}, {header.offset.z}}}};
    if (header.pointSize < rowBytes(standard.fields)) {
        input.fail(Core::tr("Records of %1 bytes are too short for LAS point format %2.")
                       .arg(header.pointSize)
                       .arg(header.format));
    }
    checkValueLimit(input, header.pointSize);
    Layout layout = standard;
    qsizetype at = 0;
    while (at + kDescriptionBytes <= header.extraBytes.size() &&
           addExtraField(header.extraBytes.mid(at, kDescriptionBytes), layout)) {
        at += kDescriptionBytes;
    }
    // The specification voids such a record as a whole. Tools that strip the extra bytes often leave it behind.
    if (rowBytes(layout.fields) > header.pointSize) {
        layout = standard;
    }
    if (const std::size_t rest = header.pointSize - rowBytes(layout.fields); rest > 0) {
        layout.fields.push_back({"extra_bytes", UInt8, rest});
    }
    return layout;
}

void applyScaling(Column& column, const Scaling& scaling, std::size_t rows) {
    std::vector<std::byte> bytes(rows * column.count * sizeof(double));
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t element = 0; element < column.count; ++element) {
            const double value = column.value(row, element) * scaling.scale.at(element) + scaling.offset.at(element);
            std::memcpy(&bytes[(row * column.count + element) * sizeof value], &value, sizeof value);
        }
    }
    column = {column.name, Float64, column.count, std::move(bytes)};
}

struct Bits {
    const char* name;
    unsigned width;
};

/// Replaces a column of bytes by one column for each group of bits, lowest first.
void unpackBits(Table& table, std::size_t index, std::initializer_list<Bits> groups) {
    auto place = table.columns.begin() + static_cast<std::ptrdiff_t>(index);
    Column packed = std::move(*place);
    place = table.columns.erase(place);
    for (const Bits& group : groups) {
        Column column{group.name, UInt8, 1, packed.bytes};
        for (std::size_t row = 0; row < table.rows; ++row) {
            column.bytes[row] &= static_cast<std::byte>((1U << group.width) - 1);
            packed.bytes[row] >>= group.width;
        }
        place = table.columns.insert(place, std::move(column)) + 1;
    }
}

void unpackFlags(Table& table, std::size_t format) {
    constexpr std::size_t first = 4;
    constexpr Bits direction{"scan_direction_flag", 1};
    constexpr Bits edge{"edge_of_flight_line", 1};
    constexpr Bits synthetic{"synthetic", 1};
    constexpr Bits keyPoint{"key_point", 1};
    constexpr Bits withheld{"withheld", 1};
    if (format < kFirstExtendedFormat) {
        unpackBits(table, first + 1, {{"classification", 5}, synthetic, keyPoint, withheld});
        unpackBits(table, first, {{"return_number", 3}, {"number_of_returns", 3}, direction, edge});
    } else {
        unpackBits(table, first + 1,
                   {synthetic, keyPoint, withheld, {"overlap", 1}, {"scanner_channel", 2}, direction, edge});
        unpackBits(table, first, {{"return_number", 4}, {"number_of_returns", 4}});
    }
}

} // namespace

Table readLas(Input& input) {
    const LasHeader header = readLasHeader(input);
    const Layout layout = readLayout(input, header);
    Table table = readRecords(input, header.pointsStart, header.points, layout.fields);
    for (const Scaling& scaling : layout.scalings) {
        applyScaling(table.columns.at(scaling.column), scaling, table.rows);
    }
    unpackFlags(table, header.format);
    table.units = header.units;
    return table;
}

} // namespace logos::io
