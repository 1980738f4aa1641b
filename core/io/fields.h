#pragma once

#include "core/cloud/table.h"
#include "core/io/input.h"

#include <bit>

namespace logos {

/// A column as a header declares it.
struct Field {
    std::string name; ///< "_" for padding, which is not kept.
    ScalarType type = ScalarType::Float32;
    std::size_t count = 1;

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

/// Tells the user of a field that a table cannot hold.
void warnLeftOut(Input& input, std::string_view name);

// These refuse a file before anything is allocated for it.
void checkPointLimit(const Input& input, std::size_t rows);
void checkValueLimit(const Input& input, std::size_t valuesInRow);
void checkRowsFit(const Input& input, std::size_t offset, std::size_t rows, std::size_t bytesInRow);
void refuseTextAsBinary(Input& input, std::size_t offset);
[[noreturn]] void failCutOff(const Input& input, std::size_t promised, std::size_t held);

/// Reads `rows` binary records that start at `offset`.
Table readRecords(Input& input, std::size_t offset, std::size_t rows, const Fields& fields,
                  std::endian order = std::endian::little);

/// Refuses a file whose bytes after `end` show that its header does not describe it. Zeros and line ends may follow.
void checkNothingFollows(Input& input, std::size_t end, std::size_t rows, std::size_t bytesInRow);

void reverseByteOrder(Column& column);

/// Appends little-endian records. Each field that is not padding takes the next column.
void appendRecords(QByteArray& out, const Fields& fields, const Table& table);

/// Appends one line of text a row, with every digit that is needed to read the same values back.
void appendLines(QByteArray& out, const Fields& fields, const Table& table, char separator,
                 std::string_view lineEnd = "\n");

/// A name without the white space that a PCD or PLY header cannot hold.
std::string headerWord(std::string_view name);

} // namespace logos
