#include "core/store/workspace.h"

#include "core/io/file.h"
#include "core/io/label_count.h"
#include "core/language/text.h"
#include "core/store/journal.h"
#include "core/store/lock.h"
#include "core/store/own_file.h"
#include "core/store/save.h"

#include <QDir>

#include <algorithm>

namespace logos::store {
namespace {

/// For tidying up, where a failure loses nothing and the next open tries again.
template <typename Step>
bool succeeds(const Step& step) {
    try {
        step();
        return true;
    } catch (const io::FileError&) {
        return false;
    }
}

LoadedAnnotations saveInCopy(const dataset::FrameRef& frame, const LoadedAnnotations& loaded,
                             const annotate::Annotations& now) {
    const auto plan = [&] { return planSave(frame, loaded, now, io::Overwrite::Yes); };
    if (!succeeds(plan)) {
        io::removeFile(frame.ownPath); // A newer release's file stays where it was, and must not block this way out.
    }
    const SavePlan chosen = plan();
    commitSave(frame, chosen);
    return chosen.result;
}

} // namespace

struct Workspace::Held {
    LoadedAnnotations saved;
    std::shared_ptr<const annotate::Annotations> working;
    Journal journal;
    bool wasEdited = false;
    bool differs = false;
    bool isHalfSaved = false; ///< A save failed past the point of no return, and saving again completes it.

    bool isModified() const { return differs || isHalfSaved; }

