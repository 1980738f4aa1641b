#pragma once

#include "ui/document/editing/editor.h"

namespace logos::ui {

/// Turns what the user does to the drawn points and the shown frame into edits.
class Labeller : public QObject {
    Q_OBJECT

public:
    Labeller(State& state, Editor& editor) : m_state(state), m_editor(editor) {}

    /// Gives an ink to as much of a selection as the limits allow, and says what they held back.
    void label(const Selection& selection, Ink ink, const QString& tool);
    /// What `label` would do. Says why when that is nothing.
    std::optional<Gesture> gestureOf(const Selection& selection, Ink ink, const QString& tool);
    /// Switches to colours in which the ink can be seen.
    void reveal(Ink ink);

    /// What the user has labelled in the frame stays, unless they then say otherwise.
    void takeAllFromLogos();
    void setStatus(annotate::Status status, const QString& title);
    void setHints(std::vector<Hint> hints, const QString& title);

private:
    State& m_state;
    Editor& m_editor;
};

} // namespace logos::ui
