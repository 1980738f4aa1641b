#pragma once

#include "core/dataset/dataset.h"

#include <functional>

namespace logos::store {

/// Is told how many frames are done, and may throw `Cancelled`.
using CopyProgress = std::function<void(std::size_t done, std::size_t total)>;

/// Throws `SaveError` for a folder that has something in it.
void makeEmptyFolder(const QString& folder);

/// Empties the folder of a copy that failed.
void removeCopy(const QString& folder);

/// Copies every file of the frames, with `folder` in place of the dataset's root, and returns the same frames there.
/// A file with a row for each scan keeps the rows of those that are copied.
/// Files that are never written are linked instead when the clouds come to more than a gigabyte. Throws `SaveError`.
dataset::Dataset copyDataset(const dataset::Dataset& dataset, const QString& folder, const CopyProgress& progress = {});

} // namespace logos::store
