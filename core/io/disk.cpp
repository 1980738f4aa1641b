#include "core/io/disk.h"

#include "core/io/paths.h"
#include "core/io/save_error.h"
#include "core/language/text.h"

#include <QFile>

#include <cerrno>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace logos::io {

void failToWrite(const QString& path, int error) {
    switch (error) {
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
        throw SaveError(SaveProblem::DiskFull, path, Core::tr("The file cannot be written because the disk is full."));
    case EACCES:
    case EPERM:
    case EROFS:
        throw SaveError(SaveProblem::ReadOnly, path,
                        Core::tr("The file cannot be written because it or its folder is read-only."));
    default:
        throw SaveError(SaveProblem::Other, path,
                        Core::tr("The file cannot be written: %1.").arg(qt_error_string(error)));
    }
}

void checkNotProtected(const QString& guard, const QString& path) {
    if (struct stat status{};
        ::stat(QFile::encodeName(guard), &status) == 0 && (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0) {
        failToWrite(path, EACCES);
    }
}

void writeAndSync(const QString& path, int descriptor, QByteArrayView bytes) {
    while (!bytes.isEmpty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            failToWrite(path, errno);
        }
        bytes = bytes.sliced(std::max<ssize_t>(written, 0));
    }
    if (::fdatasync(descriptor) != 0 && errno != EINVAL) {
        failToWrite(path, errno);
    }
}

void syncFolderOf(const QString& path) {
    if (const int folder = ::open(QFile::encodeName(folderOf(resolvedPath(path))), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
        folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
}

} // namespace logos::io
