#pragma once

#include "core/annotate/annotations.h"

#include <optional>
#include <span>

namespace logos::annotate {

struct RowChange {
    Row row = 0;
    Truth before = Truth::Unlabelled;
    Truth after = Truth::Unlabelled;
    ClassId chosenBefore = kNoClass;
    ClassId chosenAfter = kNoClass;
    Provenance provenanceBefore = Provenance::Plain;
    Provenance provenanceAfter = Provenance::Plain;

    /// From what a row has now, to a label that is given by hand.
    static RowChange of(const Annotations& now, Row row, Truth truth, ClassId chosen);

    bool changesLabel() const { return before != after || chosenBefore != chosenAfter; }
    bool changesAnything() const { return changesLabel() || provenanceBefore != provenanceAfter; }
    friend bool operator==(const RowChange&, const RowChange&) = default;
};

struct NotesChange {
    FrameNotes before;
    FrameNotes after;

    friend bool operator==(const NotesChange&, const NotesChange&) = default;
};

/// One gesture on one frame. Undoing it is applying its inverse, and applying it twice is applying it once.
struct Edit {
    std::vector<RowChange> rows; ///< Ascending, each row once.
    std::optional<NotesChange> notes;

    bool isEmpty() const { return rows.empty() && !notes; }
    Edit inverse() const;
    /// Of the notes, only the members that it changed are set.
    void applyTo(Annotations& annotations) const;
    /// Without the rows that have been given another label since it was worked out.
    Edit fittedTo(const Annotations& now) const;

    friend bool operator==(const Edit&, const Edit&) = default;
};

// Each of these leaves out what would not change, so its result may be empty. Rows may repeat and come in any order.

Edit paint(const Annotations& now, std::span<const Row> rows, Truth truth);

/// Paints one of the dataset's own classes. A point that has it in the dataset is as if it had never been edited.
Edit paintClass(const Annotations& now, std::span<const Row> rows, const SchemeClass& painted,
                const SourceClasses& source);

/// Takes LOGOS's labels for the rows and notes that it did. A point of either positive class that LOGOS calls
/// positive keeps its class, and so does a point that LOGOS has no label for.
Edit takePredictions(const Annotations& now, std::span<const Row> rows, std::span<const Prediction> predictions);

/// Notes that the user looked at these rows and kept their truth.
Edit confirmTruth(const Annotations& now, std::span<const Row> rows);

Edit changeNotes(const Annotations& now, FrameNotes notes);

/// Brings back the truth of `loadOriginal`. The status and the hints stay.
Edit revertTo(const Annotations& now, std::span<const Truth> original);

Edit difference(const Annotations& from, const Annotations& to);

/// Whether the user gave a row its label, here or by carrying. `original` is the truth of `loadOriginal`.
bool isCorrected(const Annotations& now, std::span<const Truth> original, Row row);

/// An edit that the user did not make point by point, in two parts.
struct BulkEdit {
    Edit free;
    Edit overruling; ///< It would replace the user's own work, so it needs their word.
};

/// `provenance` is `Predicted` or `Carried`. With no `original`, all of the edit is free.
BulkEdit inBulk(const Edit& edit, Provenance provenance, const Annotations& now, std::span<const Truth> original);

} // namespace logos::annotate
