#pragma once

#include "core/batch/batch.h"

namespace logos::batch {

/// Another program's output.
struct ProgramOutput {
    QString name;
    std::vector<QString> files; ///< For each frame; empty where it has none.
};

/// What `logos eval` is to measure.
struct EvaluationPlan {
    ParametersFor parametersFor;           ///< Must name the same method for every frame.
    std::vector<ProgramOutput> programs{}; ///< The first, if there is one, is scored in that method's place.
    dataset::LabelScheme scheme = dataset::LabelScheme::Automatic;
    std::optional<Box2> centralRoi{};
    bool methods = false;
    bool central = false;
    bool thinning = false;
    bool ablations = false;
    bool times = false;
    bool confusion = false;
    bool frames = false;
    bool objects = false; ///< Not for another program, whose labels give no list.

    Box2 centralRoiFor(segment::Preset preset) const;
};

struct Ablation {
    bool pruning = true;
    bool normals = true;

    friend bool operator==(const Ablation&, const Ablation&) = default;
};

/// In the order of the paper's table.
inline constexpr std::array<Ablation, 4> kAblations{{{false, false}, {true, false}, {false, true}, {true, true}}};

/// The paper thins in this many steps, after the original.
inline constexpr int kThinningSteps = 5;

/// The side of the cubes of which thinning keeps one point each; 0 for step 0.
double thinningInterval(segment::Preset preset, int step);

/// One way of labelling the frames.
struct Trial {
    QString name;
    std::optional<segment::Method> method{}; ///< Empty for another program.
    std::size_t program = 0;
    std::optional<Ablation> ablation{};
    int thinningStep = 0;

    segment::Parameters applyTo(segment::Parameters parameters) const;
    friend bool operator==(const Trial&, const Trial&) = default;
};

/// Which trials each experiment needs, as positions in `all`, where each stands once. The first is the main one.
struct Trials {
    std::vector<Trial> all;
    std::vector<std::size_t> contenders;
    std::vector<std::size_t> thinning;
    std::vector<std::size_t> ablations;
    std::vector<std::size_t> timed;
};

Trials trialsFor(const EvaluationPlan& plan, segment::Method method);

/// The labels of a trial that does not thin. Throws `FileError` for another program's missing or bad file.
segment::Segmentation predict(const Trial& trial, const EvaluationPlan& plan, const dataset::FrameRef& ref,
                              const Visit& visit);

/// Scores a trial on the first point of each cube. Hints are not used.
analysis::Confusion scoreThinned(const Trial& trial, const EvaluationPlan& plan, const Visit& visit);

} // namespace logos::batch
