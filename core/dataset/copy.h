#pragma once

#include "core/dataset/dataset.h"

#include <functional>

namespace logos {

/// Is told how many frames are done, and may throw `Cancelled`.
using CopyProgress = std::function<void(std::size_t done, std::size_t total)>;

/// The same frames, in the same order, as they would lie with `folder` in place of the dataset's root.
Dataset relocated(const Dataset& dataset, const QString& folder);

/// Throws `SaveError` for a folder that has something in it.
void makeEmptyFolder(const QString& folder);

/// Empties the folder of a copy that failed.
void removeCopy(const Dataset& copy);

/// Copies every file of the frames to where `copy` has them. Clouds and SemanticKITTI labels, which are never
/// written, are linked instead when the clouds come to more than a gigabyte. Throws `SaveError`.
void copyDataset(const Dataset& dataset, const Dataset& copy, const CopyProgress& progress = {});

} // namespace logos
