#pragma once

#include "core/drive/merged.h"
#include "ui/document/editing/editor.h"

#include <mutex>

namespace logos::ui {

/// Frames that follow each other on one drive, from `first` to `last`, both included.
struct FrameRange {
    std::size_t first = 0;
    std::size_t last = 0;

    /// All of the drive that a frame belongs to.
    static FrameRange driveOf(const dataset::Dataset& dataset, std::size_t index);

    /// At most `count` of these frames, with `centre` as near their middle as the ends allow.
    FrameRange around(std::size_t centre, std::size_t count) const;
    std::vector<std::size_t> frames() const;
    bool contains(std::size_t index) const { return index >= first && index <= last; }

    friend bool operator==(const FrameRange&, const FrameRange&) = default;
};

/// Loads and segments the shown frame's neighbours as that frame was, and keeps them.
/// It is made on the window's thread, and then handed to a worker.
class ScanShelf {
public:
    using Kept = std::map<std::size_t, std::shared_ptr<const LoadedFrame>>;

    /// The shown frame must have a result.
    ScanShelf(const State& state, const Editor& editor, Kept kept);

    /// A frame that cannot be read ends the range on its side, and leaves a line in `problems`.
    drive::Merged merge(FrameRange range, drive::MergeJob job);

    /// Throws `FileError`.
    std::shared_ptr<const LoadedFrame> frame(std::size_t index, const std::stop_token& stop);
    /// With the edits that were unsaved when the shelf was made.
    const annotate::Annotations& labelsOf(const LoadedFrame& loaded) const;
    void keepOnly(FrameRange range);

    const Kept& kept() const { return m_kept; }
    const QStringList& problems() const { return m_problems; }

private:
    std::vector<dataset::FrameRef> m_refs;
    dataset::LoadOptions m_options;
    Recipe m_recipe;
    std::size_t m_saveCount;
    std::map<std::size_t, std::shared_ptr<const annotate::Annotations>> m_working;
    std::mutex m_mutex;
    Kept m_kept;
    QStringList m_problems;
};

/// Why merging stopped at a frame, as a sentence for the user.
QString explainBreak(const dataset::Dataset& dataset, const drive::Merged::Break& stop);

} // namespace logos::ui
