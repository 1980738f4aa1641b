#pragma once

#include "core/cloud/cloud.h"

#include <QString>

#include <span>

namespace logos::io {

/// Throws the `FileError` that gives both counts.
[[noreturn]] void failWrongLength(const QString& path, std::size_t labels, std::size_t points);

/// For each of `count` labels its row, given that a file may leave out the invalid ones. Throws `FileError` when the
/// count is neither.
std::vector<Row> labelledRows(const QString& path, std::size_t count, std::size_t rows,
                              std::span<const Row> invalidRows);

} // namespace logos::io
