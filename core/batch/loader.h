#pragma once

#include "core/dataset/load.h"
#include "core/store/loading.h"

#include <map>
#include <memory>

namespace logos::batch {

struct LabelledFrame {
    Frame frame;
    std::shared_ptr<const annotate::Annotations> annotations; ///< Never null.
    std::optional<io::FileError> labelProblem;                ///< Why the truth could not be read, if it could not.
    QStringList warnings;
    std::shared_ptr<const SourceClasses> classes{};
};

/// Where dataset-wide work gets its frames. Called from several threads at once.
class FrameLoader {
public:
    virtual ~FrameLoader() = default;

    virtual std::size_t size() const = 0;
    virtual const dataset::FrameRef& ref(std::size_t frame) const = 0;
    /// Throws `FileError`.
    virtual LabelledFrame load(std::size_t frame) const = 0;
};

/// Reads a dataset from disk. It owns all that it needs, so it can be handed to another thread.
class DatasetLoader final : public FrameLoader {
public:
    /// Annotations that stand in for the saved ones of a frame.
    struct Edited {
        std::shared_ptr<const annotate::Annotations> annotations;
        Fingerprint fingerprint{}; ///< Of the points that were edited.
        std::shared_ptr<const SourceClasses> classes{};
        std::optional<std::vector<Row>> rows{}; ///< If given, the other rows follow the dataset, as after a save.
    };
    using Unsaved = std::map<std::size_t, Edited>;

    explicit DatasetLoader(dataset::Dataset dataset, const dataset::LoadOptions& options = {}, Unsaved unsaved = {});

    std::size_t size() const override { return m_dataset.frames.size(); }
    const dataset::FrameRef& ref(std::size_t frame) const override { return m_dataset.frames.at(frame); }
    LabelledFrame load(std::size_t frame) const override;

private:
    dataset::Dataset m_dataset;
    dataset::LoadOptions m_options;
    Unsaved m_unsaved;
};

} // namespace logos::batch
