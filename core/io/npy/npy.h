#pragma once

#include "core/cloud/table.h"
#include "core/io/input.h"

namespace logos::io {

/// A NumPy array of records with named fields, or of plain numbers whose first three columns are x, y and z.
Table readNpy(Input& input);

/// Whether this is one of the arrays, such as color.npy, that Pointcept keeps beside a scene's coord.npy.
bool isNpyAttribute(const QString& path);

} // namespace logos::io
