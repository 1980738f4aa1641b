#pragma once

#include "ui/document/carry.h"
#include "ui/document/segmenter.h"
#include "ui/document/suspect_walk.h"
#include "ui/document/tuner.h"

#include <QCoreApplication>

namespace logos::ui {

/// The watched values with the parts that change them. It has no widgets, and outlives any window.
class Document : public State {
public:
    Document();

    /// Whether anything is still being loaded or worked out.
    bool isBusy();

    Editor editor{*this};
    Segmenter segmenter{*this};
    Frames frames{*this, editor};
    Carry carry{*this, editor, frames};
    FrameAnalyser analyser{*this};
    FrameSummaries summaries{*this, editor, analyser};
    SuspectWalk suspectWalk{*this, editor, frames, analyser, summaries};
    Tuner tuner{*this, editor};
};

} // namespace logos::ui
