#pragma once

#include <QStringList>

#include <functional>

namespace logos::io {

/// The path without its last part.
QString folderOf(const QString& path);

/// The last part of a path.
QString nameOf(const QString& path);

QString withoutSuffix(const QString& path);

/// The path if something is there, and otherwise an empty string.
QString ifExists(const QString& path);

/// The deepest folder that is, or holds, both.
QString commonFolder(QString folder, const QString& other);

/// The absolute path with links resolved, also where its last parts do not exist yet.
QString resolvedPath(const QString& path);

/// Orders names with runs of digits taken as numbers, the same in every locale.
bool naturalLess(const QString& a, const QString& b);

/// The names in one folder.
struct FolderEntries {
    QString folder;
    QStringList files;
    QStringList folders;
};

/// The files below a folder, each folder's own before those of its subfolders. Hidden ones are passed over, and so is
/// whatever `filter` takes out of a folder's entries.
QStringList listFiles(const QString& folder, const std::function<void(FolderEntries&)>& filter = {});

} // namespace logos::io
