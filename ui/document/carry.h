#pragma once

#include "core/annotate/carry.h"
#include "ui/document/frames.h"

namespace logos::ui {

/// Takes the shown frame's corrections to the next frame, as a preview that the user applies or cancels.
class Carry : public QObject {
    Q_OBJECT

public:
    Carry(State& state, Editor& editor, Frames& frames);

    void propose();
    bool isPending() const { return m_edit.has_value(); }
    void accept();
    void cancel();
    bool isBusy() const { return m_work.isBusy(); }

private:
    void compute(const Shown& source);
    void offer(const annotate::CarryProposal& proposal);

    State& m_state;
    Editor& m_editor;
    Frames& m_frames;
    std::shared_ptr<const annotate::Annotations>
        m_target; ///< What the proposal was made for; it lapses when they change.
    std::optional<annotate::Edit> m_edit;
    Background m_work;
};

} // namespace logos::ui
