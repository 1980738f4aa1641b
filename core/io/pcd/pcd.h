#pragma once

#include "core/io/pcd/pcd_header.h"

namespace logos::io {

struct PcdFile {
    PcdHeader header;
    Table table; ///< Without padding. It need not have x, y and z.
};

PcdFile readPcd(Input& input);
PcdFile readPcd(const QString& path);

/// A new file, with nothing after the last value. `comment` is one line for the header. PCD has no ragged fields.
QByteArray encodePcd(const Table& table, PcdEncoding encoding = PcdEncoding::Binary, const QByteArray& comment = {});

/// A file with the very header and encoding of one that was read. `table` has the same rows and columns as that
/// one; its values are converted to the header's types and must fit them.
QByteArray encodePcd(const PcdHeader& header, const Table& table);

} // namespace logos::io
