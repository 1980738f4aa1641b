#include "core/analysis/frames.h"

#include "core/baselines/methods.h"
#include "core/io/placement_advice.h"
#include "core/io/text.h"
#include "core/segment/run.h"
#include "core/segment/validate.h"

#include <algorithm>
#include <mutex>
#include <numeric>

namespace logos {
namespace {

void warnAbout(const FrameSource& source, std::size_t index, const LabelledFrame& loaded, const Job& job) {
    QStringList warnings = loaded.warnings;
    // The other frames would say the same, and someone who has placed the cloud needs no advice.
    if (index == 0 && loaded.frame.toVehicle == Pose{}) {
        if (const auto advice = suggestPlacement(loaded.frame.cloud)) {
            warnings.append(source.ref(index).path + ": " + advice->withFlags());
        }
    }
    if (!warnings.isEmpty()) {
        job.warn(warnings);
    }
}

std::optional<FileError> tryVisit(const FrameSource& source, std::size_t index, const Job& job, int threads,
                                  const std::function<void(const Visit&)>& work) {
    try {
        const LabelledFrame loaded = source.load(index);
        if (job.warn) {
            warnAbout(source, index, loaded, job);
        }
        const Annotations& annotations = *loaded.annotations;
        const std::span<const Hint> hints = job.useHints ? annotations.notes.hints : std::span<const Hint>();
        work({index, loaded, {loaded.frame.cloud, annotations.truth, job.scoringBox}, {hints, threads, job.stop}});
    } catch (const FileError& error) {
        return error;
    } catch (const ImpossibleParameters& error) {
        return FileError(source.ref(index).path, translated(error.problem));
    } catch (const std::bad_alloc&) {
        return FileError(source.ref(index).path, Core::tr("There is not enough memory for this frame."));
    }
    return std::nullopt;
}

} // namespace

QString translated(const ParameterProblem& problem) {
    QString sentence = translated(problem.message);
    for (const std::string& argument : problem.arguments) {
        sentence = sentence.arg(toQString(argument));
    }
    return sentence;
}

DatasetSource::DatasetSource(Dataset dataset, const LoadOptions& options, Unsaved unsaved)
    : m_dataset(std::move(dataset)), m_options(options), m_unsaved(std::move(unsaved)) {}

LabelledFrame DatasetSource::load(std::size_t frame) const {
    LabelledFrame result;
    result.frame = loadFrame(ref(frame), m_options, &result.warnings);
    if (const auto unsaved = m_unsaved.find(frame); unsaved != m_unsaved.end()) {
        if (unsaved->second->truth.size() != result.frame.table.rows) {
            throw FileError(ref(frame).path, Core::tr("The cloud has changed on disk since it was edited."));
        }
        result.annotations = unsaved->second;
        return result;
    }
    LoadedAnnotations saved = loadAnnotations(ref(frame), result.frame, m_options.scheme);
    result.annotations = std::make_shared<const Annotations>(std::move(saved.annotations));
    result.labelProblem = std::move(saved.problem);
    result.warnings += saved.warnings;
    return result;
}

std::vector<std::size_t> Job::framesOf(const FrameSource& source) const {
    if (!frames.empty()) {
        return frames;
    }
    std::vector<std::size_t> all(source.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

Segmentation Visit::run(const Parameters& parameters) const {
    return runMethod(reference.cloud, parameters, options);
}

Caveats Visit::caveats(std::optional<Method> method) const {
    return {method && isLogos(*method) && !options.hints.empty(), loaded.annotations->notes.truthFromLogos};
}

void Visit::requireReadableTruth() const {
    if (loaded.labelProblem) {
        throw FileError(*loaded.labelProblem);
    }
}

std::vector<FrameProblem> forEachFrame(const FrameSource& source, const Job& job,
                                       const std::function<void(const Visit&)>& work) {
    const std::vector<std::size_t> frames = job.framesOf(source);
    const int threadsInFrame = frames.size() == 1 ? job.threads : 1;
    std::mutex mutex;
    std::size_t done = 0;
    std::vector<FrameProblem> problems;
    Run(job.threads, job.stop).forPieces(frames.size(), 1, [&](std::size_t piece, std::size_t) {
        const std::optional<FileError> error = tryVisit(source, frames[piece], job, threadsInFrame, work);
        const std::scoped_lock lock(mutex);
        if (error) {
            problems.push_back({frames[piece], error->message()});
        }
        if (job.progress) {
            job.progress(++done, frames.size());
        }
    });
    std::ranges::sort(problems, {}, &FrameProblem::frame);
    return problems;
}

} // namespace logos
