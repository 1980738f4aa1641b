#pragma once

#include "core/annotate/carry.h"
#include "ui/document/frames.h"
#include "ui/document/proposal.h"

namespace logos::ui {

/// Takes the shown frame's corrections to the next frame, as a preview that the user applies or cancels.
class Carry : public QObject {
    Q_OBJECT

public:
    Carry(State& state, Editor& editor, Frames& frames, Proposal& proposal);

    void propose();

    bool isBusy() const { return m_work.isBusy(); }

private:
    void compute(const Shown& source);
    void offer(const annotate::CarryProposal& proposal);

    State& m_state;
    Editor& m_editor;
    Frames& m_frames;
    Proposal& m_proposal;
    Background m_work;
};

} // namespace logos::ui
