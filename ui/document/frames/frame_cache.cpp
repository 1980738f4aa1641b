#include "ui/document/frames/frame_cache.h"

#include "core/base/cancel.h"

#include <QCoreApplication>

namespace logos::ui {
namespace {

constexpr std::size_t kQuickPoints = 500'000;

struct Breaks {
    Q_DECLARE_TR_FUNCTIONS(Breaks)
};

} // namespace

LoadedFrame LoadedFrame::read(std::size_t index, const dataset::FrameRef& ref, const dataset::LoadOptions& options,
                              Recipe recipe, const std::stop_token& stop) {
    LoadedFrame loaded;
    loaded.index = index;
    loaded.frame = std::make_shared<Frame>(dataset::loadFrame(ref, options, &loaded.warnings));
    throwIfCancelled(stop);
    loaded.annotations = store::loadAnnotations(ref, *loaded.frame, options.scheme);
    loaded.advice = dataset::suggestPlacement(*loaded.frame, options.placementOf(ref));

    const segment::Method method = recipe.parameters.method;
    if (!recipe.predictionFiles && (method == segment::Method::LogosRobust || method == segment::Method::Logos) &&
        loaded.frame->table.rows <= kQuickPoints) {
        recipe.hints = loaded.annotations.annotations.notes.hints;
        try {
            loaded.result = recipe.run(index, ref, *loaded.frame, stop);
        } catch (const io::FileError&) {
            return loaded; // The cloud still opens; the segmenter meets the failure again, and reports it.
        }
        loaded.recipe = std::move(recipe);
    }
    return loaded;
}

SharedFrame FrameCache::find(std::size_t index) {
    const std::scoped_lock lock(m_mutex);
    SharedFrame newest;
    for (const auto& [frame, kept] : m_frames) {
        if (SharedFrame alive = frame == index ? kept.lock() : nullptr) {
            newest = std::move(alive);
        }
    }
    return newest;
}

SharedFrame FrameCache::add(LoadedFrame loaded) {
    const std::scoped_lock lock(m_mutex);
    if (SharedFrame known = find(loaded.index); known && known->frame != loaded.frame) {
        return known;
    }
    SharedFrame shared = std::make_shared<const LoadedFrame>(std::move(loaded));
    std::erase_if(m_frames, [](const auto& entry) { return entry.second.expired(); });
    m_frames.emplace_back(shared->index, shared);
    return shared;
}

drive::ScanLoader DriveAccess::scans(const std::stop_token& stop) const {
    return [this, stop](std::size_t index) {
        const dataset::FrameRef& ref = loader->ref(index);
        SharedFrame loaded = index == shown->index ? shown : cache->find(index);
        if (!loaded) {
            loaded = cache->add(LoadedFrame::read(index, ref, loader->options(), recipe, stop));
        }
        Recipe own = recipe;
        if (const auto labels = loader->withEdits(index, loaded->annotations); !own.predictionFiles) {
            own.hints = labels->notes.hints;
        }
        if (!loaded->result || (index != shown->index && !loaded->recipe.fitsAlike(own))) {
            LoadedFrame again = *loaded;
            again.result = own.run(index, ref, *loaded->frame, stop);
            again.recipe = std::move(own);
            loaded = cache->add(std::move(again));
        }
        // The labels share the frame's count, so it stays in the cache while its scan is held.
        return drive::Scan{index,
                           loaded->frame,
                           loaded->result,
                           dataset::vehicleToWorld(ref, *loaded->frame),
                           {loaded, &loaded->annotations}};
    };
}

QString explainBreak(const dataset::Dataset& dataset, const drive::Merged::Break& stop) {
    if (!stop.problem.isEmpty()) {
        return stop.problem;
    }
    return (stop.joint == drive::Joint::Poor
                ? Breaks::tr(
                      "%1 and the frames beyond it are left out. Its pose cannot be estimated well, as happens in a "
                      "tunnel or on open ground.")
                : Breaks::tr("%1 and the frames beyond it are left out, because it does not overlap its neighbour."))
        .arg(frameTitle(dataset, stop.index));
}

} // namespace logos::ui
