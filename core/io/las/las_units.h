#pragma once

#include "core/cloud/table.h"

#include <QByteArray>

namespace logos::io {

/// From a LAS file's GeoTIFF keys or its well-known text, either of which may be empty. Where only one unit is stated,
/// it holds for both.
StatedUnits lasUnits(const QByteArray& geoKeys, const QByteArray& wellKnownText);

} // namespace logos::io
