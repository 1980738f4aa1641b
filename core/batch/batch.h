#pragma once

#include "core/analysis/scores.h"
#include "core/batch/loader.h"
#include "core/segment/segment.h"

#include <functional>

namespace logos::batch {

/// One dataset may hold frames of both presets. Called from several threads at once.
using ParametersFor = std::function<segment::Parameters(std::size_t frame)>;

/// How to go through a dataset. Work that is stopped throws `Cancelled`.
struct Job {
    std::vector<std::size_t> frames{}; ///< Empty for all.
    std::optional<Box2> scoringBox{};
    bool useHints = false;
    int threads = 0; ///< 0 for all.
    std::stop_token stop{};
    /// Called on any thread, one call at a time.
    std::function<void(std::size_t done, std::size_t total)> progress{};
    /// Gets the warnings about a frame's files each time that it is loaded, on any thread.
    std::function<void(const QStringList&)> warn{};

    std::vector<std::size_t> framesOf(const FrameLoader& loader) const;
};

/// A frame that was left out.
struct FrameProblem {
    std::size_t frame = 0;
    QString message; ///< One translated line that names the file.
};

/// One frame while it is being worked on.
struct Visit {
    std::size_t index;
    const LabelledFrame& loaded;
    analysis::Reference reference; ///< With the job's scoring box.
    segment::RunOptions options;   ///< With the frame's hints when the job uses them.

    segment::Segmentation run(const segment::Parameters& parameters) const;
    /// Those of a result of `method`, or of another program when there is none.
    analysis::Caveats caveats(std::optional<segment::Method> method) const;
    /// Throws the frame's `labelProblem`, if it has one.
    void requireReadableTruth() const;
};

/// Loads the job's frames in parallel, one for each thread at a time, and hands each to `work` on that thread.
/// Returns, in order, the frames that could not be loaded or for which `work` threw `FileError`,
/// `ImpossibleParameters` or `std::bad_alloc`.
std::vector<FrameProblem> forEachFrame(const FrameLoader& loader, const Job& job,
                                       const std::function<void(const Visit&)>& work);

} // namespace logos::batch
