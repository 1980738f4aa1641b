#pragma once

#include "core/cloud/table.h"
#include "core/io/input.h"

namespace logos::io {

/// A column as a header declares it.
struct Field {
    std::string name; ///< "_" for padding, which is not kept.
    ScalarType type = ScalarType::Float32;
    std::size_t count = 1;
    bool isText = false;

    bool isPadding() const { return name == "_" || count == 0; }
    std::size_t bytes() const { return sizeOf(type) * count; }
};

using Fields = std::vector<Field>;

Fields fieldsOf(const Table& table);
std::size_t rowBytes(const Fields& fields);
std::size_t rowValues(const Fields& fields);
bool isFloat(ScalarType type);
bool isCoordinate(std::string_view name);

/// A name for the column at `index` of a file that names none: x, y, z, intensity when it has just four, field_N.
std::string defaultName(std::size_t index, std::size_t columns);

/// The same values in another type, which must be able to hold them.
Column converted(const Column& column, ScalarType type);

/// One of a column's values for each row, as a column of its own: NAME_ELEMENT when there are several.
Column elementOf(const Column& column, std::size_t element);
std::string elementName(const Column& column, std::size_t element);

/// The value at `index` among all of a column's, with every digit that is needed to read it back.
std::string formatValue(const Column& column, std::size_t index);

/// PCL's `rgb` or `rgba` as 0xAARRGGBB.
std::uint32_t packedColour(const Column& column, std::size_t row);

/// Calls one of the two for each field, in the file's order.
template <typename OnColumn, typename OnRagged>
void forEachField(const Table& table, OnColumn onColumn, OnRagged onRagged) {
    auto ragged = table.ragged.begin();
    for (std::size_t place = 0; place <= table.columns.size(); ++place) {
        for (; ragged != table.ragged.end() && ragged->place == place; ++ragged) {
            onRagged(*ragged);
        }
        if (place < table.columns.size()) {
            onColumn(table.columns[place]);
        }
    }
}

// These refuse a file before anything is allocated for it.
void checkPointLimit(const Input& input, std::size_t rows);
void checkValueLimit(const Input& input, std::size_t valuesInRow);
[[noreturn]] void failCutOff(const Input& input, std::size_t promised, std::size_t held);

/// A name without the white space that a PCD or PLY header cannot hold.
std::string headerWord(std::string_view name);

} // namespace logos::io
