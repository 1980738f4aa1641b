#include "core/io/npy/npy_header.h"

#include "core/io/json.h"
#include "core/io/limits.h"
#include "core/io/parse/numbers.h"
#include "core/io/parse/signature.h"
#include "core/io/parse/words.h"
#include "core/language/text.h"

#include <QtEndian>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

namespace logos::io {
namespace {

[[noreturn]] void failDamaged(const Input& input) {
    input.fail(Core::tr("The NumPy header is damaged."));
}

// The header is a Python literal, which differs from JSON only in its spelling.
QByteArray pythonToJson(const QByteArray& python) {
    QByteArray json;
    char quote = 0;
    for (const char c : python) {
        if (quote != 0 ? c == quote : c == '\'' || c == '"') {
            quote = quote != 0 ? '\0' : c;
            json += '"';
        } else if (quote != 0) {
            json += c == '"' || c == '\\' ? '_' : c;
        } else if (c == ')' || c == ']' || c == '}') {
            json.chop(json.endsWith(',') ? 1 : 0);
            json += c == ')' ? ']' : c;
        } else if (c > ' ' && c != 'L') { // Python 2 wrote 100L.
            json += c == '(' ? "[" : lowered({&c, 1}).c_str();
        }
    }
    return json;
}

Json itemOf(const Json& tuple, std::size_t index) {
    return tuple.is_array() && index < tuple.size() ? tuple[index] : Json();
}

std::string stringOf(const Json& value) {
    return value.is_string() ? value.get<std::string>() : std::string();
}

std::vector<std::size_t> shapeOf(const Input& input, const Json& tuple) {
    std::vector<std::size_t> shape;
    for (const Json& length : tuple) {
        if (!length.is_number_unsigned()) {
            failDamaged(input);
        }
        shape.push_back(length.get<std::size_t>());
    }
    return shape;
}

NpyField fieldOf(const Input& input, const std::string& name, const Json& description) {
    if (description.is_array()) {
        input.fail(
            Core::tr("Field %1 holds further fields, which are not read. Save the records flat.").arg(excerpt(name)));
    }
    // In the order of ScalarType.
    constexpr std::array<std::string_view, 10> codes{"i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4", "f8"};
    const std::string written = stringOf(description);
    std::string code = written.substr(std::min(written.size(), written.find_first_not_of("<>|=")));
    NpyField result{{name}, written.starts_with('>'), code == "f2"};
    if (code.starts_with("M8") || code.starts_with("m8")) { // Times count ticks.
        code = "i8";
    } else if (code == "b1" || code == "f2") {
        code.front() = 'u';
    }
    if (const auto found = std::ranges::find(codes, code); found != codes.end()) {
        result.field.type = static_cast<ScalarType>(found - codes.begin());
        return result;
    }
    if (code.starts_with('O')) {
        input.fail(Core::tr("The array holds Python objects, which are not read. Save it as an array of numbers."));
    }
    const auto length = code.find_first_of("VSU") == 0 ? parseInteger<std::uint16_t>(code.substr(1)) : std::nullopt;
    if (!length) {
        input.fail(
            Core::tr("The NumPy type \"%1\" is not read. Save the array as float32 or float64.").arg(excerpt(written)));
    }
    checkValueLimit(input, *length);
    result.field = {name.empty() ? "_" : name, code.front() == 'U' ? ScalarType::UInt32 : ScalarType::UInt8, *length,
                    code.front() != 'V'};
    return result;
}

std::vector<NpyField> recordFields(const Input& input, const Json& descriptions) {
    std::vector<NpyField> fields;
    std::size_t values = 0;
    for (const Json& parts : descriptions) {
        const Json name = itemOf(parts, 0); // It may come after a title.
        NpyField field = fieldOf(input, stringOf(name.is_array() ? itemOf(name, 1) : name), itemOf(parts, 1));
        for (const std::size_t length : shapeOf(input, itemOf(parts, 2))) {
            checkValueLimit(input, std::max(length, field.field.count));
            field.field.count *= length;
        }
        values += std::max<std::size_t>(field.field.count, 1);
        checkValueLimit(input, values);
        fields.push_back(std::move(field));
    }
    return fields;
}

} // namespace

NpyHeader readNpyHeader(Input& input) {
    if (identify(input) != "NPY") {
        input.fail(Core::tr("This is not a NumPy array: it does not start as .npy files do."));
    }
    const QByteArray start = input.read(0, 12).leftJustified(12, '\0');
    const int version = static_cast<unsigned char>(start[6]);
    const std::size_t textStart = version == 1 ? 10 : 12;
    const std::size_t length = version == 1 ? qFromLittleEndian<quint16>(start.constData() + 8)
                                            : qFromLittleEndian<quint32>(start.constData() + 8);
    if (input.size() < textStart + length) {
        input.fail(Core::tr("The file is cut off inside its header."));
    }
    if (version < 1 || version > 3 || length > kMaxHeaderBytes) {
        failDamaged(input);
    }
    const QByteArray text = input.read(textStart, length);
    Json entries = parseQuietly(pythonToJson(version == 3 ? text : QString::fromLatin1(text).toUtf8()).toStdString());
    if (!entries.contains("descr") || !entries["shape"].is_array() || !entries["fortran_order"].is_boolean()) {
        failDamaged(input);
    }
    const Json& description = entries.at("descr");
    return {description.is_array() ? recordFields(input, description) : std::vector{fieldOf(input, "", description)},
            description.is_array(), entries["fortran_order"].get<bool>(), shapeOf(input, entries["shape"]),
            textStart + length};
}

} // namespace logos::io
