#pragma once

#include "ui/document/editing/proposal.h"
#include "ui/document/frames/frames.h"

namespace logos::ui {

/// Takes the shown frame's corrections to other frames, as a preview that the user applies or cancels.
class Carry : public QObject {
    Q_OBJECT

public:
    Carry(State& state, Editor& editor, Frames& frames, Proposal& proposal);

    /// Steps to the next frame, and carries them there.
    void propose();
    /// To all frames of the drive that see the corrected places.
    void proposeAlong();

private:
    struct Carried;

    void start(const DriveAccess& source, drive::FrameRange reach);
    void offer(Carried carried, bool isFromShown);

    State& m_state;
    Editor& m_editor;
    Frames& m_frames;
    Proposal& m_proposal;
    Background m_work{m_state.jobs, Lane::Frame, Topic::Proposal};
};

} // namespace logos::ui
