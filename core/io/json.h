#pragma once

#include "core/io/input.h"

#include <nlohmann/json_fwd.hpp>

namespace logos {

/// Keeps the order of keys. Include <nlohmann/json.hpp> in the source files that look inside.
using Json = nlohmann::ordered_json;

/// Refuses broken JSON, a key that appears twice in an object, and nesting beyond `kMaxJsonDepth`.
Json readJson(Input& input);
Json readJson(const QString& path);

/// UTF-8 with a final line end; on one line when `indent` is negative.
QByteArray encodeJson(const Json& json, int indent = 2);

} // namespace logos
