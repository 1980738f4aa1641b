#pragma once

#include "core/annotate/carry.h"
#include "ui/document/editing/proposal.h"
#include "ui/document/frames/frames.h"

namespace logos::ui {

struct CarriedAlong;

/// Takes the shown frame's corrections to other frames, as a preview that the user applies or cancels.
class Carry : public QObject {
    Q_OBJECT

public:
    Carry(State& state, Editor& editor, Frames& frames, Proposal& proposal);

    void propose();
    /// To all frames of the drive that see the corrected places.
    void proposeAlong();

    Background& work() { return m_work; }
    bool isBusy() const { return m_work.isBusy(); }

private:
    void compute(const Shown& source);
    void offer(const annotate::CarryProposal& proposal);
    void offerAlong(CarriedAlong carried);
    void showTruth();

    State& m_state;
    Editor& m_editor;
    Frames& m_frames;
    Proposal& m_proposal;
    Background m_work;
};

} // namespace logos::ui
