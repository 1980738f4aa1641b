#pragma once

#include "core/io/parse/fields.h"

#include <bit>

namespace logos::io {

// Binary data that holds one record of fields for each point.

/// Refuses a file that is too short, before anything is allocated for it.
void checkRowsFit(const Input& input, std::size_t offset, std::size_t rows, std::size_t bytesInRow);

/// Refuses text behind a header that promises `bytes` of binary data. Data of just that size gets only a warning.
void refuseTextAsBinary(Input& input, std::size_t offset, std::size_t bytes);

/// Refuses a file whose bytes after `end` show that its header does not describe it. Zeros and line ends may follow.
void checkNothingFollows(Input& input, std::size_t end, std::size_t rows, std::size_t bytesInRow);

/// Reads `rows` records that start at `offset`.
Table readRecords(Input& input, std::size_t offset, std::size_t rows, const Fields& fields,
                  std::endian order = std::endian::little);

void reverseByteOrder(Column& column);

/// Appends little-endian records. Each field that is not padding takes the next column.
void appendRecords(QByteArray& out, const Fields& fields, const Table& table);

} // namespace logos::io
