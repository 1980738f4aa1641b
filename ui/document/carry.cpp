#include "ui/document/carry.h"

#include "ui/style/numbers.h"

namespace logos::ui {
namespace {

Pose worldPoseOf(const Shown& shown) {
    const std::optional<Pose> pose = dataset::vehicleToWorld(shown.ref, *shown.frame);
    if (!pose) {
        throw io::FileError(shown.ref.path, Carry::tr("it has no pose, so corrections cannot be carried"));
    }
    return *pose;
}

annotate::CarryProposal proposalFor(const Shown& source, const Shown& target, const annotate::Limits& limits,
                                    dataset::LabelScheme scheme) {
    const store::LoadedAnnotations original = store::loadOriginal(source.ref, *source.frame, scheme);
    const annotate::Canvas canvas = target.canvas();
    return annotate::proposeCarry(
        {source.frame->cloud, worldPoseOf(source), source.annotations->truth, original.annotations.truth,
         source.annotations->notes.truthFromLogos},
        {target.frame->cloud, worldPoseOf(target), *target.annotations, canvas.distance, canvas.predictions}, limits);
}

} // namespace

Carry::Carry(State& state, Editor& editor, Frames& frames) : m_state(state), m_editor(editor), m_frames(frames) {
    connect(&state.preview, &Notifier::changed, this, [this] {
        if (m_edit && *m_state.preview != m_edit->rows) {
            cancel(); // A stroke has taken over the preview, and nothing is applied unseen.
        }
    });
    connect(&state.shown, &Notifier::changed, this, [this] {
        if (m_state.shown->annotations != m_target) {
            cancel();
        }
    });
}

void Carry::propose() {
    const Shown source = *m_state.shown;
    const std::vector<dataset::FrameRef>& refs = m_editor.dataset().frames;
    if (source.ref.sequence.isEmpty()) {
        m_state.notices.post(Topic::Carry, {tr("This frame has no pose, so its corrections cannot be carried.")});
    } else if (source.index + 1 == refs.size() || refs[source.index + 1].sequence != source.ref.sequence) {
        m_state.notices.post(Topic::Carry, {tr("This is the last frame of its sequence.")});
    } else {
        m_frames.playing.set(false);
        m_frames.show(source.index + 1, [this, source] { compute(source); });
    }
}

void Carry::compute(const Shown& source) {
    m_target = m_state.shown->annotations;
    m_work.run([source, target = *m_state.shown, limits = m_state.limits(), scheme = m_state.loadOptions->scheme](
                   const std::stop_token&) { return proposalFor(source, target, limits, scheme); },
               [this](const annotate::CarryProposal& proposal) { offer(proposal); },
               [this](const QString& message) { m_state.notices.postError(Topic::Carry, message); });
}

void Carry::offer(const annotate::CarryProposal& proposal) {
    if (proposal.corrections == 0) {
        m_state.notices.post(Topic::Carry, {tr("The previous frame has no corrections to carry.")});
    } else if (!proposal.aligned) {
        m_state.notices.post(Topic::Carry,
                             {tr("The two frames do not overlap under their poses; nothing is carried.")});
    } else if (proposal.edit.rows.empty()) {
        m_state.notices.post(Topic::Carry, {tr("The corrections would change no point of this frame.")});
    } else {
        m_edit = proposal.edit;
        m_state.colourBy(ColourMode::Truth);
        m_state.preview.set(m_edit->rows);
        const auto drop = [this] { cancel(); };
        m_state.notices.post(Topic::Carry,
                             {tr("Preview: the circled points would take the previous frame's corrections (%1 in all).")
                                  .arg(wholeNumber(m_edit->rows.size())),
                              {{tr("Apply (Enter)"), [this] { accept(); }}, {tr("Cancel (Esc)"), drop}},
                              false,
                              drop});
    }
}

void Carry::accept() {
    if (const std::optional<annotate::Edit> edit = m_edit) {
        cancel();
        m_editor.apply(*edit, tr("Carry corrections: %1").arg(wholeNumber(edit->rows.size())));
    }
}

void Carry::cancel() {
    m_work.cancel();
    m_target.reset();
    m_state.notices.clear(Topic::Carry);
    if (std::exchange(m_edit, std::nullopt)) {
        m_state.preview.set({});
    }
}

} // namespace logos::ui

#include "moc_carry.cpp"
