#include "core/batch/loader.h"

#include "core/language/text.h"

namespace logos::batch {

DatasetLoader::DatasetLoader(dataset::Dataset dataset, const dataset::LoadOptions& options, store::EditedFrames edited)
    : m_dataset(std::move(dataset)), m_options(options), m_edited(std::move(edited)) {}

LabelledFrame DatasetLoader::load(std::size_t frame) const {
    LabelledFrame result;
    result.frame = dataset::loadFrame(ref(frame), m_options, &result.warnings);
    const store::LoadedAnnotations read = store::loadAnnotations(ref(frame), result.frame, m_options.scheme);
    result.annotations = withEdits(frame, read);
    result.classes = read.classes;
    if (!m_edited.contains(frame) || !m_edited.at(frame).isNewerThan(read)) {
        result.labelProblem = read.problem;
        result.warnings += read.warnings;
    }
    return result;
}

std::shared_ptr<const annotate::Annotations> DatasetLoader::withEdits(std::size_t frame,
                                                                      const store::LoadedAnnotations& read) const {
    const auto found = m_edited.find(frame);
    if (found == m_edited.end() || !found->second.isNewerThan(read)) {
        return std::make_shared<const annotate::Annotations>(read.annotations);
    }
    const store::EditedFrame& edited = found->second;
    if (!edited.fits(read)) {
        throw io::FileError(ref(frame).path, Core::tr("The cloud has changed on disk since it was edited."));
    }
    return edited.isRebasedBy(read) ? std::make_shared<const annotate::Annotations>(edited.rebasedOn(read))
                                    : edited.working.get();
}

} // namespace logos::batch
