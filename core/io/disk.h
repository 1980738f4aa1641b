#pragma once

#include <QString>

namespace logos::io {

// The steps that all writing shares. Each names `path` in the `SaveError` that it throws.

/// Tells a full disk and a read-only folder from other values of errno.
[[noreturn]] void failToWrite(const QString& path, int error);

/// Root may write anywhere, but whoever took every write permission away from `guard` wanted the data left alone.
void checkNotProtected(const QString& guard, const QString& path);

/// Qt's own writing hides errno, and passes over a sync that fails.
void writeAndSync(const QString& path, int descriptor, QByteArrayView bytes);

/// A new or removed name outlasts a power cut only once its folder is synced. Some file systems cannot do that.
void syncFolderOf(const QString& path);

} // namespace logos::io
