#pragma once

#include "core/io/save_error.h"
#include "core/store/copy.h"
#include "core/store/edited_frame.h"
#include "core/store/recovery.h"
#include "core/store/shared_gesture.h"

#include <map>
#include <memory>

namespace logos::store {

class DatasetLock;

/// The working annotations of one open dataset: it journals edits, saves them and recovers them after a kill.
///
/// Frames are indices into `dataset().frames`. Use it from one thread at a time. Ending it keeps the journals of
/// unsaved frames, so that only `discardUnsaved` and `discardRecoverable` ever give work up.
class Workspace {
public:
    /// Takes the dataset's lock and completes any save that was cut short. Writes nothing else into the dataset.
    explicit Workspace(dataset::Dataset dataset, QString stateFolder = defaultStateFolder());
    ~Workspace();

    const dataset::Dataset& dataset() const { return m_dataset; }

    /// A line for the user while another Studio has some of these frames open. Until `retryLock` succeeds nothing
    /// can be recovered or saved in place, and the window should not offer to edit.
    const std::optional<io::SaveError>& lockError() const { return m_lockError; }
    bool retryLock();
    /// Looks afresh, without taking the lock.
    bool isLockedElsewhere() const;

    /// Hands over what `loadAnnotations` gave, which must pass `fitsEdits`. Edits stand, also under another scheme.
    /// False when the frame was another before, so that its undo history no longer applies.
    bool adopt(std::size_t frame, LoadedAnnotations loaded);
    /// False when the frame has unsaved edits to other points than those that were loaded.
    bool fitsEdits(std::size_t frame, const LoadedAnnotations& loaded) const;
    /// Whether a held frame was read from these points.
    bool holdsPoints(std::size_t frame, const Fingerprint& points) const;
    /// For a frame out of sight. One that has been edited is packed, since undo may come back to it; any other is
    /// freed.
    void release(std::size_t frame);

    /// A snapshot that never changes, fit to hand to another thread; null unless the frame is held.
    std::shared_ptr<const annotate::Annotations> annotations(std::size_t frame) const;
    /// The frame as last read or saved; null unless it is held.
    std::shared_ptr<const LoadedAnnotations> saved(std::size_t frame) const;
    /// Null unless it is held.
    const annotate::FrameNotes* notes(std::size_t frame) const;
    /// All that have been edited, saved since or not. For work on another thread.
    EditedFrames editedFrames() const;

    /// After a kill, the changes from here to `commit` are recovered in all their frames or in none.
    void beginSharedGesture() { m_isSharing = true; }
    /// Applies an edit to a held frame, and returns what that changed. `commit` must follow.
    annotate::Edit change(std::size_t frame, const annotate::Edit& edit);
    /// Makes sure that the journals hold every change. If they cannot, the changes still stand, the error is returned
    /// for the user, and the next call tries again. Until one succeeds, a kill recovers none of them.
    [[nodiscard]] std::optional<io::FileError> commit();

    /// Also if that has been saved or undone since.
    bool wasEdited(std::size_t frame) const;
    bool isModified(std::size_t frame) const;
    std::vector<std::size_t> modifiedFrames() const;

    /// Saves one frame if it is modified. Throws `SaveError`, after which its edits and their journal remain.
    void save(std::size_t frame, io::Overwrite overwrite = io::Overwrite::No);

    /// Copies the dataset with every edit into a new or empty folder. `dataset()` is then that copy, with the same
    /// indices. Throws `SaveError`, after which the folder is empty again and nothing has changed.
    void saveAs(const QString& folder, const CopyProgress& progress = {});

    /// For closing without saving: forgets every modified frame.
    void discardUnsaved();

    /// What an earlier Studio left unsaved in these frames. It stays on offer until restored or discarded.
    std::vector<Recoverable> recoverable() const;
    /// Applies a held frame's recoverable edits and returns them as one step for the undo history. Throws
    /// `FileError` when they do not fit the cloud or its labels cannot be read, and then keeps them.
    annotate::Edit restore(std::size_t frame);
    void discardRecoverable(std::size_t frame);

private:
    struct Held;

    Held& held(std::size_t frame);
    void rebase(std::size_t frame, LoadedAnnotations loaded);
    void markSaved(std::size_t frame, Packable<LoadedAnnotations> result);
    /// The name that ties the uncommitted lines together; empty while they are one frame's. Throws `FileError`.
    QByteArray gestureName();
    void rewriteJournal(std::size_t frame);
    void findLeftJournals();

    dataset::Dataset m_dataset;
    QString m_stateFolder;
    std::unique_ptr<DatasetLock> m_lock;
    std::optional<io::SaveError> m_lockError;
    std::map<std::size_t, std::unique_ptr<Held>> m_frames;
    std::map<std::size_t, std::vector<QString>> m_leftJournals; ///< Oldest first.
    /// The frames with uncommitted changes, each as it was before them.
    std::map<std::size_t, Packable<annotate::Annotations>> m_uncommitted;
    std::optional<SharedGesture> m_gesture;
    bool m_isSharing = false;
};

} // namespace logos::store
