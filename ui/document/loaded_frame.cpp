#include "ui/document/loaded_frame.h"

#include "core/cloud/cancel.h"

namespace logos::ui {
namespace {

constexpr std::size_t kQuickPoints = 500'000;

} // namespace

LoadedFrame LoadedFrame::load(std::size_t index, const FrameRef& ref, const LoadOptions& options, Recipe recipe,
                              const std::stop_token& stop) {
    LoadedFrame loaded;
    loaded.index = index;
    loaded.frame = std::make_shared<Frame>(loadFrame(ref, options, &loaded.warnings));
    throwIfCancelled(stop);
    loaded.annotations = loadAnnotations(ref, *loaded.frame, options.scheme);
    loaded.advice = suggestPlacement(loaded.frame->cloud, options.placement);

    const Method method = recipe.parameters.method;
    if (!recipe.predictionFile && (method == Method::LogosRobust || method == Method::Logos) &&
        loaded.frame->table.rows <= kQuickPoints) {
        recipe.hints = loaded.annotations.annotations.notes.hints;
        try {
            loaded.result = recipe.run(ref, *loaded.frame, stop);
        } catch (const FileError&) {
            return loaded; // The cloud still opens; the segmenter meets the failure again, and reports it.
        }
        loaded.recipe = std::move(recipe);
    }
    return loaded;
}

} // namespace logos::ui
