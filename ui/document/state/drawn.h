#pragma once

#include "core/drive/merged.h"
#include "ui/document/state/shown.h"

namespace logos::ui {

/// A row of what is drawn. It is no row of a frame, and becomes one only through its part.
enum class DrawnRow : Row {};

/// Its place in the columns of `Drawn`.
constexpr Row indexOf(DrawnRow row) {
    return static_cast<Row>(row);
}

/// What the view draws and the tools select from: a list of frames, joined into one cloud. For a moment after a step in
/// the merged view, the first of them is not the shown one.
struct Drawn : LabelledPoints {
    struct Part {
        std::size_t index = 0; ///< Of its frame.
        Row first = 0;
        Row count = 0;
        Vec3d scanner{};                                        ///< In the view's local coordinates. Only if merged.
        std::shared_ptr<const store::LoadedAnnotations> read{}; ///< Likewise.

        DrawnRow drawnRow(Row own) const { return DrawnRow{first + own}; }
        Row ownRow(DrawnRow row) const { return indexOf(row) - first; }
        friend bool operator==(const Part&, const Part&) = default;
    };

    /// Empty only while nothing is open. The coordinates, Gaussians and surface are those of the first.
    std::vector<Part> parts;

    static Drawn of(const Shown& shown);
    /// Takes the points and their motion out of `scans`, and has no labels yet. Slow: for a worker thread.
    static Drawn of(drive::Merged& scans);

    bool isMerged() const { return parts.size() > 1; }
    const Part& partOf(DrawnRow row) const;
    /// Null for a frame that is not among them.
    const Part* find(std::size_t index) const;
    /// The scanner's places, in the order of time.
    std::vector<Vec3d> path() const;
    /// From the labels of each part. The notes are those of the first.
    void joinLabels(std::span<const std::shared_ptr<const annotate::Annotations>> labels);

    friend bool operator==(const Drawn&, const Drawn&) = default;
};

/// The points that a tool has reached.
struct Selection {
    std::vector<DrawnRow> rows{};
    std::vector<DrawnRow> stopped{}; ///< Under the gesture too, but kept from it by a limit.

    /// For rows that were found in the columns of `Drawn`.
    static Selection of(std::span<const Row> indices);
};

/// A label that is drawn as if it were given.
struct PreviewDot {
    DrawnRow row{};
    Truth truth = Truth::Unlabelled;
    ClassId chosen = kNoClass;

    friend bool operator==(const PreviewDot&, const PreviewDot&) = default;
};

} // namespace logos::ui
