#pragma once

#include "ui/document/editor.h"

namespace logos::ui {

/// An edit that is drawn as if made, until the user applies or cancels it.
class Proposal : public QObject {
    Q_OBJECT

public:
    Proposal(State& state, Editor& editor);

    /// `text` says what would happen. It lapses when the frame, its labels or the preview change.
    void offer(TitledEdit step, const QString& text);
    bool isPending() const { return m_step.has_value(); }
    void accept();
    void cancel();

private:
    State& m_state;
    Editor& m_editor;
    std::shared_ptr<const annotate::Annotations> m_target;
    std::optional<TitledEdit> m_step;
};

} // namespace logos::ui
