#pragma once

#include <QByteArray>
#include <QSaveFile>

namespace logos::io {

// Writing that has reached the disk when it returns. Everything here throws a `SaveError` that tells a full disk and
// a read-only folder from other failures.

/// New content that lies complete on disk, unseen, until `commit` puts it in place in one step.
class StagedFile {
public:
    /// Creates missing folders.
    StagedFile(const QString& path, const QByteArray& bytes);
    void commit();

private:
    QSaveFile m_file;
};

void writeDurably(const QString& path, const QByteArray& bytes);
/// The file must exist. A failure may leave a part of the bytes in it.
void appendDurably(const QString& path, const QByteArray& bytes);
/// A missing file is no error.
void removeDurably(const QString& path);
void makeFolderDurably(const QString& path);

} // namespace logos::io
