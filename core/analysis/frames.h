#pragma once

#include "core/analysis/scores.h"
#include "core/dataset/annotations.h"
#include "core/dataset/load.h"
#include "core/segment/segment.h"

#include <functional>
#include <map>

namespace logos {

struct ParameterProblem;

/// The sentence for the user.
QString translated(const ParameterProblem& problem);

struct LabelledFrame {
    Frame frame;
    std::shared_ptr<const Annotations> annotations; ///< Never null.
    std::optional<FileError> labelProblem;          ///< Why the truth could not be read, if it could not.
    QStringList warnings;
};

/// Where dataset-wide work gets its frames. Called from several threads at once.
class FrameSource {
public:
    virtual ~FrameSource() = default;

    virtual std::size_t size() const = 0;
    virtual const FrameRef& ref(std::size_t frame) const = 0;
    /// Throws `FileError`.
    virtual LabelledFrame load(std::size_t frame) const = 0;
};

/// Reads a dataset from disk. It owns all that it needs, so it can be handed to another thread.
class DatasetSource final : public FrameSource {
public:
    /// Annotations that stand in for the saved ones of those frames.
    using Unsaved = std::map<std::size_t, std::shared_ptr<const Annotations>>;

    explicit DatasetSource(Dataset dataset, const LoadOptions& options = {}, Unsaved unsaved = {});

    std::size_t size() const override { return m_dataset.frames.size(); }
    const FrameRef& ref(std::size_t frame) const override { return m_dataset.frames.at(frame); }
    LabelledFrame load(std::size_t frame) const override;

private:
    Dataset m_dataset;
    LoadOptions m_options;
    Unsaved m_unsaved;
};

/// One dataset may hold frames of both presets. Called from several threads at once.
using ParametersFor = std::function<Parameters(std::size_t frame)>;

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

    std::vector<std::size_t> framesOf(const FrameSource& source) const;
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
    Reference reference; ///< With the job's scoring box.
    RunOptions options;  ///< With the frame's hints when the job uses them.

    Segmentation run(const Parameters& parameters) const;
    /// Those of a result of `method`, or of another program when there is none.
    Caveats caveats(std::optional<Method> method) const;
    /// Throws the frame's `labelProblem`, if it has one.
    void requireReadableTruth() const;
};

/// Loads the job's frames in parallel, one for each thread at a time, and hands each to `work` on that thread.
/// Returns, in order, the frames that could not be loaded or for which `work` threw `FileError`,
/// `ImpossibleParameters` or `std::bad_alloc`.
std::vector<FrameProblem> forEachFrame(const FrameSource& source, const Job& job,
                                       const std::function<void(const Visit&)>& work);

} // namespace logos
