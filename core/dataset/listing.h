#pragma once

#include <QStringList>

namespace logos::dataset {

/// The files below a folder that hold frames, and not labels, poses, results or notes. Throws `FileError` for a folder
/// that cannot be read.
QStringList listClouds(const QString& folder);

} // namespace logos::dataset
