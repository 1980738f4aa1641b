#pragma once

#include <QString>

namespace logos::io {

/// New content that lies complete on disk, unseen, until `commit` puts it in place in one step. A file that it replaces
/// passes on its mode, its access list and, as far as this user may, its owner and group. Throws `SaveError`.
class StagedFile {
public:
    /// Creates missing folders.
    StagedFile(const QString& path, QByteArrayView bytes);
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;
    ~StagedFile();

    void commit();

private:
    void open();
    void takeAttributes() const;
    void discard();

    QString m_path;
    QByteArray m_target; ///< With links resolved.
    QByteArray m_draft;  ///< Empty while the content has no name.
    int m_descriptor = -1;
};

/// Some file systems cannot hold a file without a name. After this call, Ctrl+C and `kill` remove the drafts there
/// before they end the program.
void removeDraftsOnSignals();

} // namespace logos::io
