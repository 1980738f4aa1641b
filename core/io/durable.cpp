#include "core/io/durable.h"

#include "core/io/paths.h"
#include "core/io/save_error.h"
#include "core/language/text.h"

#include <QFileInfo>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace logos::io {
namespace {

[[noreturn]] void fail(const QString& path, int error) {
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

// Root may write anywhere, but whoever took every write permission away wanted the data left alone.
void checkNotProtected(const QString& guard, const QString& path) {
    if (struct stat status{};
        ::stat(QFile::encodeName(guard), &status) == 0 && (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0) {
        fail(path, EACCES);
    }
}

// Qt's own writing hides errno, and with it the difference between a full disk and a broken one.
void writeAndSync(const QString& path, int descriptor, QByteArrayView bytes) {
    while (!bytes.isEmpty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            fail(path, errno);
        }
        bytes = bytes.sliced(std::max<ssize_t>(written, 0));
    }
    if (::fdatasync(descriptor) != 0 && errno != EINVAL) {
        fail(path, errno);
    }
}

// A new or removed name outlasts a power cut only once its folder is synced. Some file systems cannot do that.
void syncFolderOf(const QString& path) {
    if (const int folder = ::open(QFile::encodeName(folderOf(path)), O_RDONLY | O_DIRECTORY | O_CLOEXEC); folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
}

} // namespace

StagedFile::StagedFile(const QString& path, const QByteArray& bytes) : m_file(path) {
    makeFolderDurably(folderOf(path));
    if (QFileInfo(path).isDir()) {
        fail(path, EISDIR);
    }
    checkNotProtected(path, path);
    checkNotProtected(folderOf(path), path);
    if (::access(QFile::encodeName(path), W_OK) != 0 && errno != ENOENT) {
        fail(path, errno);
    }
    if (!m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        fail(path, errno);
    }
    writeAndSync(path, m_file.handle(), bytes);
}

void StagedFile::commit() {
    if (!m_file.commit()) {
        const int error = errno;
        fail(m_file.fileName(), error);
    }
    syncFolderOf(m_file.fileName());
}

void writeDurably(const QString& path, const QByteArray& bytes) {
    StagedFile(path, bytes).commit();
}

void appendDurably(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::Append | QIODevice::ExistingOnly | QIODevice::Unbuffered)) {
        fail(path, errno);
    }
    writeAndSync(path, file.handle(), bytes);
}

void removeDurably(const QString& path) {
    checkNotProtected(path, path);
    checkNotProtected(folderOf(path), path);
    if (::unlink(QFile::encodeName(path)) == 0) {
        syncFolderOf(path);
    } else if (errno != ENOENT) {
        fail(path, errno);
    }
}

void makeFolderDurably(const QString& path) {
    if (path.isEmpty() || QFileInfo(path).isDir()) {
        return;
    }
    makeFolderDurably(folderOf(path));
    checkNotProtected(folderOf(path), path);
    if (::mkdir(QFile::encodeName(path), ACCESSPERMS) != 0) {
        if (const int error = errno; !QFileInfo(path).isDir()) {
            fail(path, error);
        }
    }
    syncFolderOf(path);
}

} // namespace logos::io
