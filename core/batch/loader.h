#pragma once

#include "core/dataset/load.h"
#include "core/store/edited_frame.h"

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
    explicit DatasetLoader(dataset::Dataset dataset, const dataset::LoadOptions& options = {},
                           store::EditedFrames edited = {});

    std::size_t size() const override { return m_dataset.frames.size(); }
    const dataset::FrameRef& ref(std::size_t frame) const override { return m_dataset.frames.at(frame); }
    LabelledFrame load(std::size_t frame) const override;
    const dataset::LoadOptions& options() const { return m_options; }
    /// A reading of a frame's labels with the edits that are newer. Throws `FileError` if those are for other points.
    std::shared_ptr<const annotate::Annotations> withEdits(std::size_t frame,
                                                           const store::LoadedAnnotations& read) const;

private:
    dataset::Dataset m_dataset;
    dataset::LoadOptions m_options;
    store::EditedFrames m_edited;
};

} // namespace logos::batch
