#include "core/io/ply/ply_header.h"

#include "core/io/limits.h"
#include "core/io/parse/lines.h"
#include "core/io/parse/numbers.h"
#include "core/io/parse/words.h"
#include "core/language/text.h"

#include <array>

namespace logos::io {
namespace {

// In the order of ScalarType. The 64-bit integers are not in the specification, but some tools write them.
constexpr std::array<std::array<std::string_view, 2>, 10> kTypeNames{{{"char", "int8"},
                                                                      {"uchar", "uint8"},
                                                                      {"short", "int16"},
                                                                      {"ushort", "uint16"},
                                                                      {"int", "int32"},
                                                                      {"uint", "uint32"},
                                                                      {"int64", "int64"},
                                                                      {"uint64", "uint64"},
                                                                      {"float", "float32"},
                                                                      {"double", "float64"}}};

ScalarType plyTypeOf(const LineReader& lines, std::string_view word) {
    const std::string name = lowered(word);
    for (std::size_t index = 0; index < kTypeNames.size(); ++index) {
        if (name == kTypeNames.at(index)[0] || name == kTypeNames.at(index)[1]) {
            return static_cast<ScalarType>(index);
        }
    }
    lines.fail(Core::tr("\"%1\" is not a PLY type.").arg(excerpt(word)));
}

std::optional<std::endian> byteOrderOf(const LineReader& lines, std::string_view word) {
    const std::string name = lowered(word);
    if (name == "ascii") {
        return std::nullopt;
    }
    if (name != "binary_little_endian" && name != "binary_big_endian") {
        lines.fail(Core::tr("\"%1\" is not a PLY format.").arg(excerpt(word)));
    }
    return name == "binary_big_endian" ? std::endian::big : std::endian::little;
}

PlyProperty propertyOf(const LineReader& lines, const Words& words) {
    const bool isList = words.size() >= 5 && lowered(words[1]) == "list";
    const std::size_t nameAt = isList ? 4 : 2;
    // Some writers leave spaces in the name of a scalar field.
    const std::string name = headerWord({words[nameAt].begin(), words.back().end()});
    return {{name, plyTypeOf(lines, words[nameAt - 1])},
            isList ? std::optional(plyTypeOf(lines, words[2])) : std::nullopt};
}

} // namespace

Fields PlyElement::scalars() const {
    Fields fields;
    for (const PlyProperty& property : properties) {
        if (!property.lengthType) {
            fields.push_back(property.field);
        }
    }
    return fields;
}

std::vector<RaggedColumn> PlyElement::lists() const {
    std::vector<RaggedColumn> found;
    std::size_t place = 0;
    for (const auto& [field, lengthType] : properties) {
        if (lengthType) {
            found.push_back({RaggedColumn::Kind::List, {field.name, field.type, 1, {}}, place});
        } else if (!field.isPadding()) {
            ++place;
        }
    }
    return found;
}

PlyHeader readPlyHeader(LineReader& lines) {
    if (lowered(lines.nextFilled().value_or("")) != "ply") {
        lines.input().fail(Core::tr("This is not a PLY file: it does not start with \"ply\"."));
    }
    PlyHeader header;
    bool hasFormat = false;
    for (auto line = lines.nextFilled(); line && lines.offset() <= kMaxHeaderBytes; line = lines.nextFilled()) {
        const Words words = splitWords(*line);
        const std::string key = lowered(words.at(0));
        if (key == "end_header" && hasFormat) {
            return header;
        }
        if (key == "format" && words.size() >= 2) {
            header.byteOrder = byteOrderOf(lines, words[1]);
            hasFormat = true;
        } else if (key == "element" && words.size() == 3 && parseInteger<std::size_t>(words[2])) {
            header.elements.push_back({lowered(words[1]), *parseInteger<std::size_t>(words[2]), {}});
        } else if (key == "property" && words.size() >= 3 && !header.elements.empty()) {
            header.elements.back().properties.push_back(propertyOf(lines, words));
            checkValueLimit(lines.input(), header.elements.back().properties.size());
        } else if (!key.starts_with("comment") && key != "obj_info" && key != "created") { // The last is Blender's.
            lines.fail(Core::tr("\"%1\" does not belong at this place in a PLY header.").arg(excerpt(*line)));
        }
    }
    lines.input().fail(Core::tr("The file is cut off inside its header."));
}

std::string_view plyTypeName(ScalarType type) {
    return kTypeNames.at(static_cast<std::size_t>(type))[0];
}

} // namespace logos::io
