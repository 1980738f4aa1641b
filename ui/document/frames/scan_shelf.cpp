#include "ui/document/frames/scan_shelf.h"

#include <QCoreApplication>

#include <numeric>

namespace logos::ui {
namespace {

struct Shelf {
    Q_DECLARE_TR_FUNCTIONS(Shelf)
};

struct UnreadableScan : io::FileError {
    UnreadableScan(const io::FileError& cause, std::size_t frame) : io::FileError(cause), index(frame) {}
    std::size_t index;
};

} // namespace

FrameRange FrameRange::driveOf(const dataset::Dataset& dataset, std::size_t index) {
    const auto isOnIt = [&own = dataset.frames.at(index), &dataset](std::size_t other) {
        return dataset.frames[other].subset == own.subset && dataset.frames[other].sequence == own.sequence;
    };
    FrameRange range{index, index};
    while (range.first > 0 && isOnIt(range.first - 1)) {
        --range.first;
    }
    while (range.last + 1 < dataset.frames.size() && isOnIt(range.last + 1)) {
        ++range.last;
    }
    return range;
}

FrameRange FrameRange::around(std::size_t centre, std::size_t count) const {
    const std::size_t others = std::min(count - 1, last - first);
    const std::size_t start = std::min(centre - std::min(centre - first, others / 2), last - others);
    return {start, start + others};
}

std::vector<std::size_t> FrameRange::frames() const {
    std::vector<std::size_t> all(last - first + 1);
    std::iota(all.begin(), all.end(), first);
    return all;
}

ScanShelf::ScanShelf(const State& state, const Editor& editor, Kept kept)
    : m_refs(editor.dataset().frames), m_options(*state.loadOptions), m_recipe(state.shown->recipe),
      m_saveCount(editor.saveCount()), m_kept(std::move(kept)) {
    for (std::size_t index = 0; index < m_refs.size(); ++index) {
        if (std::shared_ptr<const annotate::Annotations> working = editor.workspace().annotations(index)) {
            m_working.emplace(index, std::move(working));
        }
    }
    LoadedFrame centre = *editor.entered();
    centre.result = state.shown->result;
    centre.recipe = m_recipe;
    m_kept[state.shown->index] = std::make_shared<const LoadedFrame>(std::move(centre));
}

drive::Merged ScanShelf::merge(FrameRange range, drive::MergeJob job) {
    job.load = [this, stop = job.stop](std::size_t index) {
        try {
            const std::shared_ptr<const LoadedFrame> loaded = frame(index, stop);
            return drive::Scan{index, loaded->frame, loaded->result,
                               dataset::vehicleToWorld(m_refs[index], *loaded->frame)};
        } catch (const io::FileError& error) {
            throw UnreadableScan(error, index);
        }
    };
    while (true) {
        try {
            job.frames = range.frames();
            return drive::mergeScans(job);
        } catch (const UnreadableScan& error) {
            if (error.index == job.centre) {
                throw;
            }
            error.index < job.centre ? range.first = error.index + 1 : range.last = error.index - 1;
            m_problems << error.message();
        }
    }
}

std::shared_ptr<const LoadedFrame> ScanShelf::frame(std::size_t index, const std::stop_token& stop) {
    std::unique_lock lock(m_mutex);
    const std::shared_ptr<const LoadedFrame> known = m_kept.contains(index) ? m_kept[index] : nullptr;
    lock.unlock();

    LoadedFrame loaded = known ? *known : LoadedFrame::load(index, m_refs.at(index), m_options, m_recipe, stop);
    Recipe recipe = m_recipe;
    if (!recipe.predictionFiles) {
        recipe.hints = labelsOf(loaded).notes.hints;
    }
    if (!loaded.result || !loaded.recipe.fitsAlike(recipe)) {
        loaded.result = recipe.run(index, m_refs[index], *loaded.frame, stop);
        loaded.recipe = std::move(recipe);
    }
    loaded.savesBefore = known ? known->savesBefore : m_saveCount;

    lock.lock();
    return m_kept[index] = std::make_shared<const LoadedFrame>(std::move(loaded));
}

const annotate::Annotations& ScanShelf::labelsOf(const LoadedFrame& loaded) const {
    const auto working = m_working.find(loaded.index);
    const bool fits = working != m_working.end() && working->second->truth.size() == loaded.frame->table.rows;
    return fits ? *working->second : loaded.annotations.annotations;
}

void ScanShelf::keepOnly(FrameRange range) {
    std::erase_if(m_kept, [&](const auto& entry) { return !range.contains(entry.first); });
}

QString explainBreak(const dataset::Dataset& dataset, const drive::Merged::Break& stop) {
    return (stop.joint == drive::Joint::Poor
                ? Shelf::tr(
                      "%1 and the frames beyond it are left out. Its pose cannot be estimated well, as happens in a "
                      "tunnel or on open ground.")
                : Shelf::tr("%1 and the frames beyond it are left out, because it does not overlap its neighbour."))
        .arg(frameTitle(dataset, stop.index));
}

} // namespace logos::ui
