#pragma once

#include "core/cloud/table.h"
#include "core/io/input.h"

namespace logos::io {

/// The vertices of an ascii or binary file. Other elements are only checked to be complete.
/// A list that is as long in every row becomes a field of that many values.
Table readPly(Input& input);

/// Binary little-endian. A field of several values becomes NAME_0, NAME_1... PLY has no 64-bit integers: they become
/// doubles where that is exact, and otherwise NAME_high and NAME_low, their 32-bit halves. Lists come last, and text
/// is left out.
QByteArray encodePly(const Table& table, const QByteArray& comment = {});

} // namespace logos::io
