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

// These have reached the disk when they return. Their errors are `SaveError`s.

/// Replaces or creates a file in one step: a failure or a kill leaves the old content. Missing folders are created.
void writeFile(const QString& path, QByteArrayView bytes);

/// The file must exist. A failure may leave a part of the bytes in it.
void appendToFile(const QString& path, const QByteArray& bytes);

/// A missing file is no error.
void removeFile(const QString& path);

void makeFolder(const QString& path);

/// A file's bytes, or nothing when it does not exist.
using Content = std::optional<QByteArray>;

/// Throws `FileError` for a file that is there and cannot be read.
Content readIfPresent(const QString& path);

} // namespace logos::io
