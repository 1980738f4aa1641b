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
    void applyTo(Annotations& annotations) const;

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

} // namespace logos::annotate
