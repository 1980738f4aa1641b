#pragma once

#include "ui/document/editing/history.h"
#include "ui/document/state/loaded_frame.h"
#include "ui/document/state/tool_settings.h"

namespace logos::ui {

/// A gesture that has been worked out, and not yet made.
struct TitledEdit {
    Gesture gesture;
    QString title;
    /// The labels that it starts from in frames out of sight, without their points.
    std::vector<LoadedFrame> unseen{};
};

bool isDrawn(const Shown& drawn, std::size_t frame);
std::size_t pointCount(const Gesture& gesture);

/// A frame's classes if they are of the scheme that the ink's are from, and otherwise null.
const SourceClasses* alikeClasses(const store::LoadedAnnotations& frame, const SourceClasses* ofInk);

/// Gives an ink to rows of one frame. `classes` may be null, and `predictions` matter only to LOGOS's ink.
annotate::Edit inkEdit(const annotate::Annotations& now, std::span<const Row> rows, Ink ink,
                       const SourceClasses* classes, std::span<const Prediction> predictions);

/// Gives an ink to rows of what is drawn, which is where a selection is split by frame. No part is empty.
Gesture inkGesture(const Shown& drawn, const store::Workspace& workspace, std::span<const Row> rows, Ink ink);

/// Adds an empty part for each drawn frame that has none, so that the gesture can be undone from all that showed it.
Gesture withOnlookers(Gesture gesture, const Shown& drawn);

/// What a gesture changes in the frames that are drawn, by the rows of `drawn`.
std::vector<annotate::RowChange> previewOf(const Shown& drawn, const Gesture& gesture);

/// For the history: "Brush: 40 → Road", and the number of frames if there are several.
QString titleOf(const Gesture& gesture, const QString& tool, Ink ink, const SourceClasses* classes);

} // namespace logos::ui
