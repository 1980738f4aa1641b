#include "core/batch/loader.h"

#include "core/language/text.h"

namespace logos::batch {
namespace {

void followDataset(LabelledFrame& frame, const std::vector<Row>& editedRows, std::vector<Truth> truth) {
    if (truth.empty()) {
        return;
    }
    for (const Row row : editedRows) {
        truth[row] = frame.annotations->truth[row];
    }
    frame.annotations = std::make_shared<const annotate::Annotations>(std::move(truth), frame.annotations->notes,
                                                                      frame.annotations->chosen);
}

} // namespace

DatasetLoader::DatasetLoader(dataset::Dataset dataset, const dataset::LoadOptions& options, Unsaved unsaved)
    : m_dataset(std::move(dataset)), m_options(options), m_unsaved(std::move(unsaved)) {}

LabelledFrame DatasetLoader::load(std::size_t frame) const {
    LabelledFrame result;
    result.frame = dataset::loadFrame(ref(frame), m_options, &result.warnings);
    if (const auto unsaved = m_unsaved.find(frame); unsaved != m_unsaved.end()) {
        if (unsaved->second.annotations->truth.size() != result.frame.table.rows ||
            !unsaved->second.fingerprint.matches(fingerprintOf(result.frame.table))) {
            throw io::FileError(ref(frame).path, Core::tr("The cloud has changed on disk since it was edited."));
        }
        result.annotations = unsaved->second.annotations;
        result.classes = unsaved->second.classes;
        if (const std::optional<std::vector<Row>>& rows = unsaved->second.rows) {
            followDataset(result, *rows, store::loadOriginal(ref(frame), result.frame, m_options.scheme).datasetTruth);
        }
        return result;
    }
    store::LoadedAnnotations saved = store::loadAnnotations(ref(frame), result.frame, m_options.scheme);
    result.annotations = std::make_shared<const annotate::Annotations>(std::move(saved.annotations));
    result.labelProblem = std::move(saved.problem);
    result.warnings += saved.warnings;
    result.classes = std::move(saved.classes);
    return result;
}

} // namespace logos::batch
