#pragma once

#include "core/io/limits.h"
#include "core/io/paths.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace logos::io {

// All of these throw `FileError`.

/// A whole file, refused unread when it is longer than `limit`.
QByteArray readFile(const QString& path, std::size_t limit = kMaxDocumentBytes);

/// Replaces or creates a file in one step, flushed to disk: a failure or a kill leaves the old content.
/// Missing folders are created.
void writeFile(const QString& path, QByteArrayView bytes);

void makeFolder(const QString& path);

/// A file's bytes, or nothing when it does not exist.
using Content = std::optional<QByteArray>;

/// Throws `FileError` for a file that is there and cannot be read.
Content readIfPresent(const QString& path);

} // namespace logos::io
