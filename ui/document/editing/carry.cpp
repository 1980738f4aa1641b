#include "ui/document/editing/carry.h"

#include "ui/document/editing/carry_along.h"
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

std::vector<Truth> truthBeforeCorrections(const Shown& source, const dataset::LabelScheme& scheme) {
    store::LoadedAnnotations original = store::loadOriginal(source.ref, *source.frame, scheme);
    if (original.problem) {
        throw io::FileError(*original.problem); // Every label would pass for a correction.
    }
    return std::move(original.annotations.truth);
}

annotate::CarryProposal proposalFor(const Shown& source, const Shown& target, const annotate::Limits& limits,
                                    const dataset::LabelScheme& scheme) {
    const annotate::Canvas canvas = target.canvas();
    return annotate::proposeCarry(
        {source.frame->cloud, worldPoseOf(source), source.annotations->truth, truthBeforeCorrections(source, scheme),
         source.annotations->notes.truthFromLogos, source.annotations->chosen},
        {target.frame->cloud, worldPoseOf(target), *target.annotations, canvas.distance, canvas.predictions}, limits);
}

} // namespace

Carry::Carry(State& state, Editor& editor, Frames& frames, Proposal& proposal)
    : m_state(state), m_editor(editor), m_frames(frames), m_proposal(proposal) {
    // What is being worked out starts from the labels as they were.
    connect(&editor, &Editor::frameTouched, &m_work, &Background::cancel);
    connect(&editor, &Editor::datasetChanged, &m_work, &Background::cancel);
    connect(&state.loadOptions, &Notifier::changed, &m_work, &Background::cancel);
}

void Carry::propose() {
    const Shown source = *m_state.shown;
    const std::vector<dataset::FrameRef>& refs = m_editor.dataset().frames;
    if (source.ref.sequence.isEmpty()) {
        m_state.notices.post(Topic::Proposal,
                             {tr("This frame has no pose, so its corrections cannot be carried to the next. Shift+C "
                                 "estimates the poses, and carries them to all frames that see this place.")});
    } else if (source.index + 1 == refs.size() || refs[source.index + 1].sequence != source.ref.sequence) {
        m_state.notices.post(Topic::Proposal, {tr("This is the last frame of its sequence.")});
    } else {
        m_frames.playing.set(false);
        m_frames.show(source.index + 1, [this, source] { compute(source); });
    }
}

void Carry::proposeAlong() {
    const Shown& source = *m_state.shown;
    if (!source.result) {
        return;
    }
    m_frames.playing.set(false);
    CarryOrder order{
        source, {}, FrameRange::driveOf(m_editor.dataset(), source.index), m_state.limits(), m_work.progressReporter()};
    const auto work = [order = std::move(order),
                       shelf = std::make_shared<ScanShelf>(m_state, m_editor, ScanShelf::Kept()),
                       scheme = m_state.loadOptions->scheme](const std::stop_token& stop) {
        CarryOrder full = order;
        full.original = truthBeforeCorrections(order.source, scheme);
        CarriedAlong carried = carryAlong(full, *shelf, stop);
        carried.problems = shelf->problems();
        return carried;
    };
    m_work.run(
        work,
        [this, frame = source.frame](CarriedAlong carried) {
            if (frame == m_state.shown->frame) {
                offerAlong(std::move(carried));
            }
        },
        [this](const QString& message) { m_state.notices.postError(Topic::Proposal, message); });
}

void Carry::offerAlong(CarriedAlong carried) {
    QStringList lines = carried.problems;
    for (const drive::Merged::Break& stop : carried.breaks) {
        lines << explainBreak(m_editor.dataset(), stop);
    }
    lines.removeDuplicates();
    if (carried.step.gesture.empty()) {
        lines.prepend(carried.corrections == 0 ? tr("This frame has no corrections to carry.")
                                               : tr("The corrections would change no point of another frame."));
        m_state.notices.post(Topic::Proposal, {lines.join('\n')});
        return;
    }
    const QString points = wholeNumber(pointCount(carried.step.gesture));
    const QString frames = wholeNumber(carried.step.gesture.size());
    lines.prepend(
        tr("Points that would take this frame's corrections: %1. Frames that they are in: %2.").arg(points, frames));
    carried.step.title = tr("%1, in %2 frames").arg(tr("Carry corrections: %1").arg(points), frames);
    showTruth();
    m_proposal.offer(std::move(carried.step), lines.join('\n'));
}

void Carry::showTruth() {
    if (m_state.display->colourMode != ColourMode::Classes) {
        m_state.colourBy(ColourMode::Truth);
    }
}

void Carry::compute(const Shown& source) {
    m_work.run([source, target = *m_state.shown, limits = m_state.limits(), scheme = m_state.loadOptions->scheme](
                   const std::stop_token&) { return proposalFor(source, target, limits, scheme); },
               [this, target = m_state.shown->annotations](const annotate::CarryProposal& proposal) {
                   if (target == m_state.shown->annotations) {
                       offer(proposal);
                   }
               },
               [this](const QString& message) { m_state.notices.postError(Topic::Proposal, message); });
}

void Carry::offer(const annotate::CarryProposal& proposal) {
    if (proposal.corrections == 0) {
        m_state.notices.post(Topic::Proposal, {tr("The previous frame has no corrections to carry.")});
    } else if (!proposal.aligned) {
        m_state.notices.post(Topic::Proposal,
                             {tr("The two frames do not overlap under their poses; nothing is carried.")});
    } else if (proposal.edit.rows.empty()) {
        m_state.notices.post(Topic::Proposal, {tr("The corrections would change no point of this frame.")});
    } else {
        const QString count = wholeNumber(proposal.edit.rows.size());
        showTruth();
        m_proposal.offer(
            {{{m_state.shown->index, proposal.edit}}, tr("Carry corrections: %1").arg(count)},
            tr("Preview: the circled points would take the previous frame's corrections (%1 in all).").arg(count));
    }
}

} // namespace logos::ui

#include "moc_carry.cpp"
