#pragma once

#include "core/annotate/selection.h"
#include "core/segment/result.h"
#include "core/store/loading.h"

#include <stop_token>

namespace logos::ui {

/// Another program's output, one file for each frame; empty where it has none.
using PredictionFiles = std::shared_ptr<const std::vector<QString>>;

/// Everything that a result is made from, besides its frame.
struct Recipe {
    segment::Parameters parameters;
    std::vector<Hint> hints;
    PredictionFiles predictionFiles; ///< Read in place of running a method.
    dataset::LabelScheme predictionScheme = dataset::LabelScheme::Automatic;
    int threads = 0;

    /// Whether the two differ in ε_d at most, which needs no refit.
    bool fitsAlike(const Recipe& other) const;
    /// Slow: for a worker thread. Throws `FileError`.
    std::shared_ptr<const segment::Segmentation> run(std::size_t index, const dataset::FrameRef& ref,
                                                     const Frame& frame, const std::stop_token& stop) const;

    friend bool operator==(const Recipe&, const Recipe&) = default;
};

/// A frame's name for lists, with its subset where names may repeat.
QString frameTitle(const dataset::Dataset& dataset, std::size_t index);

/// The frame that is open for editing. `Frames` and `Editor` write it, and `Segmenter` makes `Shown` of it.
struct CurrentFrame {
    std::size_t index = 0;
    dataset::FrameRef ref;
    std::shared_ptr<const Frame> frame; ///< Null when nothing is open.
    std::shared_ptr<const annotate::Annotations> annotations;
    std::shared_ptr<const SourceClasses> classes; ///< Null where the dataset has none of its own.
    std::shared_ptr<const segment::Segmentation>
        firstResult; ///< Worked out while it loaded, where that took only a moment.
    Recipe firstRecipe;

    friend bool operator==(const CurrentFrame&, const CurrentFrame&) = default;
};

using SharedPredictions = std::shared_ptr<const std::vector<Prediction>>;

/// Points with all that belongs to them. It changes as a whole, so no view can pair a result with other points. The
/// members are immutable: a watcher compares pointers to see what changed, and a worker may keep a copy.
struct LabelledPoints {
    std::shared_ptr<const Frame> frame; ///< Null when nothing is open.
    std::shared_ptr<const annotate::Annotations> annotations;
    std::shared_ptr<const SourceClasses> classes;        ///< Null where the dataset has none of its own.
    std::shared_ptr<const segment::Segmentation> result; ///< Null until the first one arrives.
    Recipe recipe;                                       ///< That of `result` and `predictions`.
    SharedPredictions predictions;
    SharedPredictions pinnedPredictions;
    std::shared_ptr<const segment::Segmentation> pinnedResult;   ///< What those came from.
    std::shared_ptr<const std::vector<annotate::Motion>> motion; ///< Null for one frame.

    void setResult(std::shared_ptr<const segment::Segmentation> newResult, Recipe newRecipe);
    const SchemeClass* classAt(Row row) const { return annotate::classAt(classes.get(), *annotations, row); }
    /// There must be a frame.
    annotate::Canvas canvas() const;

    friend bool operator==(const LabelledPoints&, const LabelledPoints&) = default;
};

/// The frame that the user is at.
struct Shown : LabelledPoints {
    std::size_t index = 0;
    dataset::FrameRef ref;

    friend bool operator==(const Shown&, const Shown&) = default;
};

} // namespace logos::ui
