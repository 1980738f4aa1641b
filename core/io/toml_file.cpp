#include "core/io/toml_file.h"

#include "core/io/parse/lines.h"

#include <algorithm>

namespace logos::io {
namespace {

constexpr std::size_t kMaxTomlBytes = 16 << 10; // toml++ recurses once for each part of a dotted key.

toml::table parseToml(Input& input) {
    input.refuseLongerThan(kMaxTomlBytes);
    // Bytes of another code page become U+FFFD, which does no harm in a comment.
    const std::string text = toQString(readText(input)).replace(QChar::Nbsp, ' ').toStdString();

    try {
        return toml::parse(text);
    } catch (const toml::parse_error& error) {
        const QString cause = toQString(error.description()).simplified();
        input.fail(Core::tr("Line %1: The TOML is broken: %2").arg(QString::number(error.source().begin.line), cause));
    }
}

// Checked before the keys, since a newer file may have new ones.
void checkVersion(const Input& input, const toml::table& table, int version) {
    for (const auto& [key, value] : table) {
        if (fileKey(key.str()) != "format_version") {
            continue;
        }
        const TomlEntry entry{input, "format_version", value};
        if (entry.numberIn(value) > version) {
            entry.fail(Core::tr("A newer release wrote this file; this one reads format_version %1.").arg(version));
        }
        if (entry.numberIn(value) != version) {
            entry.fail(Core::tr("%1 must be one of: %2.").arg("format_version", QString::number(version)));
        }
    }
}

} // namespace

std::string fileKey(std::string_view key) {
    std::string spelled = lowered(key);
    std::ranges::replace(spelled, '-', '_');
    return spelled;
}

toml::table readToml(Input& input, int version) {
    toml::table table = parseToml(input);
    checkVersion(input, table, version);
    return table;
}

} // namespace logos::io
