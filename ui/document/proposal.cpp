#include "ui/document/proposal.h"

namespace logos::ui {

Proposal::Proposal(State& state, Editor& editor) : m_state(state), m_editor(editor) {
    connect(&state.preview, &Notifier::changed, this, [this] {
        if (m_step && *m_state.preview != m_step->edit.rows) {
            cancel(); // A stroke has taken over the preview, and nothing is applied unseen.
        }
    });
    connect(&state.shown, &Notifier::changed, this, [this] {
        if (m_state.shown->annotations != m_target) {
            cancel();
        }
    });
}

void Proposal::offer(TitledEdit step, const QString& text) {
    cancel();
    m_target = m_state.shown->annotations;
    m_step = std::move(step);
    m_state.preview.set(m_step->edit.rows);
    const auto drop = [this] { cancel(); };
    m_state.notices.post(
        Topic::Proposal,
        {text, {{tr("Apply (Enter)"), [this] { accept(); }}, {tr("Cancel (Esc)"), drop}}, false, drop});
}

void Proposal::accept() {
    if (const std::optional<TitledEdit> step = m_step) {
        cancel();
        m_editor.apply(step->edit, step->title);
    }
}

void Proposal::cancel() {
    m_target.reset();
    m_state.notices.clear(Topic::Proposal);
    if (std::exchange(m_step, std::nullopt)) {
        m_state.preview.set({});
    }
}

} // namespace logos::ui

#include "moc_proposal.cpp"
