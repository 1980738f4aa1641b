#pragma once

#include "ui/document/editing/editor.h"
#include "ui/document/frames/frame_cache.h"

#include <QTimer>

namespace logos::ui {

/// Opens datasets and steps through their frames, loading off the window's thread and one frame ahead.
/// Whatever fails to load leaves the open frame as it is.
class Frames : public QObject {
    Q_OBJECT

public:
    Frames(State& state, Editor& editor);

    void open(const QString& path, const dataset::LoadOptions& options = {});
    /// Simulates the sample on first use.
    void openSample(const dataset::LoadOptions& options = {});
    void close(Unsaved unsaved = Unsaved::Keep);
    /// `ask` is called once a new dataset has loaded, and may keep the old one by answering false.
    void setGuard(std::function<bool()> ask) { m_mayLeave = std::move(ask); }

    /// `then` is called once the frame is on screen, unless another is asked for first.
    void show(std::size_t index, std::function<void()> then = {});
    void step(int direction);
    /// Reads the frame again in another way; edits stay.
    void reload(const dataset::LoadOptions& options);
    /// Brings back what an earlier run left unsaved, and shows the first of those frames.
    void restoreEdits();

    /// Stops playback and stepping, so that nothing changes under a dialog. A dataset that is being opened waits for
    /// it.
    void settle();

    Watched<bool> playing;
    /// Playback waits while this holds.
    std::function<bool()> isPictureOnItsWay = [] { return false; };
    /// The scheme for a dataset that is opened with none named.
    std::function<dataset::LabelScheme(const QString& path)> schemeFor;
    Background& work() { return m_loader; }

    // A dataset must be open.
    const drive::Drives& drives() const { return *m_drives; }
    DriveAccess driveAccess();

signals:
    void opened(const QString& path);
    void failed(const QString& message);
    /// Follows `failed` when the recording would open with one of these topics.
    void topicNeeded(const QString& path, const logos::dataset::LoadOptions& options,
                     const std::vector<logos::io::ros::Topic>& topics);
    /// `loaded` is on screen. `isNewScheme` when it was read again to give its labels another meaning.
    void presented(const logos::ui::LoadedFrame& loaded, bool isNewScheme);
    void frameFailed(std::size_t index, const QString& message);

private:
    struct Opened;

    dataset::LoadOptions withScheme(const QString& path, dataset::LoadOptions options) const;
    void startOpening(std::function<QString(const std::stop_token&)> locate, const dataset::LoadOptions& options);
    void finishOpening(Opened opened, const dataset::LoadOptions& options);
    void load(Background& thread, std::size_t index, const dataset::LoadOptions& options,
              const std::function<void(LoadedFrame)>& done, const Background::Failed& failed);
    void renewCache(bool keepsShown);
    void present(const SharedFrame& loaded, bool isNewScheme = false);

    void retryLock();
    void prefetch();
    void advancePlayback();
    void report(const QString& message);
    std::optional<std::size_t> neighbour(int direction) const;

    State& m_state;
    Editor& m_editor;
    std::function<bool()> m_mayLeave;
    std::size_t m_wanted = 0; ///< Stepping goes on from here, so that a bad frame is no barrier.
    int m_direction = 1;
    std::shared_ptr<FrameCache> m_cache;
    std::optional<drive::Drives> m_drives;
    SharedFrame m_entered;
    SharedFrame m_ahead;

    QTimer m_playback;
    QTimer m_lockWatch;   ///< Runs while another Studio has the frames open.
    QTimer m_dialogWatch; ///< Runs while a dataset has loaded behind a dialog.
    Background m_opener{m_state.jobs, Lane::Picture};
    Background m_loader{m_state.jobs, Lane::Frame};
    Background m_prefetcher{m_state.jobs, Lane::Aside};
};

} // namespace logos::ui
