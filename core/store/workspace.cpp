#include "core/store/workspace.h"

#include "core/io/file.h"
#include "core/store/lock.h"
#include "core/store/save.h"
#include "core/store/viewpoints.h"
#include "core/store/workspace_parts.h"

#include <QDir>

#include <algorithm>
#include <utility>

namespace logos::store {
namespace {

/// What was read before a save had ended is older than its result.
LoadedAnnotations asOfNow(LoadedAnnotations saved) {
    saved.readAt = std::chrono::steady_clock::now();
    return saved;
}

LoadedAnnotations saveInCopy(const dataset::FrameRef& frame, const LoadedAnnotations& loaded,
                             const annotate::Annotations& now) {
    const auto plan = [&] { return planSave(frame, loaded, now, io::Overwrite::Yes); };
    if (!succeeds(plan)) {
        io::removeFile(frame.ownPath); // A newer release's file stays where it was, and must not block this way out.
    }
    const SavePlan chosen = plan();
    commitSave(frame, chosen);
    return asOfNow(chosen.result);
}

} // namespace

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
    if (entry) {
        entry->working = entry->working.get();
        entry->saved = entry->saved.get();
    }
    if (entry && entry->isRebasedBy(loaded) && entry->fits(loaded)) {
        rebase(frame, std::move(loaded));
        return true;
    }
    if (entry && entry->isNewerThan(loaded)) {
        LoadedAnnotations saved = entry->saved.outline();
        saved.classes = std::move(loaded.classes);
        entry->saved = std::move(saved);
        return true;
    }
    const bool isAsBefore = entry && entry->working.outline() == loaded.annotations && entry->fits(loaded);
    if (!isAsBefore) {
        if (entry) {
            entry->journal.remove();
            m_uncommitted.erase(frame);
        }
        entry = std::make_unique<Held>(EditedFrame{loaded.annotations, {}, false});
    }
    entry->saved = std::move(loaded);
    return isAsBefore;
}

void Workspace::rebase(std::size_t frame, LoadedAnnotations loaded) {
    Held& state = held(frame);
    if (const auto before = m_uncommitted.find(frame); before != m_uncommitted.end()) {
        before->second = EditedFrame{before->second, state.saved}.rebasedOn(loaded);
    }
    // An edit that agrees with the new labels no longer shows as a difference, so it has to be listed.
    std::vector<Row> agreeing = editedRows(state.saved.outline(), state.working.outline());
    state.working = state.rebasedOn(loaded);
    std::erase_if(agreeing,
                  [&](Row row) { return state.working.outline().truth[row] != loaded.annotations.truth[row]; });
    const std::vector<Row> listed = std::exchange(loaded.editedRows, {});
    std::ranges::set_union(listed, agreeing, std::back_inserter(loaded.editedRows));
    state.owesSave = state.owesSave || loaded.editedRows != listed;
    state.isModified = state.owesSave || state.working.outline() != loaded.annotations;
    state.saved = std::move(loaded);
    state.journal.fallBehind(); // Its lines count from the old labels.
    if (!state.isModified) {
        state.journal.remove();
    }
}

bool Workspace::fitsEdits(std::size_t frame, const LoadedAnnotations& loaded) const {
    return !m_frames.contains(frame) || !m_frames.at(frame)->isNewerThan(loaded) || m_frames.at(frame)->fits(loaded);
}

bool Workspace::holdsPoints(std::size_t frame, const Fingerprint& points) const {
    return m_frames.at(frame)->saved.outline().fingerprint.matches(points);
}

void Workspace::release(std::size_t frame) {
    if (m_frames.contains(frame) && held(frame).wasEdited) {
        held(frame).working = held(frame).working.packed();
        held(frame).saved = held(frame).saved.packed();
    } else {
        m_frames.erase(frame);
    }
    if (const auto before = m_uncommitted.find(frame); before != m_uncommitted.end()) {
        before->second = before->second.packed();
    }
}

Workspace::Held& Workspace::held(std::size_t frame) {
    return *m_frames.at(frame);
}

std::shared_ptr<const annotate::Annotations> Workspace::annotations(std::size_t frame) const {
    return m_frames.contains(frame) ? m_frames.at(frame)->working.get() : nullptr;
}

std::shared_ptr<const LoadedAnnotations> Workspace::saved(std::size_t frame) const {
    return m_frames.contains(frame) ? m_frames.at(frame)->saved.get() : nullptr;
}

const annotate::FrameNotes* Workspace::notes(std::size_t frame) const {
    return m_frames.contains(frame) ? &m_frames.at(frame)->working.outline().notes : nullptr;
}

EditedFrames Workspace::editedFrames() const {
    EditedFrames edited;
    for (const auto& [frame, state] : m_frames) {
        if (state->wasEdited) {
            edited.emplace(frame, *state);
        }
    }
    return edited;
}

bool Workspace::wasEdited(std::size_t frame) const {
    return m_frames.contains(frame) && m_frames.at(frame)->wasEdited;
}

bool Workspace::isModified(std::size_t frame) const {
    return m_frames.contains(frame) && m_frames.at(frame)->isModified;
}

std::vector<std::size_t> Workspace::modifiedFrames() const {
    std::vector<std::size_t> frames;
    for (const auto& [frame, state] : m_frames) {
        if (state->isModified) {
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
    SavePlan plan = planSave(ref, *saved(frame), *annotations(frame), overwrite);
    state.journal.markSaving(plan.result.stamp);
    try {
        commitSave(ref, plan);
    } catch (const io::SaveError&) {
        // Readers may see the new labels by now, and later edits must then count from those.
        succeeds([&] {
            if (readFrameFiles(ref) == plan.after) {
                state.saved = asOfNow(plan.result);
                state.owesSave = true;
                m_uncommitted.erase(frame);
            }
        });
        throw;
    }
    markSaved(frame, asOfNow(std::move(plan.result)));
}

void Workspace::markSaved(std::size_t frame, Packable<LoadedAnnotations> result) {
    Held& state = held(frame);
    state.saved = std::move(result);
    state.isModified = state.owesSave = false;
    state.journal.remove();
    m_uncommitted.erase(frame);
}

void Workspace::saveAs(const QString& folder, const CopyProgress& progress) {
    const QString root = QDir::cleanPath(QFileInfo(folder).absoluteFilePath());
    makeEmptyFolder(root);
    dataset::Dataset copy;
    std::unique_ptr<DatasetLock> lock;
    std::map<std::size_t, Packable<LoadedAnnotations>> results;
    try {
        copy = copyDataset(m_dataset, root, progress);
        io::asSaveStep([&] { copyViewpoints(m_dataset, copy, m_stateFolder); });
        lock = std::make_unique<DatasetLock>(copy, m_stateFolder);
        for (const std::size_t frame : modifiedFrames()) {
            results[frame] = Packable(saveInCopy(copy.frames[frame], *saved(frame), *annotations(frame))).packed();
        }
    } catch (...) {
        removeCopy(root);
        throw;
    }
    for (auto& [frame, result] : results) {
        markSaved(frame, std::move(result));
    }
    for (auto& [frame, state] : m_frames) {
        state->journal = {};
    }
    m_dataset = std::move(copy);
    m_lock = std::move(lock);
    m_lockError.reset();
    m_leftJournals.clear();
    m_uncommitted.clear();
}

void Workspace::discardUnsaved() {
    for (const std::size_t frame : modifiedFrames()) {
        held(frame).journal.remove();
        m_uncommitted.erase(frame);
        m_frames.erase(frame);
    }
}

} // namespace logos::store
