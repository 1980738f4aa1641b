#include "ui/document/review/tuner.h"

#include "ui/style/numbers.h"

namespace logos::ui {

Tuner::Tuner(State& state, Editor& editor) : m_state(state), m_editor(editor) {
    connect(&editor, &Editor::datasetChanged, this, [this] {
        m_work.cancel();
        lastSweep.set(nullptr);
        lastTuning.set(nullptr);
    });
}

template <typename Outcome, typename Search>
void Tuner::start(Watched<std::shared_ptr<const Outcome>>& target, Search search) {
    batch::Job job{.scoringBox = *m_state.scoringBox,
                   .useHints = true,
                   .threads = m_state.threads,
                   .progress = m_work.progressReporter()};
    if (which != TuningFrames::Shown) {
        job.frames = which == TuningFrames::Listed ? *m_state.listed : *m_state.selected;
        std::erase_if(job.frames, [this](std::size_t index) {
            return m_editor.dataset().frames[index].preset != m_state.shown->ref.preset;
        });
        std::ranges::sort(job.frames);
    }
    if (job.frames.empty()) {
        job.frames = {m_state.shown->index};
    }
    const auto work = [search, job, loader = m_editor.snapshot(),
                       parameters = *m_state.parameters](const std::stop_token& stop) {
        return std::make_shared<const Outcome>(search(*loader, parameters, stoppedBy(job, stop)));
    };
    const auto done = [this, &target](const std::shared_ptr<const Outcome>& outcome) {
        lastSweep.set(nullptr);
        lastTuning.set(nullptr);
        target.set(outcome);
        if (const std::vector<batch::FrameProblem>& problems = outcome->problems; !problems.empty()) {
            m_state.notices.postError(
                Topic::File,
                tr("Frames left out: %1. The first:\n%2").arg(wholeNumber(problems.size()), problems[0].message));
        }
    };
    m_work.run(work, done, [this](const QString& message) { m_state.notices.postError(Topic::File, message); });
}

void Tuner::sweep() {
    start(lastSweep, [](const batch::FrameLoader& loader, const segment::Parameters& base, const batch::Job& job) {
        return batch::sweepParameters(loader, base, batch::axesAround(base), job);
    });
}

void Tuner::autoTune() {
    start(lastTuning, batch::autoTune);
}

void Tuner::apply(const segment::Parameters& found) {
    m_state.parameters.edit([&](segment::Parameters& parameters) {
        parameters.epsC = found.epsC;
        parameters.epsD = found.epsD;
        parameters.window = found.window;
        parameters.stride = found.stride;
    });
}

} // namespace logos::ui

#include "moc_tuner.cpp"
