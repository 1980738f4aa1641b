#pragma once

#include "core/batch/batch.h"
#include "core/store/workspace.h"
#include "ui/document/background.h"
#include "ui/document/state.h"

#include <QUndoGroup>

namespace logos::ui {

/// A job is put together on the window's thread, and meets its stop token on the worker.
inline batch::Job stoppedBy(batch::Job job, const std::stop_token& stop) {
    job.stop = stop;
    return job;
}

/// What closing does with unsaved edits. Kept ones stay in the journal, and are offered at the next opening.
enum class Unsaved : std::uint8_t { Keep, Discard };

struct TitledEdit {
    annotate::Edit edit;
    QString title;
};

/// The open dataset's labels: every edit passes through here, onto its frame's undo stack and into the journal.
/// Each frame has a stack of its own, so that undo never changes a frame that is out of sight.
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
    QUndoGroup& history() { return m_history; }

    /// Makes a frame the one that is edited. It must pass `Workspace::fitsEdits`.
    void enter(std::size_t index, store::LoadedAnnotations loaded);

    /// True once the frames can be edited here.
    bool retryLock();
    /// Says why not, when it is not.
    bool checkEditable();
    /// One undo step on the shown frame.
    void apply(const annotate::Edit& edit, const QString& title);
    /// Gives an ink to rows that the limits have allowed.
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

    /// Brings back what an earlier run left unsaved, as one undo step in each frame. `then` gets the first
    /// of those frames.
    void restore(const std::function<void(std::size_t)>& then);
    void discardRecoverable();
    Background& work() { return m_work; }

signals:
    /// Another dataset, or none, or the copy that Save As made.
    void datasetChanged();
    /// A frame's annotations changed, or were saved.
    void frameTouched(std::size_t index);

private:
    class Step;

    void perform(std::size_t index, const annotate::Edit& edit);
    void publish(std::size_t index);
    QUndoStack& stackOf(std::size_t index);

    State& m_state;
    std::unique_ptr<store::Workspace> m_workspace;
    std::size_t m_saveCount = 0;
    QUndoGroup m_history;
    std::map<std::size_t, std::unique_ptr<QUndoStack>> m_stacks;
    Background m_work;
};

} // namespace logos::ui
