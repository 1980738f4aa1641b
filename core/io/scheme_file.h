#pragma once

#include "core/cloud/scheme.h"
#include "core/io/input.h"

namespace logos::io {

/// Reads TOML, as docs/labels.md describes it. Throws `FileError`.
Scheme readScheme(Input& input);

} // namespace logos::io
