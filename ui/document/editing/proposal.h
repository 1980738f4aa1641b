#pragma once

#include "ui/document/editing/editor.h"

namespace logos::ui {

/// An edit that is drawn as if made, until the user applies or cancels it.
class Proposal : public QObject {
    Q_OBJECT

public:
    Proposal(State& state, Editor& editor);

    /// `text` says what would happen. It lapses when the frame, any labels or the preview change.
    void offer(Gesture step, const QString& text);
    bool isPending() const { return m_step.has_value(); }
    void accept();
    void cancel();

private:
    /// False once a frame that the user saw it in has left the view.
    bool isInReach(const Gesture& step) const;
    void showPreview();

    State& m_state;
    Editor& m_editor;
    std::shared_ptr<const annotate::Annotations> m_target;
    std::optional<Gesture> m_step;
    std::vector<PreviewDot> m_preview;
    std::weak_ptr<const Frame> m_drawn; ///< What the rows of the preview are of.
};

} // namespace logos::ui
