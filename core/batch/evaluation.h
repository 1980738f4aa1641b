#pragma once

#include "core/analysis/object_scores.h"
#include "core/batch/trials.h"

namespace logos::batch {

/// What one trial came to on some frames.
struct Tally {
    analysis::Confusion whole;
    analysis::Confusion central;
    std::vector<segment::StageTime> stages; ///< Sums over the frames.

    Tally& operator+=(const Tally& other);
};

/// Frames whose counts are pooled.
struct Pool {
    QString name;
    segment::Preset preset = segment::Preset::Road;
    bool simulated = false;   ///< Some frame is.
    bool isPublished = false; ///< Every frame is one of the published TOSeg-Road frames.
    std::size_t frames = 0;
    std::vector<Tally> tallies; ///< One for each trial.
    std::vector<double> thresholds;
    std::vector<analysis::Confusion>
        byThreshold;                  ///< The main trial at each of those; empty when it does not follow ε_d.
    analysis::ObjectScores objects{}; ///< Of the main trial, if the plan asks for them.
};

struct FrameScore {
    std::size_t frame = 0;
    analysis::Confusion confusion; ///< Of the main trial.
};

struct Evaluation {
    Trials trials;
    std::vector<Pool> subsets; ///< Those that have a scored frame, in the dataset's order.
    std::vector<FrameScore> frames;
    std::size_t unlabelledFrames = 0;
    analysis::Caveats caveats;
    std::vector<FrameProblem> problems;

    /// The subsets of each preset together, as the paper pools Road and Offroad. These have no thresholds.
    std::vector<Pool> byPreset() const;
    /// The few of lowest F1, lowest first.
    std::vector<FrameScore> worstFrames() const;
};

/// A frame that fails in one trial is left out of all, so that they are judged on the same points.
/// Times are taken in a second pass, one frame at a time, for which the progress starts again.
Evaluation evaluate(const FrameLoader& loader, const EvaluationPlan& plan, const Job& job);

} // namespace logos::batch
