#include "ui/document/editing/labeller.h"

#include <numeric>

namespace logos::ui {

std::optional<Gesture> Labeller::gestureOf(const Selection& selection, Ink ink, const QString& tool) {
    if (m_state.keysAreWaiting) {
        emit m_state.notices.remarked(tr("Nothing was painted, because earlier keys still wait. Esc drops them."));
        return std::nullopt;
    }
    m_editor.finishWriting();
    const Drawn& drawn = *m_state.drawn;
    if (!ink.truth && !drawn.predictions) {
        return std::nullopt;
    }
    const annotate::Canvas canvas = drawn.canvas();
    const annotate::Limits limits = m_state.limits();
    Gesture gesture;
    const auto holdBack = [&](DrawnRow row) {
        if (canvas.truth[indexOf(row)] != ink.truth || ink.ownClass != kNoClass) {
            gesture.heldBack.count(canvas, limits, indexOf(row));
        }
    };
    std::ranges::for_each(selection.stopped, holdBack);
    std::map<const Drawn::Part*, std::vector<Row>> rowsByPart;
    for (const DrawnRow row : selection.rows) {
        const Drawn::Part& part = drawn.partOf(row);
        limits.allows(canvas, indexOf(row)) ? rowsByPart[&part].push_back(part.ownRow(row)) : holdBack(row);
    }
    const store::Workspace& workspace = m_editor.workspace();
    for (const auto& [part, rows] : rowsByPart) {
        const auto predictions =
            drawn.predictions ? canvas.predictions.subspan(part->first, part->count) : canvas.predictions;
        gesture.add(part->index,
                    {inkEdit(*workspace.annotations(part->index), rows, ink,
                             workspace.saved(part->index)->classes.get(), drawn.classes.get(), predictions),
                     {}});
    }
    if (gesture.points == 0) {
        const QString cause = !rowsByPart.empty() ? tr("Those points have that label already.")
                                                  : tr("No point there is within the limits on the Labels panel.");
        emit m_state.notices.remarked((cause + ' ' + gesture.heldBack.sentence()).trimmed());
        return std::nullopt;
    }
    gesture.name(tool, ink, drawn.classes.get());
    return gesture;
}

void Labeller::label(const Selection& selection, Ink ink, const QString& tool) {
    if (const std::optional<Gesture> gesture = gestureOf(selection, ink, tool)) {
        m_editor.apply(*gesture);
        reveal(ink);
    }
}

void Labeller::reveal(Ink ink) {
    const ColourMode mode = m_state.display->colourMode;
    if (ink.ownClass != kNoClass && (mode == ColourMode::Prediction || mode == ColourMode::Truth)) {
        m_state.colourBy(ColourMode::Classes);
    } else if (mode == ColourMode::Prediction) {
        m_state.colourBy(ColourMode::Truth);
    }
}

void Labeller::takeAllFromLogos() {
    if (!m_state.shown->predictions) {
        return;
    }
    const auto work = [shown = *m_state.shown, read = m_editor.workspace().saved(m_state.shown->index),
                       limits = m_state.limits(), scheme = m_state.loadOptions->scheme](const batch::Job&) {
        const annotate::Annotations& now = *shown.annotations;
        std::vector<Row> rows(now.truth.size());
        std::iota(rows.begin(), rows.end(), 0);
        const annotate::Edit unlimited = annotate::takePredictions(now, rows, *shown.predictions);
        rows.clear();
        for (const annotate::RowChange& change : unlimited.rows) {
            if (change.changesLabel()) {
                rows.push_back(change.row);
            }
        }
        Gesture gesture{tr("Take LOGOS's labels for the frame")};
        const annotate::Edit edit =
            annotate::takePredictions(now, gesture.heldBack.sift(shown.canvas(), limits, rows), *shown.predictions);
        gesture.add(shown.index,
                    annotate::inBulk(edit, annotate::Provenance::Predicted, now,
                                     store::loadOriginal(shown.ref, *shown.frame, scheme).annotations.truth),
                    read.get());
        return gesture;
    };
    m_work.run(work, [this, frame = m_state.shown->frame](const Gesture& gesture) {
        if (frame == m_state.shown->frame) {
            m_editor.apply(gesture);
            m_state.colourBy(ColourMode::Truth);
        }
    });
}

void Labeller::setStatus(annotate::Status status, const QString& title) {
    annotate::FrameNotes notes = m_state.shown->annotations->notes;
    notes.status = status;
    m_editor.apply(annotate::changeNotes(*m_state.shown->annotations, std::move(notes)), title);
}

void Labeller::setHints(std::vector<Hint> hints, const QString& title) {
    annotate::FrameNotes notes = m_state.shown->annotations->notes;
    notes.hints = std::move(hints);
    m_editor.apply(annotate::changeNotes(*m_state.shown->annotations, std::move(notes)), title);
}

} // namespace logos::ui

#include "moc_labeller.cpp"
