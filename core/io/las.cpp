#include "core/io/las.h"

#include "core/io/fields.h"
#include "core/io/signature.h"
#include "core/io/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace logos {
namespace {

using enum ScalarType;

// Byte positions in the public header block.
constexpr std::size_t kMajorAt = 24;
constexpr std::size_t kMinorAt = 25;
constexpr std::size_t kHeaderSizeAt = 94;
constexpr std::size_t kPointsStartAt = 96;
constexpr std::size_t kRecordCountAt = 100;
constexpr std::size_t kFormatAt = 104;
constexpr std::size_t kPointSizeAt = 105;
constexpr std::size_t kLegacyCountAt = 107;
constexpr std::size_t kScalesAt = 131;
constexpr std::size_t kOffsetsAt = 155;
constexpr std::size_t kWaveformsStartAt = 227;
constexpr std::size_t kExtendedRecordsStartAt = 235;
constexpr std::size_t kCountAt = 247;

constexpr std::size_t kOldHeaderBytes = 227;
constexpr std::size_t kFirstExtendedFormat = 6;
constexpr std::size_t kLastFormat = 10;

template <typename T>
T valueAt(Input& input, std::size_t offset) {
    const QByteArray bytes = input.read(offset, sizeof(T));
    if (bytes.size() != sizeof(T)) {
        input.fail(Core::tr("The file is cut off inside its header."));
    }
    T value{};
    std::memcpy(&value, bytes.constData(), sizeof value);
    return value;
}

std::string textAt(Input& input, std::size_t offset, std::size_t length) {
    return input.read(offset, length).constData(); // Ends at the first zero.
}

struct Scaling {
    std::size_t column = 0;
    double scale = 1;
    double offset = 0;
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

/// Takes one 192-byte description from the extra-bytes record. False when it does not fit the point record.
bool addExtraField(Input& input, std::size_t at, std::size_t pointSize, Layout& layout) {
    constexpr std::array types{UInt8, Int8, UInt16, Int16, UInt32, Int32, UInt64, Int64, Float32, Float64};
    const std::size_t code = valueAt<std::uint8_t>(input, at + 2);
    const std::size_t options = valueAt<std::uint8_t>(input, at + 3);
    const std::string name = headerWord(textAt(input, at + 4, 32));
    const Field field = code == 0 ? Field{name, UInt8, options} // Untyped bytes, which `options` counts.
                                  : Field{name, types.at((code - 1) % types.size()), (code - 1) / types.size() + 1};
    if (code > 3 * types.size() || field.isPadding() || rowBytes(layout.fields) + field.bytes() > pointSize) {
        return false;
    }
    const bool hasScale = (options & 8U) != 0;
    const bool hasOffset = (options & 16U) != 0;
    if (code != 0 && field.count == 1 && (hasScale || hasOffset)) {
        layout.scalings.push_back({layout.fields.size(), hasScale ? valueAt<double>(input, at + 112) : 1,
                                   hasOffset ? valueAt<double>(input, at + 136) : 0});
    }
    layout.fields.push_back(field);
    return true;
}

void addExtraFields(Input& input, std::size_t pointsStart, std::size_t pointSize, Layout& layout) {
    constexpr std::size_t recordHeaderBytes = 54;
    constexpr std::size_t descriptionBytes = 192;
    constexpr std::uint16_t extraBytesId = 4;
    std::size_t at = valueAt<std::uint16_t>(input, kHeaderSizeAt);
    for (auto left = valueAt<std::uint32_t>(input, kRecordCountAt); left > 0 && at + recordHeaderBytes <= pointsStart;
         --left) {
        const bool describesExtras =
            textAt(input, at + 2, 16) == "LASF_Spec" && valueAt<std::uint16_t>(input, at + 18) == extraBytesId;
        const std::size_t end = at + recordHeaderBytes + valueAt<std::uint16_t>(input, at + 20);
        at += recordHeaderBytes;
        while (describesExtras && at + descriptionBytes <= end && addExtraField(input, at, pointSize, layout)) {
            at += descriptionBytes;
        }
        at = end;
    }
    if (const std::size_t rest = pointSize - rowBytes(layout.fields); rest > 0) {
        layout.fields.push_back({"extra_bytes", UInt8, rest});
    }
}

Layout readLayout(Input& input, std::size_t format, std::size_t pointsStart) {
    Layout layout{standardFields(format), {}};
    const std::size_t pointSize = valueAt<std::uint16_t>(input, kPointSizeAt);
    if (pointSize < rowBytes(layout.fields)) {
        input.fail(Core::tr("Records of %1 bytes are too short for LAS point format %2.").arg(pointSize).arg(format));
    }
    checkValueLimit(input, pointSize);
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const Scaling scaling{axis, valueAt<double>(input, kScalesAt + axis * sizeof(double)),
                              valueAt<double>(input, kOffsetsAt + axis * sizeof(double))};
        if (!std::isnormal(scaling.scale) || !std::isfinite(scaling.offset)) {
            input.fail(Core::tr("The header's scale or offset of the coordinates is impossible."));
        }
        layout.scalings.push_back(scaling);
    }
    addExtraFields(input, pointsStart, pointSize, layout);
    return layout;
}

void applyScaling(Column& column, const Scaling& scaling, std::size_t rows) {
    std::vector<double> values(rows);
    for (std::size_t row = 0; row < rows; ++row) {
        values[row] = column.value(row) * scaling.scale + scaling.offset;
    }
    column = Column::from<double>(column.name, Float64, values);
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

std::size_t readPointCount(Input& input, std::size_t pointsStart, std::size_t pointSize) {
    const std::size_t headerSize = valueAt<std::uint16_t>(input, kHeaderSizeAt);
    const int minor = valueAt<std::uint8_t>(input, kMinorAt);
    const auto since = [&](int version, std::size_t at) -> std::size_t {
        return minor >= version && at + sizeof(std::uint64_t) <= headerSize ? valueAt<std::uint64_t>(input, at) : 0;
    };
    const std::size_t wide = since(4, kCountAt);
    const std::size_t count = wide != 0 ? wide : valueAt<std::uint32_t>(input, kLegacyCountAt);
    checkPointLimit(input, count);

    std::size_t end = input.size();
    for (const std::size_t next : {since(3, kWaveformsStartAt), since(4, kExtendedRecordsStartAt)}) {
        end = next >= pointsStart + count * pointSize ? std::min(end, next) : end;
    }
    // A writer that was stopped early leaves its count behind the data.
    if (const std::size_t room = end > pointsStart ? (end - pointsStart) / pointSize : 0; room > count) {
        const QString sentence =
            Core::tr("The header counts %1 points, but the file has room for %2.").arg(count).arg(room);
        if (count == 0) {
            input.fail(sentence);
        }
        input.warn(sentence);
    }
    return count;
}

} // namespace

Table readLas(Input& input) {
    if (identify(input) != "LAS") {
        input.fail(Core::tr("This is not a LAS file: it does not start with \"LASF\"."));
    }
    const std::size_t format = valueAt<std::uint8_t>(input, kFormatAt);
    if ((format & 0xC0U) != 0) {
        refuseLaz(input);
    }
    const int major = valueAt<std::uint8_t>(input, kMajorAt);
    const int minor = valueAt<std::uint8_t>(input, kMinorAt);
    if (major != 1 || minor > 4 || format > kLastFormat) {
        input.fail(Core::tr("LAS %1.%2 with point format %3 is not read; versions 1.0 to 1.4 with formats 0 to 10 are.")
                       .arg(major)
                       .arg(minor)
                       .arg(format));
    }
    const std::size_t pointsStart = valueAt<std::uint32_t>(input, kPointsStartAt);
    if (pointsStart < std::max<std::size_t>(kOldHeaderBytes, valueAt<std::uint16_t>(input, kHeaderSizeAt))) {
        input.fail(Core::tr("The header is damaged: it puts the points inside itself."));
    }
    const Layout layout = readLayout(input, format, pointsStart);
    Table table =
        readRecords(input, pointsStart, readPointCount(input, pointsStart, rowBytes(layout.fields)), layout.fields);
    for (const Scaling& scaling : layout.scalings) {
        applyScaling(table.columns.at(scaling.column), scaling, table.rows);
    }
    unpackFlags(table, format);
    return table;
}

} // namespace logos
