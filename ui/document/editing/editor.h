#pragma once

#include "core/store/workspace.h"
#include "ui/document/editing/gesture.h"
#include "ui/document/editing/history.h"
#include "ui/document/jobs/background.h"
#include "ui/document/state/state.h"

#include <set>

namespace logos::ui {

/// What closing does with unsaved edits. Kept ones stay in the journal, and are offered at the next opening.
enum class Unsaved : std::uint8_t { Keep, Discard };

/// The open dataset's labels: every edit passes through here, into the history and the journal.
///
/// A gesture through many frames is written between the window's events. Whatever edits, saves or
/// exports labels meanwhile finishes it first.
class Editor : public QObject {
    Q_OBJECT

public:
    explicit Editor(State& state);
    ~Editor() override;

    /// Nothing may be open.
    void open(dataset::Dataset dataset);
    void close(Unsaved unsaved);
    bool isOpen() const { return m_workspace != nullptr; }
    /// For reading; it must be open.
    const store::Workspace& workspace() const { return *m_workspace; }
    const dataset::Dataset& dataset() const { return m_workspace->dataset(); }
    /// The dataset with its unsaved edits, for work on another thread.
    std::shared_ptr<const batch::DatasetLoader> snapshot();
    /// It may hold only a part of the gesture that is being written.
    std::shared_ptr<const batch::DatasetLoader> snapshotAsItIs() const;
    void finishWriting() { m_writing.finishSteps(); }

    /// Makes a frame the one that is edited. It must pass `Workspace::fitsEdits`.
    void enter(std::size_t index, const store::LoadedAnnotations& read);
    /// Lets gestures reach such a frame, for as long as it is drawn.
    void hold(std::size_t index, const store::LoadedAnnotations& read);
    /// Why a frame does not pass.
    QString misfit(std::size_t index) const;

    /// True once the frames can be edited here.
    bool retryLock();
    /// One undo step, in any frames. It can be undone from all that are drawn, too.
    void apply(const Gesture& gesture);
    /// One undo step on the shown frame.
    void apply(annotate::Edit edit, const QString& title);
    const History& history() const { return m_history; }
    /// Undoes steps of the shown frame for a negative count, and redoes them for a positive one.
    void travel(int steps);
    void revert();
    /// After a change in how frames are read, so that what is saved is what would be shown.
    void rereadModified();

    // These throw `SaveError`.
    void save(std::size_t index, io::Overwrite overwrite);
    void saveAs(const QString& folder, const store::CopyProgress& progress);
    /// What was read before this may have been replaced from here.
    std::chrono::steady_clock::time_point savedAt() const { return m_savedAt; }

    /// Brings back what an earlier run left unsaved, as one undo step in each frame. Frames that were edited
    /// together share theirs. `then` gets the first of those frames.
    void restore(const std::function<void(std::size_t)>& then);
    void discardRecoverable();

signals:
    /// Another dataset, or none, or the copy that Save As made.
    void datasetChanged();
    /// Once for each gesture, undo or redo.
    void labelsChanged(const std::vector<std::size_t>& frames);
    void saved(std::size_t index);

private:
    /// Whether Esc reaches a gesture while it is written. What takes a stopped one back must run to its end.
    enum class Stoppable : std::uint8_t { No, Yes };

    /// Says why not, when it is not.
    bool checkEditable();
    bool isInView(std::size_t index) const;
    void adopt(std::size_t index, const store::LoadedAnnotations& read);
    void releaseUnseen();

    /// Calls `change` for each of the frames, as one gesture in the journals, and then `done`. Esc skips the rest.
    void perform(const std::vector<std::size_t>& frames, const QString& title, Stoppable stoppable,
                 std::function<void(std::size_t place)> change, std::function<void()> done);
    /// Brings the frames of a step into line with the history.
    void catchUp(const History::SharedStep& step, Stoppable stoppable);
    void commit();
    void report(const Gesture& gesture);
    /// Reads the labels of the frames afresh, and adopts them. `each` follows for each that could be read.
    void reread(const std::vector<std::size_t>& frames, Topic topic, const std::function<void(std::size_t)>& each,
                const std::function<void()>& done);

    State& m_state;
    std::unique_ptr<store::Workspace> m_workspace;
    std::chrono::steady_clock::time_point m_savedAt;
    std::size_t m_entered = 0;
    std::set<std::size_t> m_held;
    History m_history;
    bool m_isGivenUp = false; ///< The user has stopped the gesture that is being written.
    QTimer m_journalRetry;
    Background m_reading{m_state.jobs, Lane::Frame};
    Background m_writing{m_state.jobs, Lane::Frame};
};

} // namespace logos::ui
