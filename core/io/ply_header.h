#pragma once

#include "core/io/fields.h"

#include <optional>

namespace logos {

class LineReader;

struct PlyProperty {
    Field field;
    std::optional<ScalarType> lengthType; ///< Set for a list.
};

struct PlyElement {
    std::string name;
    std::size_t count = 0;
    std::vector<PlyProperty> properties;

    Fields scalars() const;
    bool hasLists() const { return scalars().size() != properties.size(); }
};

struct PlyHeader {
    std::optional<std::endian> byteOrder; ///< None for ascii.
    std::vector<PlyElement> elements;
};

/// Leaves `lines` after end_header.
PlyHeader readPlyHeader(LineReader& lines);

/// A binary little-endian file of vertices. No field may be a 64-bit integer or have several values.
QByteArray encodePlyHeader(const Fields& fields, std::size_t rows, const QByteArray& comment);

} // namespace logos
