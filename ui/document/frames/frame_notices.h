#pragma once

#include "ui/document/editing/labeller.h"
#include "ui/document/frames/frames.h"

namespace logos::ui {

/// Tells the user what was noticed while a frame was read, and offers the ways to put it right.
class FrameNotices : public QObject {
    Q_OBJECT

public:
    FrameNotices(State& state, Editor& editor, Labeller& labeller, Frames& frames);

private:
    void tellOfLabels(const LoadedFrame& loaded);
    void explainKeptLabels(const LoadedFrame& loaded);
    void tellOfPlacement(const LoadedFrame& loaded);

    State& m_state;
    Editor& m_editor;
    Labeller& m_labeller;
    Frames& m_frames;
    QStringList m_dismissedCauses; ///< A warning that every frame has need not be dismissed for each.
};

} // namespace logos::ui
