#include "core/batch/batch.h"

#include "core/dataset/placement_advice.h"
#include "core/io/parameter_file.h"
#include "core/language/text.h"
#include "core/methods/methods.h"
#include "core/segment/run.h"
#include "core/segment/validate.h"

#include <algorithm>
#include <mutex>
#include <numeric>

namespace logos::batch {
namespace {

void warnAbout(const FrameLoader& loader, std::size_t index, const LabelledFrame& loaded, const Job& job) {
    QStringList warnings = loaded.warnings;
    // The other frames would say the same, and someone who has placed the cloud needs no advice.
    if ((index == 0 || !loaded.frame.table.units.areMetres()) && loaded.frame.toVehicle == Pose{}) {
        if (const auto advice = dataset::suggestPlacement(loaded.frame)) {
            warnings.append(loader.ref(index).path + ": " + advice->withFlags());
        }
    }
    if (!warnings.isEmpty()) {
        job.warn(warnings);
    }
}

std::optional<io::FileError> tryVisit(const FrameLoader& loader, std::size_t index, const Job& job, int threads,
                                      const std::function<void(const Visit&)>& work) {
    try {
        const LabelledFrame loaded = loader.load(index);
        if (job.warn) {
            warnAbout(loader, index, loaded, job);
        }
        const annotate::Annotations& annotations = *loaded.annotations;
        const std::span<const Hint> hints = job.useHints ? annotations.notes.hints : std::span<const Hint>();
        work({index, loaded, {loaded.frame.cloud, annotations.truth, job.scoringBox}, {hints, threads, job.stop}});
    } catch (const io::FileError& error) {
        return error;
    } catch (const segment::ImpossibleParameters& error) {
        return io::FileError(loader.ref(index).path, io::describeProblem(error.problem));
    } catch (const std::bad_alloc&) {
        return io::FileError(loader.ref(index).path, Core::tr("There is not enough memory for this frame."));
    }
    return std::nullopt;
}

} // namespace

std::vector<std::size_t> Job::framesOf(const FrameLoader& loader) const {
    if (!frames.empty()) {
        return frames;
    }
    std::vector<std::size_t> all(loader.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

segment::Segmentation Visit::run(const segment::Parameters& parameters) const {
    return methods::runMethod(reference.cloud, parameters, options);
}

analysis::Caveats Visit::caveats(std::optional<segment::Method> method) const {
    return {method && methods::isLogos(*method) && !options.hints.empty(), loaded.annotations->notes.truthFromLogos};
}

void Visit::requireReadableTruth() const {
    if (loaded.labelProblem) {
        throw io::FileError(*loaded.labelProblem);
    }
}

std::vector<FrameProblem> forEachFrame(const FrameLoader& loader, const Job& job,
                                       const std::function<void(const Visit&)>& work) {
    const std::vector<std::size_t> frames = job.framesOf(loader);
    const int threadsInFrame = frames.size() == 1 ? job.threads : 1;
    std::mutex mutex;
    std::size_t done = 0;
    std::vector<FrameProblem> problems;
    segment::Run(job.threads, job.stop).forPieces(frames.size(), 1, [&](std::size_t piece, std::size_t) {
        const std::optional<io::FileError> error = tryVisit(loader, frames[piece], job, threadsInFrame, work);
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

} // namespace logos::batch
