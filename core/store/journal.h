#pragma once

#include "core/annotate/edit.h"
#include "core/cloud/fingerprint.h"
#include "core/dataset/source.h"

namespace logos::store {

/// Names a frame by where its work is stored, whichever folder or link it was opened through.
QString frameIdentity(const dataset::FrameRef& frame);

QString journalFolder(const QString& stateFolder);

/// How the names of a frame's journals start. They go on so as to sort by age.
QString journalPrefix(const dataset::FrameRef& frame);

struct JournalHeader {
    QString dataset; ///< As it was opened.
    QString cloud;
    std::size_t points = 0;
    QByteArray stamp;          ///< Of the files that the edits start from.
    Fingerprint fingerprint{}; ///< Of the points that they were made on.
};

/// One Studio's unsaved edits to one frame: a file with a line for each, which exists only while there are any.
class Journal {
public:
    /// Replaces whatever was recorded by the sum of the `earlier` edits and a new one. Throws `FileError`.
    void start(const QString& stateFolder, const dataset::FrameRef& frame, const JournalHeader& header,
               const annotate::Edit& earlier, const annotate::Edit& edit, const QByteArray& sharedGesture);

    /// False when the journal has to be started, or started again after a failure.
    /// `sharedGesture` is empty for an edit to this frame alone.
    bool append(const annotate::Edit& edit, const QByteArray& sharedGesture);

    /// Notes that the edits so far are saved, should the frame's files turn out to have this stamp.
    void markSaving(const QByteArray& stamp);

    /// For an edit that it could not be given.
    void fallBehind() { m_isSound = false; }

    /// False when the file is still there.
    bool remove();

    const QString& path() const { return m_path; }
    /// Whether the file holds every edit that it was given.
    bool isSound() const { return m_isSound; }

private:
    bool appendLine(const QByteArray& line);

    QString m_path;
    bool m_isSound = false;
};

/// A journal as read back.
struct JournalContent {
    struct Run {
        annotate::RowChange first; ///< The rows after it changed in the same way.
        Row count = 0;
    };
    struct Entry {
        std::vector<Run> runs;
        std::optional<annotate::NotesChange> notes;
        QByteArray savedAs;       ///< Set for the mark of a save, which is no edit.
        QByteArray sharedGesture; ///< Set for a part of a gesture in several frames.
    };

    JournalHeader header;
    std::vector<Entry> entries;
    bool isDamaged = false; ///< Some whole line could not be read. One that a kill cut short does not count.

    /// Forgets the edits that files with this stamp already hold, and the marks of all saves.
    void dropSaved(const QByteArray& stamp);

    /// Applies what the edits changed in sum. `annotations` must have `header.points` rows.
    void replay(annotate::Annotations& annotations) const;
};

/// Throws `FileError`.
JournalContent parseJournal(const QString& path, const QByteArray& bytes);

/// Throws `FileError`.
JournalContent readJournal(const QString& path);

/// A journal that a Studio left behind, set against the frame's files as they are now.
struct LeftJournal {
    JournalContent content;
    bool changedOnDisk = false;

    bool isSpent() const { return content.entries.empty() && !content.isDamaged; }
};

/// Throws `FileError`.
LeftJournal readLeftJournal(const QString& path, const dataset::FrameRef& frame);

/// Removes a journal, unless a newer release wrote it.
void discardJournal(const QString& path);

} // namespace logos::store
