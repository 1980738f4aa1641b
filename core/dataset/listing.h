#pragma once

#include <QStringList>

namespace logos {

/// Orders names with runs of digits taken as numbers, the same in every locale.
bool naturalLess(const QString& a, const QString& b);

/// The files below a folder, each folder's own before those of its subfolders. Hidden ones are passed over.
QStringList listFiles(const QString& folder);

/// Those of them that are frames, and not labels, poses, results or notes. Throws `FileError` for a folder that
/// cannot be read.
QStringList listClouds(const QString& folder);

} // namespace logos
