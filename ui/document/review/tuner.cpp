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
    std::vector<std::size_t> frames;
    if (which != TuningFrames::Shown) {
        frames = which == TuningFrames::Listed ? *m_state.listed : *m_state.selected;
        std::erase_if(frames, [this](std::size_t index) {
            return m_editor.dataset().frames[index].preset != m_state.shown->ref.preset;
        });
        std::ranges::sort(frames);
    }
    if (frames.empty()) {
        frames = {m_state.shown->index};
    }
    const auto work = [search, frames, box = *m_state.scoringBox, loader = m_editor.snapshot(),
                       parameters = *m_state.parameters](batch::Job job) {
        job.frames = frames;
        job.scoringBox = box;
        return std::make_shared<const Outcome>(search(*loader, parameters, job));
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
    m_work.run(work, done);
    m_work.announce(tr("Trying parameters"));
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
