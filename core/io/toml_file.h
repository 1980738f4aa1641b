#pragma once

#include "core/base/choice.h"
#include "core/io/input.h"
#include "core/io/parse/words.h"
#include "core/language/text.h"

#include <toml++/toml.h>

#include <span>

namespace logos::io {

/// A key as it is compared: lower case, with `_` for `-`.
std::string fileKey(std::string_view key);

/// Refuses broken TOML, and a `format_version` other than `version`.
toml::table readToml(Input& input, int version);

/// One `key = value` of the file.
struct TomlEntry {
    const Input& input;
    std::string key;
    const toml::node& value;

    [[noreturn]] void fail(const QString& cause) const {
        input.fail(Core::tr("Line %1: %2").arg(QString::number(value.source().begin.line), cause));
    }

    double numberIn(const toml::node& node) const {
        if (!node.is_number()) {
            fail(Core::tr("%1 needs a number, without quotes or a unit.").arg(toQString(key)));
        }
        return node.is_integer() ? static_cast<double>(node.as_integer()->get()) : node.as_floating_point()->get();
    }

    bool boolean() const {
        if (!value.is_boolean()) {
            fail(Core::tr("%1 needs true or false, without quotes.").arg(toQString(key)));
        }
        return value.as_boolean()->get();
    }

    template <typename Enum>
    Enum choice(std::span<const Choice<Enum>> choices) const {
        QStringList keys;
        for (const Choice<Enum>& candidate : choices) {
            if (value.is_string() && lowered(trimmed(value.as_string()->get())) == candidate.key) {
                return candidate.value;
            }
            keys.append(toQString(candidate.key));
        }
        fail(Core::tr("%1 must be one of: %2.").arg(toQString(key), keys.join(", ")));
    }
};

} // namespace logos::io
