#pragma once

#include "core/dataset/dataset.h"

namespace logos {

/// Writes the marker that makes every cloud up to two folders below `root` count as simulated.
void markSimulated(const QString& root);

bool holdsSimulatedData(const QString& cloudFolder);

/// Whether the frame is one of the published TOSeg-Road frames, going by its folders, its name and the labelling
/// service's records in its JSON. Data in the same layout from anywhere else is not.
bool isPublishedToseg(const FrameRef& frame);

} // namespace logos
