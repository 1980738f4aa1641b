#include "ui/document/state/shown.h"

#include "core/dataset/predictions.h"
#include "core/io/parameter_file.h"
#include "core/methods/methods.h"
#include "core/segment/validate.h"

#include <QCoreApplication>

namespace logos::ui {

bool Recipe::fitsAlike(const Recipe& other) const {
    segment::Parameters alike = other.parameters;
    alike.epsD = parameters.epsD;
    return alike == parameters && hints == other.hints && predictionFiles == other.predictionFiles &&
           predictionScheme == other.predictionScheme;
}

std::shared_ptr<const segment::Segmentation> Recipe::run(std::size_t index, const dataset::FrameRef& ref,
                                                         const Frame& frame, const std::stop_token& stop) const {
    if (!predictionFiles) {
        try {
            return std::make_shared<segment::Segmentation>(
                methods::runMethod(frame.cloud, parameters, {hints, threads, stop}));
        } catch (const segment::ImpossibleParameters& error) {
            throw io::FileError(ref.path, io::describeProblem(error.problem));
        }
    }
    if (predictionFiles->at(index).isEmpty()) {
        throw io::FileError(ref.path,
                            QCoreApplication::translate("Recipe", "the loaded predictions leave out this frame"));
    }
    return std::make_shared<segment::Segmentation>(
        dataset::loadPrediction(predictionFiles->at(index), frame, predictionScheme));
}

QString frameTitle(const dataset::Dataset& dataset, std::size_t index) {
    const dataset::FrameRef& ref = dataset.frames.at(index);
    const bool telling =
        ref.source->traits().namesAreUnique || dataset.frames.front().subset == dataset.frames.back().subset;
    return telling || ref.subset.isEmpty() ? ref.name : ref.subset + "/" + ref.name;
}

void LabelledPoints::setResult(std::shared_ptr<const segment::Segmentation> newResult, Recipe newRecipe) {
    result = std::move(newResult);
    recipe = std::move(newRecipe);
    predictions =
        result ? std::make_shared<std::vector<Prediction>>(result->predictionsAt(recipe.parameters.epsD)) : nullptr;
}

annotate::Canvas LabelledPoints::canvas() const {
    annotate::Canvas all{frame->cloud.points, annotations->truth, {}, {}};
    if (result) {
        all.distance = result->distance;
        all.predictions = *predictions;
    }
    if (motion) {
        all.motion = *motion;
    }
    return all;
}

} // namespace logos::ui
