#pragma once

#include "core/store/packable.h"
#include "ui/document/state/drawn.h"
#include "ui/document/state/tool_settings.h"

namespace logos::ui {

/// How many of the points that a gesture reached were kept from it, by cause.
struct HeldBack {
    std::size_t byDepth = 0;
    std::size_t byLimits = 0;
    std::size_t moved = 0;

    /// Counts a point that the gesture did not take, unless it is hidden.
    void count(const annotate::Canvas& canvas, const annotate::Limits& limits, Row row);
    /// Whether the limits allow a point. If not, it is counted.
    bool lets(const annotate::Canvas& canvas, const annotate::Limits& limits, Row row);
    /// Those of the rows that the limits allow. The others are counted.
    std::vector<Row> sift(const annotate::Canvas& canvas, const annotate::Limits& limits, std::span<const Row> rows);
    /// Empty when there are none.
    QString sentence() const;
};

/// What one gesture would do, frame by frame.
struct Gesture {
    struct Part {
        std::size_t frame = 0;
        store::Packable<annotate::Edit> edit;
        store::Packable<annotate::Edit> overruling{}; ///< Offered afterwards, as a gesture of its own.
        /// The labels that it was worked out on, for a frame that may be out of sight.
        std::optional<store::Packable<store::LoadedAnnotations>> read{};
    };

    QString title{};
    std::vector<Part> parts{};
    std::size_t points = 0;
    std::size_t frames = 0;     ///< Those that the points are in.
    std::size_t keptPoints = 0; ///< Those of the overruling edits.
    HeldBack heldBack{};

    void add(std::size_t frame, annotate::BulkEdit edit, const store::LoadedAnnotations* read = nullptr);
    /// The gesture that replaces what this one keeps.
    Gesture overruling() const;
    /// "Brush: 40 → Road", and the number of frames if there are several.
    void name(const QString& tool, Ink ink, const SourceClasses* classes);
    std::vector<PreviewDot> previewIn(const Drawn& drawn) const;
};

/// Adds those of the rows that have the class already, unchanged. They then keep it if an earlier gesture that gave it
/// to them is undone.
void affirm(annotate::Edit& edit, const annotate::Annotations& now, std::span<const Row> rows,
            std::optional<Truth> truth);

/// Gives an ink to rows of one frame. `own` are its classes and `ofInk` those that the ink is from; either may be null.
/// `predictions` matter only to LOGOS's ink.
annotate::Edit inkEdit(const annotate::Annotations& now, std::span<const Row> rows, Ink ink, const SourceClasses* own,
                       const SourceClasses* ofInk, std::span<const Prediction> predictions);

} // namespace logos::ui
