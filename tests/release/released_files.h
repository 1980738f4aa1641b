#pragma once

#include "core/io/file.h"
#include "tests/core/dataset/fixture.h"
#include "tests/support/paths.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QTemporaryDir>

namespace logos::test {

/// A scratch copy of what a release stored.
class ReleasedFiles {
public:
    /// `writtenIn` is the folder that the release's journals and settings name.
    ReleasedFiles(const QString& release, QByteArray writtenIn) : m_writtenIn(std::move(writtenIn)) {
        const QString stored = sourcePath("tests/release/" + release + "/stored");
        for (const QString& name : snapshot(stored).keys()) {
            if (QFileInfo(stored + '/' + name).isFile()) {
                io::writeFile(at(name), io::readFile(stored + '/' + name));
            }
        }
    }

    QString at(const QString& name) const { return io::resolvedPath(m_folder.filePath(name)); }
    QString truth(const QString& name) const { return io::readFile(at("truth/" + name + ".txt")).trimmed(); }

    /// How the releases name what they keep for a path in the user's own folders.
    QString keyOf(const QString& name) const {
        return QCryptographicHash::hash(at(name).toUtf8(), QCryptographicHash::Md5).toHex();
    }

    /// Journals are found by the place of their frame, so they are named and filled for this one as the release did.
    void leaveJournal(const QString& name, const QString& ownFile) const {
        io::writeFile(at("state/journals/" + keyOf(ownFile) + "-20261221030525143-7d5d9895.logos-journal"),
                      io::readFile(at("journals/" + name + ".logos-journal")).replace(m_writtenIn, at({}).toUtf8()));
    }

private:
    QTemporaryDir m_folder;
    QByteArray m_writtenIn;
};

} // namespace logos::test
