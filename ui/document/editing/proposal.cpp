#include "ui/document/editing/proposal.h"

namespace logos::ui {

Proposal::Proposal(State& state, Editor& editor) : m_state(state), m_editor(editor) {
    connect(&state.preview, &Notifier::changed, this, [this] {
        if (m_step && m_drawn.lock() == m_state.drawn->frame && *m_state.preview != m_preview) {
            cancel(); // A stroke has taken over the preview, and nothing is applied unseen.
        }
    });
    connect(&editor, &Editor::labelsChanged, this, &Proposal::cancel);
    connect(&state.loadOptions, &Notifier::changed, this, &Proposal::cancel);
    connect(&state.drawn, &Notifier::changed, this, [this] {
        if (std::exchange(m_target, m_state.shown->annotations) != m_state.shown->annotations ||
            (m_step && !isInReach(*m_step))) {
            cancel();
        } else if (m_step && m_drawn.lock() != m_state.drawn->frame) {
            showPreview(); // The same frame, among other neighbours.
        }
    });
}

void Proposal::offer(Gesture step, const QString& text) {
    cancel();
    m_target = m_state.shown->annotations;
    m_step = std::move(step);
    showPreview();
    const auto drop = [this] { cancel(); };
    m_state.notices.post(
        Topic::Proposal,
        {text, {{tr("Apply (Enter)"), [this] { accept(); }}, {tr("Cancel (Esc)"), drop}}, false, drop});
}

bool Proposal::isInReach(const Gesture& step) const {
    return std::ranges::all_of(step.parts, [this](const Gesture::Part& part) {
        return part.read || m_state.drawn->find(part.frame) != nullptr;
    });
}

void Proposal::showPreview() {
    m_drawn = m_state.drawn->frame;
    m_preview = m_step->previewIn(*m_state.drawn);
    m_state.preview.set(m_preview);
}

void Proposal::accept() {
    if (const std::optional<Gesture> step = m_step) {
        cancel();
        m_editor.apply(*step);
    }
}

void Proposal::cancel() {
    m_state.notices.clear(Topic::Proposal);
    if (std::exchange(m_step, std::nullopt)) {
        m_state.preview.set({});
    }
}

} // namespace logos::ui

#include "moc_proposal.cpp"
