#pragma once

#include "core/dataset/dataset.h"

namespace logos::dataset {

/// Writes the marker that makes every cloud up to two folders below `root` count as simulated.
void markSimulated(const QString& root);

bool holdsSimulatedData(const QString& cloudFolder);

} // namespace logos::dataset
