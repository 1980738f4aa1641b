#include "ui/document/editing/labeller.h"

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
        const std::shared_ptr<const annotate::Annotations> now = workspace.annotations(part->index);
        annotate::Edit edit =
            inkEdit(*now, rows, ink, workspace.saved(part->index)->classes.get(), drawn.classes.get(), predictions);
        affirm(edit, *now, rows, ink.truth);
        gesture.add(part->index, {std::move(edit), {}});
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
    m_editor.finishWriting();
    const Shown& shown = *m_state.shown;
    if (!shown.predictions) {
        return;
    }
    const annotate::Annotations& now = *shown.annotations;
    annotate::Edit edit = annotate::takePredictions(now, annotate::allowedRows(shown.canvas(), {}), *shown.predictions);
    Gesture gesture{tr("Take LOGOS's labels for the frame")};
    std::erase_if(edit.rows,
                  [&, canvas = shown.canvas(), limits = m_state.limits()](const annotate::RowChange& change) {
                      return !change.changesLabel() || !gesture.heldBack.lets(canvas, limits, change.row);
                  });
    const store::LoadedAnnotations original = store::loadOriginal(shown.ref, *shown.frame, m_state.loadOptions->scheme);
    gesture.add(shown.index, annotate::inBulk(edit, annotate::Provenance::Predicted, now, original.annotations.truth),
                m_editor.workspace().saved(shown.index).get());
    m_editor.apply(gesture);
    m_state.colourBy(ColourMode::Truth);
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
