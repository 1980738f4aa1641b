#include "ui/document/state/loaded_frame.h"

#include "core/base/cancel.h"

namespace logos::ui {
namespace {

constexpr std::size_t kQuickPoints = 500'000;

} // namespace

LoadedFrame LoadedFrame::withoutPoints() && {
    frame.reset();
    result.reset();
    return std::move(*this);
}

LoadedFrame LoadedFrame::load(std::size_t index, const dataset::FrameRef& ref, const dataset::LoadOptions& options,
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

} // namespace logos::ui
