#pragma once

#include "core/io/parse/fields.h"

namespace logos::io {

struct NpyField {
    Field field; ///< Text is declared as its characters: UInt8, or UInt32 for Unicode.
    bool isBigEndian = false;
    bool isHalf = false; ///< A 16-bit float, declared as UInt16.
};

struct NpyHeader {
    std::vector<NpyField> fields; ///< A plain array has one.
    bool hasRecords = false;
    bool isFortran = false;
    std::vector<std::size_t> shape;
    std::size_t dataStart = 0;
};

NpyHeader readNpyHeader(Input& input);

} // namespace logos::io
