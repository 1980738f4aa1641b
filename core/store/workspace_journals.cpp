#include "core/io/label_count.h"
#include "core/store/own_file.h"
#include "core/store/workspace_parts.h"

#include <QDir>

#include <algorithm>
#include <ranges>

namespace logos::store {

annotate::Edit Workspace::change(std::size_t frame, const annotate::Edit& edit) {
    Held& state = held(frame);
    const std::shared_ptr<const LoadedAnnotations> base = state.saved.get();
    const std::shared_ptr<const annotate::Annotations> before = state.working.get();
    annotate::Annotations next = *before;
    edit.applyTo(next);
    for (const Row row : base->invalidRows) {
        next.truth[row] = Truth::Unlabelled;
    }
    annotate::Edit changed = annotate::difference(*before, next);
    if (changed.isEmpty()) {
        return changed;
    }
    m_uncommitted.try_emplace(frame, state.working);
    state.isModified = state.owesSave || next != base->annotations;
    state.wasEdited = true;
    state.working = std::move(next);
    const auto write = [&] {
        if (!state.journal.append(changed, gestureName())) {
            rewriteJournal(frame);
        }
    };
    if (!succeeds(write)) {
        state.journal.fallBehind(); // `commit` tries again, and reports.
    }
    return changed;
}

std::optional<io::FileError> Workspace::commit() {
    m_isSharing = false;
    try {
        for (const std::size_t frame : std::views::keys(m_uncommitted)) {
            Journal& journal = held(frame).journal;
            if (!journal.isSound() && (isModified(frame) || !gestureName().isEmpty() || !journal.remove())) {
                rewriteJournal(frame);
            }
        }
        if (m_gesture) {
            m_gesture->finish();
        }
    } catch (const io::FileError& error) {
        return error;
    }
    m_gesture.reset();
    // Only now, or a kill would take these frames back without the others.
    for (const auto& [frame, before] : std::exchange(m_uncommitted, {})) {
        if (!isModified(frame)) {
            held(frame).journal.remove();
        }
    }
    return std::nullopt;
}

QByteArray Workspace::gestureName() {
    if (!m_gesture && (m_isSharing || m_uncommitted.size() > 1)) {
        m_gesture.emplace(journalFolder(m_stateFolder));
    }
    return m_gesture ? m_gesture->name() : QByteArray();
}

void Workspace::rewriteJournal(std::size_t frame) {
    const dataset::FrameRef& ref = m_dataset.frames.at(frame);
    const std::shared_ptr<const LoadedAnnotations> base = saved(frame);
    const std::shared_ptr<const annotate::Annotations> before = m_uncommitted.at(frame).get();
    held(frame).journal.start(m_stateFolder, ref,
                              {m_dataset.path, ref.path, before->truth.size(), base->stamp, base->fingerprint},
                              annotate::difference(base->annotations, *before),
                              annotate::difference(*before, *annotations(frame)), gestureName());
}

void Workspace::findLeftJournals() {
    const QDir folder(journalFolder(m_stateFolder));
    const QStringList names = folder.entryList({"*.logos-journal"}, QDir::Files, QDir::Name);
    for (std::size_t frame = 0; frame < m_dataset.frames.size() && !names.isEmpty(); ++frame) {
        for (const QString& name : names.filter(journalPrefix(m_dataset.frames[frame]))) {
            const QString path = folder.filePath(name);
            if (m_frames.contains(frame) && held(frame).journal.path() == path) {
                continue;
            }
            bool isSpent = false;
            succeeds([&] { isSpent = readLeftJournal(path, m_dataset.frames[frame]).isSpent(); });
            if (isSpent) {
                QFile::remove(path);
            } else {
                m_leftJournals[frame].push_back(path);
            }
        }
    }
    SharedGesture::tidy(folder.path());
}

std::vector<Recoverable> Workspace::recoverable() const {
    std::vector<Recoverable> offers;
    for (const auto& [frame, paths] : m_leftJournals) {
        Recoverable& offer = offers.emplace_back();
        offer.frame = frame;
        for (const QString& path : paths) {
            offer.lastEdit = QFileInfo(path).lastModified();
            try {
                const LeftJournal left = readLeftJournal(path, m_dataset.frames[frame]);
                offer.gestures += left.content.entries.size();
                offer.changedOnDisk = offer.changedOnDisk || left.changedOnDisk;
                offer.isDamaged = offer.isDamaged || left.content.isDamaged;
                offer.sharesGestures =
                    offer.sharesGestures || !std::ranges::all_of(left.content.entries, &QByteArray::isEmpty,
                                                                 &JournalContent::Entry::sharedGesture);
            } catch (const io::FileError& error) {
                offer.problem = error.message();
            }
        }
    }
    return offers;
}

annotate::Edit Workspace::restore(std::size_t frame) {
    if (!m_leftJournals.contains(frame)) {
        return {};
    }
    const std::shared_ptr<const annotate::Annotations> before = annotations(frame);
    annotate::Annotations restored = *before;
    for (const QString& path : m_leftJournals.at(frame)) {
        const auto [content, changedOnDisk] = readLeftJournal(path, m_dataset.frames[frame]);
        // Edits that were made on top of labels are only a part of the truth while those cannot be read.
        if (const LoadedAnnotations& base = held(frame).saved.outline();
            base.problem && (changedOnDisk || base.stamp != content.header.stamp)) {
            throw io::FileError(*base.problem);
        }
        if (content.header.points != restored.truth.size()) {
            io::failWrongLength(path, content.header.points, restored.truth.size());
        }
        if (!content.header.fingerprint.matches(held(frame).saved.outline().fingerprint)) {
            throw otherPointsError(path);
        }
        content.replay(restored);
    }
    // The old journals go only once the new one holds their edits, so each frame can be restored on its own.
    m_isSharing = false;
    annotate::Edit changed = change(frame, annotate::difference(*before, restored));
    if (!commit() && held(frame).journal.isSound() == isModified(frame)) {
        discardRecoverable(frame);
    }
    m_leftJournals.erase(frame);
    return changed;
}

void Workspace::discardRecoverable(std::size_t frame) {
    for (const QString& path : m_leftJournals[frame]) {
        discardJournal(path);
    }
    m_leftJournals.erase(frame);
}

} // namespace logos::store
