#pragma once

#include "ui/document/editing/carry.h"
#include "ui/document/frames/frame_notices.h"
#include "ui/document/frames/merger.h"
#include "ui/document/frames/segmenter.h"
#include "ui/document/jobs/command_queue.h"
#include "ui/document/review/drive_walk.h"
#include "ui/document/review/suspect_walk.h"
#include "ui/document/review/tuner.h"

#include <QCoreApplication>

namespace logos::ui {

/// The watched values with the parts that change them. It has no widgets, and outlives any window.
class Document : public State {
public:
    Document();

    Editor editor{*this};
    Labeller labeller{*this, editor};
    Frames frames{*this, editor};
    Merger merger{*this, editor, frames};
    Segmenter segmenter{*this};
    FrameNotices frameNotices{*this, editor, labeller, frames};
    Proposal proposal{*this, editor};
    Carry carry{*this, editor, frames, proposal};
    FrameAnalyser analyser{*this};
    FrameSummaries summaries{*this, editor, analyser};
    SuspectWalk suspectWalk{*this, editor, frames, analyser, summaries};
    DriveWalk driveWalk{*this, editor, labeller, frames};
    Tuner tuner{*this, editor};
    CommandQueue queue{[this](Waits waits) { return isReady(waits); }};

    /// Set by the window: draws what the view has come to rest on, or says that it has not.
    std::function<bool()> showNow;

    /// Gives up the commands that wait, and says so. False when there are none.
    bool dropWaitingCommands();

private:
    bool isReady(Waits waits);

    QTimer m_scanPatience;
};

} // namespace logos::ui