    void markSaved(LoadedAnnotations result) {
        saved = std::move(result);
        differs = false;
        isHalfSaved = false;
        journal.remove();
    }
};

Workspace::Workspace(dataset::Dataset dataset, QString stateFolder)
    : m_dataset(std::move(dataset)), m_stateFolder(std::move(stateFolder)) {
    retryLock();
}

Workspace::~Workspace() = default;

bool Workspace::retryLock() {
    if (m_lock) {
        return true;
    }
    try {
        m_lock = std::make_unique<DatasetLock>(m_dataset, m_stateFolder);
    } catch (const io::SaveError& error) {
        m_lockError = error;
        return false;
    }
    m_lockError.reset();
    for (const dataset::FrameRef& frame : m_dataset.frames) {
        succeeds([&] { finishInterruptedSave(frame); });
    }
    findLeftJournals();
    return true;
}

bool Workspace::isLockedElsewhere() const {
    const QSet<QString> locked = m_lock ? QSet<QString>() : lockedFrames(m_stateFolder);
    return std::ranges::any_of(m_dataset.frames, [&](const dataset::FrameRef& frame) {
        return !locked.isEmpty() && locked.contains(frameIdentity(frame));
    });
}

bool Workspace::adopt(std::size_t frame, LoadedAnnotations loaded) {
    std::unique_ptr<Held>& entry = m_frames[frame];
    if (entry && entry->isModified()) {
        entry->saved.classes = std::move(loaded.classes);
        return true;
    }
    const bool isAsBefore =
        entry && entry->saved.annotations == loaded.annotations && entry->saved.fingerprint.matches(loaded.fingerprint);
    if (!isAsBefore) {
        if (entry) {
            entry->journal.remove();
        }
        entry = std::make_unique<Held>();
        entry->working = std::make_shared<const annotate::Annotations>(loaded.annotations);
    }
    entry->saved = std::move(loaded);
    return isAsBefore;
}

bool Workspace::fitsEdits(std::size_t frame, const LoadedAnnotations& loaded) const {
    return !isModified(frame) || (annotations(frame)->truth.size() == loaded.annotations.truth.size() &&
                                  saved(frame)->fingerprint.matches(loaded.fingerprint));
}

void Workspace::release(std::size_t frame) {
    if (m_frames.contains(frame) && !held(frame).wasEdited) {
        m_frames.erase(frame);
    }
}

void Workspace::forget(std::size_t frame) {
    if (m_frames.contains(frame)) {
        held(frame).journal.remove();
        m_frames.erase(frame);
    }
}

Workspace::Held& Workspace::held(std::size_t frame) {
    return *m_frames.at(frame);
}

std::shared_ptr<const annotate::Annotations> Workspace::annotations(std::size_t frame) const {
    return m_frames.contains(frame) ? m_frames.at(frame)->working : nullptr;
}

const LoadedAnnotations* Workspace::saved(std::size_t frame) const {
    return m_frames.contains(frame) ? &m_frames.at(frame)->saved : nullptr;
}

std::optional<io::FileError> Workspace::apply(std::size_t frame, const annotate::Edit& edit) {
    Held& state = held(frame);
    annotate::Annotations next = *state.working;
    edit.applyTo(next);
    for (const Row row : state.saved.invalidRows) {
        next.truth[row] = Truth::Unlabelled;
    }
    const annotate::Edit change = annotate::difference(*state.working, next);
    if (change.isEmpty()) {
        return std::nullopt;
    }
    state.differs = next != state.saved.annotations;
    state.working = std::make_shared<const annotate::Annotations>(std::move(next));
    state.wasEdited = true;
    return record(frame, change);
}

std::optional<io::FileError> Workspace::record(std::size_t frame, const annotate::Edit& edit) {
    Held& state = held(frame);
    if ((!state.isModified() && state.journal.remove()) || state.journal.append(edit)) {
        return std::nullopt;
    }
    const dataset::FrameRef& ref = m_dataset.frames.at(frame);
    try {
        state.journal.start(
            m_stateFolder, ref,
            {m_dataset.path, ref.path, state.working->truth.size(), state.saved.stamp, state.saved.fingerprint},
            annotate::difference(state.saved.annotations, *state.working));
    } catch (const io::FileError& error) {
        return error;
    }
    return std::nullopt;
}

bool Workspace::isModified(std::size_t frame) const {
    return m_frames.contains(frame) && m_frames.at(frame)->isModified();
}

std::vector<std::size_t> Workspace::modifiedFrames() const {
    std::vector<std::size_t> frames;
    for (const auto& [frame, state] : m_frames) {
        if (state->isModified()) {
            frames.push_back(frame);
        }
    }
    return frames;
}

void Workspace::save(std::size_t frame, io::Overwrite overwrite) {
    if (!isModified(frame)) {
        return;
    }
    if (!retryLock()) {
        throw io::SaveError(*m_lockError);
    }
    Held& state = held(frame);
    const dataset::FrameRef& ref = m_dataset.frames.at(frame);
    SavePlan plan = planSave(ref, state.saved, *state.working, overwrite);
    state.journal.markSaving(plan.result.stamp);
    try {
        commitSave(ref, plan);
    } catch (const io::SaveError&) {
        // Readers may see the new labels by now, and later edits must then count from those.
        succeeds([&] {
            if (readFrameFiles(ref) == plan.after) {
                state.saved = plan.result;
                state.differs = false;
                state.isHalfSaved = true;
            }
        });
        throw;
    }
    state.markSaved(std::move(plan.result));
}

void Workspace::saveAs(const QString& folder, const CopyProgress& progress) {
    const QString root = QDir::cleanPath(QFileInfo(folder).absoluteFilePath());
    makeEmptyFolder(root);
    dataset::Dataset copy;
    std::unique_ptr<DatasetLock> lock;
    std::map<std::size_t, LoadedAnnotations> results;
    try {
        copy = copyDataset(m_dataset, root, progress);
        lock = std::make_unique<DatasetLock>(copy, m_stateFolder);
        for (const std::size_t frame : modifiedFrames()) {
            results[frame] = saveInCopy(copy.frames[frame], held(frame).saved, *held(frame).working);
        }
    } catch (...) {
        removeCopy(root);
        throw;
    }
    for (auto& [frame, result] : results) {
        held(frame).markSaved(std::move(result));
    }
    for (auto& [frame, state] : m_frames) {
        state->journal = {};
    }
    m_dataset = std::move(copy);
    m_lock = std::move(lock);
    m_lockError.reset();
    m_leftJournals.clear();
}

void Workspace::discardUnsaved() {
    for (const std::size_t frame : modifiedFrames()) {
        forget(frame);
    }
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
    const std::shared_ptr<const annotate::Annotations> before = held(frame).working;
    annotate::Annotations restored = *before;
    for (const QString& path : m_leftJournals.at(frame)) {
        const auto [content, changedOnDisk] = readLeftJournal(path, m_dataset.frames[frame]);
        // Edits that were made on top of labels are only a part of the truth while those cannot be read.
        if (const LoadedAnnotations& base = held(frame).saved;
            base.problem && (changedOnDisk || base.stamp != content.header.stamp)) {
            throw io::FileError(*base.problem);
        }
        if (content.header.points != restored.truth.size()) {
            io::failWrongLength(path, content.header.points, restored.truth.size());
        }
        if (!content.header.fingerprint.matches(held(frame).saved.fingerprint)) {
            throw otherPointsError(path);
        }
        content.replay(restored);
    }
    // The old journals go only once the new one holds their edits.
    if (!apply(frame, annotate::difference(*before, restored)) && held(frame).journal.isSound() == isModified(frame)) {
        discardRecoverable(frame);
    }
    m_leftJournals.erase(frame);
    return annotate::difference(*before, *held(frame).working);
}

void Workspace::discardRecoverable(std::size_t frame) {
    for (const QString& path : m_leftJournals[frame]) {
        discardJournal(path);
    }
    m_leftJournals.erase(frame);
}

} // namespace logos::store
