#pragma once

#include "core/cloud/cloud.h"
#include "core/segment/result.h"

#include <QByteArray>
#include <QString>

namespace logos::exports {

/// CSV with one line a Gaussian, in vehicle coordinates.
QByteArray encodeGaussians(std::span<const segment::Gaussian> gaussians, const Cloud& cloud);

/// The report of changes is CSV: this header, then for each frame a line for each pair of classes that points moved
/// between.
QByteArray changesHeader();
QByteArray encodeChanges(const QString& frameName, std::span<const Truth> original, std::span<const Truth> now);

} // namespace logos::exports
