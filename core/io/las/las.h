#pragma once

#include "core/cloud/table.h"
#include "core/io/input.h"

namespace logos::io {

/// LAS 1.0 to 1.4, point formats 0 to 10, with extra bytes. Coordinates come scaled, as doubles.
Table readLas(Input& input);

} // namespace logos::io
