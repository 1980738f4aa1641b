#include "ui/document/editing/carry.h"

#include "core/annotate/carry.h"
#include "core/drive/place_walk.h"
#include "ui/style/numbers.h"

namespace logos::ui {
namespace {

/// Metres. From farther off, a scan's lines lie too far apart on the road to tell which of its points are meant.
constexpr double kSight = 40;

std::vector<Row> correctedRows(const DriveAccess& access, const annotate::Annotations& now) {
    const store::LoadedAnnotations original = store::loadOriginal(
        access.loader->ref(access.shown->index), *access.shown->frame, access.loader->options().scheme);
    if (original.problem) {
        throw io::FileError(*original.problem); // Every label would pass for a correction.
    }
    std::vector<Row> rows;
    for (Row row = 0; row < now.truth.size(); ++row) {
        if (annotate::isCorrected(now, original.annotations.truth, row)) {
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace

/// Worked out on a worker thread.
struct Carry::Carried {
    std::size_t corrections = 0; ///< In the frame that they come from.
    Gesture gesture;
    drive::WalkGaps gaps;

    Carried(const DriveAccess& access, drive::FrameRange reach, const annotate::Limits& limits, const batch::Job& job) {
        const LoadedFrame& start = *access.shown;
        const Cloud& cloud = start.frame->cloud;
        const std::shared_ptr<const annotate::Annotations> labels =
            access.loader->withEdits(start.index, start.annotations);
        annotate::CarrySource source{cloud, *labels, correctedRows(access, *labels)};
        if (corrections = source.corrected.size(); corrections == 0) {
            return;
        }
        Vec3d eye;
        const auto isNear = [&](Vec3d scanner) {
            return reach.size() == 2 || std::ranges::any_of(source.corrected, [&](Row row) {
                       const Vec3d place = cloud.toVehicle(cloud.points[row]);
                       return length(place - scanner) < std::max(kSight, length(place - eye));
                   });
        };
        const auto visit = [&](const drive::Scan& scan, const Pose& toStart, std::span<const annotate::Motion> motion) {
            if (scan.index == start.index) {
                eye = drive::scannerToVehicle(*scan.frame, scan.toWorld).translation;
                std::erase_if(source.corrected, [&](Row row) { return motion[row] != annotate::Motion::Stayed; });
            } else {
                carryTo(scan, motion, Pose{.translation = scan.frame->cloud.origin * -1} * toStart.inverse(), source,
                        access, limits);
            }
        };
        gaps = drive::walkPlace(access.drives, *access.loader, job,
                                {start.index, reach, access.scans(job.stop), isNear, visit});
        gesture.heldBack.moved = corrections - source.corrected.size();
    }

    void carryTo(const drive::Scan& scan, std::span<const annotate::Motion> motion, const Pose& fromSource,
                 const annotate::CarrySource& source, const DriveAccess& access, const annotate::Limits& limits) {
        const std::shared_ptr<const annotate::Annotations> now = access.loader->withEdits(scan.index, *scan.labels);
        const std::vector<Prediction> predictions = scan.result->predictionsAt(access.recipe.parameters.epsD);
        const annotate::Canvas canvas{scan.frame->cloud.points, now->truth, scan.result->distance, predictions, motion};
        annotate::Edit edit = annotate::carryCorrections(source, fromSource, canvas, *now);
        gesture.heldBack.byLimits += std::erase_if(
            edit.rows, [&](const annotate::RowChange& change) { return !limits.allows(canvas, change.row); });
        if (!edit.rows.empty()) {
            const store::LoadedAnnotations original =
                store::loadOriginal(access.loader->ref(scan.index), *scan.frame, access.loader->options().scheme);
            gesture.add(scan.index,
                        annotate::inBulk(edit, annotate::Provenance::Carried, *now, original.annotations.truth),
                        scan.labels.get());
        }
    }
};

Carry::Carry(State& state, Editor& editor, Frames& frames, Proposal& proposal)
    : m_state(state), m_editor(editor), m_frames(frames), m_proposal(proposal) {
    // What is being worked out starts from the labels as they were.
    connect(&editor, &Editor::labelsChanged, &m_work, &Background::cancel);
    connect(&editor, &Editor::datasetChanged, &m_work, &Background::cancel);
    connect(&state.loadOptions, &Notifier::changed, &m_work, &Background::cancel);
}

void Carry::propose() {
    const std::size_t index = m_state.shown->index;
    if (index == m_frames.drives().of(index).frames().last) {
        m_state.notices.post(Topic::Proposal, {tr("This is the last frame of its sequence.")});
        return;
    }
    m_frames.playing.set(false);
    m_frames.show(index + 1, [this, index, source = m_frames.driveAccess()] { start(source, {index, index + 1}); });
}

void Carry::proposeAlong() {
    m_frames.playing.set(false);
    const DriveAccess source = m_frames.driveAccess();
    start(source, source.drive().frames());
}

void Carry::start(const DriveAccess& source, drive::FrameRange reach) {
    m_work.run([source, reach,
                limits = m_state.limits()](const batch::Job& job) { return Carried(source, reach, limits, job); },
               [this, frame = m_state.shown->frame,
                isFromShown = source.shown->index == m_state.shown->index](Carried carried) {
                   if (frame == m_state.shown->frame) {
                       offer(std::move(carried), isFromShown);
                   }
               });
    m_work.announce(tr("Carrying corrections"));
}

void Carry::offer(Carried carried, bool isFromShown) {
    Gesture& gesture = carried.gesture;
    QStringList lines{gesture.heldBack.sentence()};
    for (const drive::Merged::Break& stop : carried.gaps.breaks) {
        lines << explainBreak(m_editor.dataset(), stop);
    }
    for (const std::size_t frame : carried.gaps.untiedPasses) {
        lines << tr("%1 comes near this place again, but its scan could not be laid on this one, so that pass is left "
                    "out.")
                     .arg(frameTitle(m_editor.dataset(), frame));
    }
    if (carried.gaps.mayMissPasses) {
        lines << tr(
            "Other passes through this place were not looked for, because this long drive has no poses. They are "
            "once Find has followed it.");
    }
    lines.removeAll(QString());
    lines.removeDuplicates();
    const QString points = wholeNumber(gesture.points);
    const QString frames = wholeNumber(gesture.frames);
    gesture.title = tr("Carry corrections: %1").arg(points);
    if (gesture.points == 0) {
        lines.prepend(carried.corrections > 0 ? tr("The corrections would change no point.")
                      : isFromShown           ? tr("This frame has no corrections to carry.")
                                              : tr("The previous frame has no corrections to carry."));
        if (gesture.keptPoints > 0) {
            m_editor.apply(gesture); // It changes nothing, and offers to replace what it keeps.
        }
        m_state.notices.post(Topic::Proposal, {lines.join('\n')});
        return;
    }
    if (gesture.keptPoints > 0) {
        lines.prepend(
            tr("Points that you labelled yourself keep their labels: %1.").arg(wholeNumber(gesture.keptPoints)));
    }
    if (isFromShown) {
        lines.prepend(tr("Points that would take this frame's corrections: %1. Frames that they are in: %2.")
                          .arg(points, frames));
        gesture.title = tr("%1, in %2 frames").arg(gesture.title, frames);
    } else {
        lines.prepend(
            tr("Preview: the circled points would take the previous frame's corrections (%1 in all).").arg(points));
    }
    if (m_state.display->colourMode != ColourMode::Classes) {
        m_state.colourBy(ColourMode::Truth);
    }
    m_proposal.offer(std::move(gesture), lines.join('\n'));
}

} // namespace logos::ui

#include "moc_carry.cpp"
