#pragma once

#include "core/io/parse/fields.h"

namespace logos::io {

class LineReader;

enum class PcdEncoding : std::uint8_t { Ascii, Binary, Compressed };

struct PcdHeader {
    Fields fields; ///< Padding included.
    std::size_t points = 0;
    std::size_t height = 1; ///< 1 unless WIDTH times HEIGHT is the number of points.
    Viewpoint viewpoint = kViewFromOrigin;
    PcdEncoding encoding = PcdEncoding::Binary;
    QByteArray text; ///< As written, up to and with the end of the DATA line. UTF-16 comes as UTF-8.
};

/// Leaves `lines` after the DATA line.
PcdHeader readPcdHeader(LineReader& lines);

/// The header for a table, as PCL writes it.
PcdHeader makePcdHeader(const Table& table, PcdEncoding encoding);

} // namespace logos::io
