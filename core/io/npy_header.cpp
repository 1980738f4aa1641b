#include "core/io/npy_header.h"

#include "core/io/limits.h"
#include "core/io/numbers.h"
#include "core/io/signature.h"
#include "core/io/text.h"
#include "core/io/words.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

#include <algorithm>
#include <array>

namespace logos {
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

std::vector<std::size_t> shapeOf(const Input& input, const QJsonValue& tuple) {
    std::vector<std::size_t> shape;
    for (const auto& length : tuple.toArray()) {
        if (length.toInteger(-1) < 0) {
            failDamaged(input);
        }
        shape.push_back(length.toInteger());
    }
    return shape;
}

NpyField fieldOf(const Input& input, const std::string& name, const QJsonValue& description) {
    if (description.isArray()) {
        input.fail(
            Core::tr("Field %1 holds further fields, which are not read. Save the records flat.").arg(excerpt(name)));
    }
    // In the order of ScalarType.
    constexpr std::array<std::string_view, 10> codes{"i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4", "f8"};
    const std::string written = description.toString().toStdString();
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

std::vector<NpyField> recordFields(const Input& input, const QJsonArray& descriptions) {
    std::vector<NpyField> fields;
    std::size_t values = 0;
    for (const auto& item : descriptions) {
        const QJsonArray parts = item.toArray();
        const QJsonValue name = parts.at(0).isArray() ? parts.at(0).toArray().at(1) : parts.at(0); // After a title.
        NpyField field = fieldOf(input, name.toString().toStdString(), parts.at(1));
        for (const std::size_t length : shapeOf(input, parts.at(2))) {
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
    const QJsonObject entries =
        QJsonDocument::fromJson(pythonToJson(version == 3 ? text : QString::fromLatin1(text).toUtf8())).object();
    const QJsonValue description = entries["descr"];
    if (description.isUndefined() || !entries["shape"].isArray() || !entries["fortran_order"].isBool()) {
        failDamaged(input);
    }
    return {description.isArray() ? recordFields(input, description.toArray())
                                  : std::vector{fieldOf(input, "", description)},
            description.isArray(), entries["fortran_order"].toBool(), shapeOf(input, entries["shape"]),
            textStart + length};
}

} // namespace logos
