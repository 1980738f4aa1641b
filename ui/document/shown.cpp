#include "ui/document/shown.h"

#include "core/analysis/frames.h"
#include "core/baselines/methods.h"
#include "core/dataset/predictions.h"
#include "core/segment/validate.h"

#include <QCoreApplication>

namespace logos::ui {

bool Recipe::fitsAlike(const Recipe& other) const {
    Parameters alike = other.parameters;
    alike.epsD = parameters.epsD;
    return alike == parameters && hints == other.hints && predictionFile == other.predictionFile &&
           predictionScheme == other.predictionScheme;
}

std::shared_ptr<const Segmentation> Recipe::run(const FrameRef& ref, const Frame& frame,
                                                const std::stop_token& stop) const {
    if (!predictionFile) {
        try {
            return std::make_shared<Segmentation>(runMethod(frame.cloud, parameters, {hints, threads, stop}));
        } catch (const ImpossibleParameters& error) {
            throw FileError(ref.path, translated(error.problem));
        }
    }
    if (predictionFile->isEmpty()) {
        throw FileError(ref.path, QCoreApplication::translate("Recipe", "the loaded predictions leave out this frame"));
    }
    return std::make_shared<Segmentation>(loadPrediction(*predictionFile, frame, predictionScheme));
}

QString frameTitle(const Dataset& dataset, std::size_t index) {
    const FrameRef& ref = dataset.frames.at(index);
    const bool telling = ref.layout == Layout::Toseg || dataset.frames.front().subset == dataset.frames.back().subset;
    return telling || ref.subset.isEmpty() ? ref.name : ref.subset + "/" + ref.name;
}

void Shown::setResult(std::shared_ptr<const Segmentation> newResult, Recipe newRecipe) {
    result = std::move(newResult);
    recipe = std::move(newRecipe);
    labels = result ? std::make_shared<std::vector<Label>>(result->labelsAt(recipe.parameters.epsD)) : nullptr;
}

Canvas Shown::canvas() const {
    if (!result) {
        return {frame->cloud.points, annotations->truth, {}, {}};
    }
    return {frame->cloud.points, annotations->truth, result->distance, *labels};
}

} // namespace logos::ui
