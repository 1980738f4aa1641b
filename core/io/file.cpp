#include "core/io/file.h"

#include "core/io/error.h"
#include "core/io/input.h"
#include "core/language/text.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <filesystem>
#include <limits>

namespace logos::io {

QByteArray readFile(const QString& path, std::size_t limit) {
    Input input(path);
    if (input.size() > limit) {
        input.fail(Core::tr("The file has %1 bytes; the limit for its kind is %2.").arg(input.size()).arg(limit));
    }
    return input.read(0, input.size());
}

void writeFile(const QString& path, QByteArrayView bytes) {
    const QFileInfo info(path);
    if (info.exists() && !info.isFile()) {
        throw FileError(path, Core::tr("This is a folder or a device, so no file can be written here."));
    }
    makeFolder(info.path());
    QSaveFile file(path);
    // Qt 6.4 commits a file whose last buffer failed to reach the disk, so nothing may stay buffered.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) ||
        (!bytes.isEmpty() && file.write(bytes.data(), bytes.size()) != bytes.size()) || !file.commit()) {
        throw FileError(path, Core::tr("The file cannot be written: %1.").arg(file.errorString()));
    }
}

void makeFolder(const QString& path) {
    std::error_code error;
    std::filesystem::create_directories(QFileInfo(path).filesystemFilePath(), error);
    if (!QFileInfo(path).isDir()) {
        throw FileError(path, Core::tr("The folder cannot be created: %1.").arg(toQString(error.message())));
    }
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

} // namespace logos::io
