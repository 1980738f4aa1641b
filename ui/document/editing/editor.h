#pragma once

#include "core/batch/batch.h"
#include "core/store/workspace.h"
#include "ui/document/editing/gesture.h"
#include "ui/document/jobs/background.h"
#include "ui/document/state/state.h"

#include <set>

namespace logos::ui {

/// A job is put together on the window's thread, and meets its stop token on the worker.
inline batch::Job stoppedBy(batch::Job job, const std::stop_token& stop) {
    job.stop = stop;
    return job;
}

/// What closing does with unsaved edits. Kept ones stay in the journal, and are offered at the next opening.
enum class Unsaved : std::uint8_t { Keep, Discard };

/// The open dataset's labels: every edit passes through here, into the history and the journal.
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
    std::shared_ptr<const batch::FrameLoader> snapshot() const;
    QUndoGroup& history() { return m_history.group(); }

    /// Makes a frame the one that is edited. It must pass `Workspace::fitsEdits`.
    void enter(const LoadedFrame& loaded);
    /// The frame that was last entered; null before the first.
    const std::shared_ptr<const LoadedFrame>& entered() const { return m_entered; }
    /// `Workspace::fitsEdits`, which says so when the answer is no.
    bool checkFits(const LoadedFrame& loaded, Topic topic);
    /// Lets gestures reach a frame that fits, for as long as it is drawn.
    void hold(const LoadedFrame& loaded);

    /// True once the frames can be edited here.
    bool retryLock();
    /// Says why not, when it is not.
    bool checkEditable();
    /// One undo step on the shown frame.
    void apply(const annotate::Edit& edit, const QString& title);
    /// One undo step, in any frames. It can be undone from all that are drawn, too.
    void apply(const TitledEdit& step);
    /// Gives an ink to rows of what is drawn, which the limits have allowed.
    void label(std::span<const Row> rows, Ink ink, const QString& gesture);
    /// What `label` would do, with its title for the history. Says why when that is nothing.
    std::optional<TitledEdit> labelling(std::span<const Row> rows, Ink ink, const QString& gesture);
    /// Switches to colours in which the ink can be seen.
    void reveal(Ink ink);
    void takeAllFromLogos();
    void setStatus(annotate::Status status, const QString& title);
    void setHints(std::vector<Hint> hints, const QString& title);
    void revert();

    // These throw `SaveError`.
    void save(std::size_t index, io::Overwrite overwrite);
    void saveAs(const QString& folder, const store::CopyProgress& progress);

    /// Tells whether what was read some time ago can have been replaced from here.
    std::size_t saveCount() const { return m_saveCount; }

    /// Brings back what an earlier run left unsaved, as one undo step in each frame. Frames that were edited
    /// together share theirs. `then` gets the first of those frames.
    void restore(const std::function<void(std::size_t)>& then);
    void discardRecoverable();
    Background& work() { return m_work; }

signals:
    /// Another dataset, or none, or the copy that Save As made.
    void datasetChanged();
    /// A frame's annotations changed, or were saved.
    void frameTouched(std::size_t index);

private:
    void perform(const Gesture& gesture);
    void publish(const Gesture& gesture);
    void releaseUnseen();

    State& m_state;
    std::unique_ptr<store::Workspace> m_workspace;
    std::size_t m_saveCount = 0;
    std::map<std::size_t, std::size_t> m_savedAt; ///< By frame, the count after its last save.
    std::shared_ptr<const LoadedFrame> m_entered;
    std::set<std::size_t> m_held;
    History m_history;
    Background m_work;
};

} // namespace logos::ui
