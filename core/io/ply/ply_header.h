#pragma once

#include "core/io/parse/fields.h"

#include <optional>

namespace logos::io {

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
    std::vector<RaggedColumn> lists() const; ///< Without rows.
    bool hasLists() const { return scalars().size() != properties.size(); }
};

struct PlyHeader {
    std::optional<std::endian> byteOrder; ///< None for ascii.
    std::vector<PlyElement> elements;
};

/// Leaves `lines` after end_header.
PlyHeader readPlyHeader(LineReader& lines);

std::string_view plyTypeName(ScalarType type);

} // namespace logos::io
