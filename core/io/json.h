#pragma once

#include "core/io/input.h"

#include <nlohmann/json_fwd.hpp>

namespace logos::io {

/// Keeps the order of keys. Include <nlohmann/json.hpp> in the source files that look inside.
using Json = nlohmann::ordered_json;

/// Refuses broken JSON, a key that appears twice in an object, and nesting beyond `kMaxJsonDepth`.
Json readJson(Input& input);

/// The same for one line of a file, which the message names.
Json readJsonLine(const Input& input, std::string_view text, std::size_t line);

/// UTF-8 with a final line end; on one line when `indent` is negative.
QByteArray encodeJson(const Json& json, int indent = 2);

/// For JSON inside another format. Null for what `readJson` would refuse.
Json parseQuietly(std::string_view text);

} // namespace logos::io
