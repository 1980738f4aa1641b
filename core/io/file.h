#pragma once

#include "core/io/limits.h"

#include <QByteArray>
#include <QString>

namespace logos {

// All of these throw `FileError`.

/// A whole file, refused unread when it is longer than `limit`.
QByteArray readFile(const QString& path, std::size_t limit = kMaxDocumentBytes);

/// Replaces or creates a file in one step, flushed to disk: a failure or a kill leaves the old content.
/// Missing folders are created.
void writeFile(const QString& path, QByteArrayView bytes);

void makeFolder(const QString& path);

/// The absolute path with links resolved, also where its last parts do not exist yet.
QString resolvedPath(const QString& path);

} // namespace logos
