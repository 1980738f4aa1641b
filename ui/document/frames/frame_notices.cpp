#include "ui/document/frames/frame_notices.h"

namespace logos::ui {

FrameNotices::FrameNotices(State& state, Editor& editor, Labeller& labeller, Frames& frames)
    : m_state(state), m_editor(editor), m_labeller(labeller), m_frames(frames) {
    connect(&editor, &Editor::datasetChanged, this, [this] { m_dismissedCauses.clear(); });
    connect(&frames, &Frames::presented, this, [this](const LoadedFrame& loaded, bool isNewScheme) {
        m_state.notices.clear(Topic::File);
        tellOfLabels(loaded);
        if (isNewScheme) {
            explainKeptLabels(loaded);
        }
        tellOfPlacement(loaded);
    });
}

void FrameNotices::tellOfLabels(const LoadedFrame& loaded) {
    QStringList lines = loaded.warnings + loaded.annotations.warnings;
    const auto causeOf = [](const QString& line) { return line.section(": ", 1); };
    lines.removeIf([&](const QString& line) { return m_dismissedCauses.contains(causeOf(line)); });
    const auto dismiss = [this, causeOf, lines] {
        std::ranges::transform(lines, std::back_inserter(m_dismissedCauses), causeOf);
    };
    if (loaded.annotations.problem) {
        lines.prepend(loaded.annotations.problem->message());
    }
    std::vector<Notice::Choice> choices;
    if (loaded.annotations.setAside) {
        const auto use = [this, aside = *loaded.annotations.setAside] {
            m_editor.apply(annotate::difference(*m_state.shown->annotations, aside),
                           tr("Use the labels of other points"));
            m_labeller.reveal({});
            m_state.notices.clear(Topic::Labels);
        };
        choices.push_back({tr("Use It Anyway"), use});
    }
    if (lines.isEmpty()) {
        m_state.notices.clear(Topic::Labels);
    } else {
        m_state.notices.post(Topic::Labels,
                             {lines.join('\n'), choices, loaded.annotations.problem.has_value(), dismiss});
    }
}

void FrameNotices::explainKeptLabels(const LoadedFrame& loaded) {
    const store::Workspace& workspace = m_editor.workspace();
    if (m_state.shown->ref.source->labelCodec() != nullptr || loaded.annotations.problem) {
        return;
    }
    if (workspace.isModified(loaded.index) || loaded.annotations.origin == store::TruthOrigin::OwnFile) {
        const auto reread = [this] {
            m_state.notices.clear(Topic::Labels);
            m_editor.revert();
        };
        const QString text =
            loaded.annotations.keepsAllSaved()
                ? tr("This frame has been saved, and the new scheme gives it no labels, so it keeps those that it has.")
                : tr("The points that you edited keep their labels. The others now follow the new scheme.");
        m_state.notices.post(Topic::Labels, {text, {{tr("Revert to Original"), reread}}});
    } else if (!workspace.modifiedFrames().empty()) {
        m_state.notices.post(
            Topic::Labels, {tr("The points that you edited keep their labels. The others now follow the new scheme.")});
    }
}

// One file's advice is for that file. The others follow only when the user says so.
void FrameNotices::tellOfPlacement(const LoadedFrame& loaded) {
    const dataset::LoadOptions now = *m_state.loadOptions;
    const QString frame = m_state.shown->ref.relativePath;
    const auto reading = [this](const QString& text, const dataset::LoadOptions& options) {
        return Notice::Choice{text, [this, options] { m_frames.reload(options); }};
    };
    if (const auto own = now.ownPlacements.find(frame); own != now.ownPlacements.end()) {
        dataset::LoadOptions before = now;
        before.ownPlacements.erase(frame);
        std::vector choices{reading(tr("Read it as before"), before)};
        if (m_editor.dataset().frames.size() > 1) {
            choices.push_back(reading(tr("Read all files that way"), {now.read, own->second, now.scheme}));
        }
        m_state.notices.post(Topic::Placement,
                             {tr("This file is read as with %1.").arg(dataset::flagsOf(own->second)), choices});
    } else if (loaded.advice) {
        dataset::LoadOptions advised = now;
        advised.ownPlacements[frame] = loaded.advice->placement;
        m_state.notices.post(Topic::Placement, {loaded.advice->reason, {reading(tr("Read it that way"), advised)}});
    } else {
        m_state.notices.clear(Topic::Placement);
    }
}

} // namespace logos::ui

#include "moc_frame_notices.cpp"
