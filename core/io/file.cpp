#include "core/io/file.h"

#include "core/io/disk.h"
#include "core/io/error.h"
#include "core/io/input.h"
#include "core/io/staged_file.h"

#include <QFileInfo>

#include <cerrno>
#include <limits>

#include <sys/stat.h>
#include <unistd.h>

namespace logos::io {

QByteArray readFile(const QString& path, std::size_t limit) {
    Input input(path);
    input.refuseLongerThan(limit);
    return input.read(0, input.size());
}

Content readIfPresent(const QString& path) {
    try {
        return readFile(path, std::numeric_limits<std::size_t>::max());
    } catch (const FileError&) {
        // Nothing is known of a file in a folder that cannot be entered, or behind a broken link.
        const QFileInfo folder(folderOf(path));
        if (QFileInfo(path).isSymLink() || (folder.isDir() && !folder.isExecutable())) {
            throw;
        }
    }
    // A save may have created it just now.
    return QFileInfo::exists(path) ? Content(readFile(path, std::numeric_limits<std::size_t>::max())) : std::nullopt;
}

void writeFile(const QString& path, QByteArrayView bytes) {
    StagedFile(path, bytes).commit();
}

void appendToFile(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::Append | QIODevice::ExistingOnly | QIODevice::Unbuffered)) {
        failToWrite(path, errno);
    }
    writeAndSync(path, file.handle(), bytes);
}

void removeFile(const QString& path) {
    checkNotProtected(path, path);
    checkNotProtected(folderOf(path), path);
    if (::unlink(QFile::encodeName(path)) == 0) {
        syncFolderOf(path);
    } else if (errno != ENOENT) {
        failToWrite(path, errno);
    }
}

void makeFolder(const QString& path) {
    if (path.isEmpty() || QFileInfo(path).isDir()) {
        return;
    }
    makeFolder(folderOf(path));
    checkNotProtected(folderOf(path), path);
    if (::mkdir(QFile::encodeName(path), ACCESSPERMS) != 0) {
        if (const int error = errno; !QFileInfo(path).isDir()) {
            failToWrite(path, error);
        }
    }
    syncFolderOf(path);
}

} // namespace logos::io
