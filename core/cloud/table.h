#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace logos {

enum class ScalarType : std::uint8_t { Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64, Float32, Float64 };

/// Calls `visitor` with a zero of the C++ type behind `type`.
template <typename Visitor>
decltype(auto) visitScalar(ScalarType type, Visitor&& visitor) {
    switch (type) {
    case ScalarType::Int8: return visitor(std::int8_t{});
    case ScalarType::UInt8: return visitor(std::uint8_t{});
    case ScalarType::Int16: return visitor(std::int16_t{});
    case ScalarType::UInt16: return visitor(std::uint16_t{});
    case ScalarType::Int32: return visitor(std::int32_t{});
    case ScalarType::UInt32: return visitor(std::uint32_t{});
    case ScalarType::Int64: return visitor(std::int64_t{});
    case ScalarType::UInt64: return visitor(std::uint64_t{});
    case ScalarType::Float32: return visitor(float{});
    case ScalarType::Float64: break;
    }
    return visitor(double{});
}

std::size_t sizeOf(ScalarType type);

/// One field of a cloud file, for every row, exactly as stored.
struct Column {
    std::string name;
    ScalarType type = ScalarType::Float32;
    std::size_t count = 1;        ///< Values in each row.
    std::vector<std::byte> bytes; ///< Row by row, in this machine's byte order.

    std::size_t rowBytes() const { return sizeOf(type) * count; }
    double value(std::size_t row, std::size_t element = 0) const;

    /// `values` must be laid out as `type`.
    template <typename T>
    static Column from(std::string name, ScalarType type, std::span<const T> values) {
        const std::span<const std::byte> raw = std::as_bytes(values);
        return {std::move(name), type, 1, {raw.begin(), raw.end()}};
    }

    friend bool operator==(const Column&, const Column&) = default;
};

/// A field whose rows differ in length. It is only carried from a file to its exports.
struct RaggedColumn {
    enum class Kind : std::uint8_t { Text, List };

    Kind kind = Kind::Text;
    Column values;                   ///< Those of all rows, one after another; bytes for text.
    std::size_t place = 0;           ///< How many of the table's `columns` stand before it in the file.
    std::vector<std::size_t> ends{}; ///< For each row, the number of values up to and with it.

    std::size_t start(std::size_t row) const { return row == 0 ? 0 : ends[row - 1]; }
    std::string_view bytesOf(std::size_t row) const;
    void appendRow(std::string_view bytes);

    friend bool operator==(const RaggedColumn&, const RaggedColumn&) = default;
};

/// The sensor's position x y z and its quaternion w x y z, in the file's own coordinates.
using Viewpoint = std::array<double, 7>;
inline constexpr Viewpoint kViewFromOrigin{0, 0, 0, 1, 0, 0, 0};

/// What a file's header says of its coordinates.
struct StatedUnits {
    double across = 1; ///< Metres in one unit of x and y.
    double up = 1;
    double step = 0; ///< The finest in which they are stored; 0 for floating point.

    bool areMetres() const { return across == 1 && up == 1; }
    friend bool operator==(const StatedUnits&, const StatedUnits&) = default;
};

/// Every row and field of a cloud file, in the file's order.
struct Table {
    std::size_t rows = 0;
    std::vector<Column> columns;
    std::vector<RaggedColumn> ragged{};
    std::size_t height = 1; ///< The image lines of an organised cloud; it divides `rows`.
    Viewpoint viewpoint = kViewFromOrigin;
    StatedUnits units{};

    /// The column of that name in any letter case, or null.
    const Column* find(std::string_view name) const;

    /// Replaces the field of the same name, or else appends.
    void put(Column column);

    friend bool operator==(const Table&, const Table&) = default;
};

} // namespace logos
