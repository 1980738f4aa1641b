#pragma once

#include "core/batch/sweep.h"
#include "core/batch/tuning.h"
#include "ui/document/editing/editor.h"

namespace logos::ui {

enum class TuningFrames : std::uint8_t { Listed, Selected, Shown };

/// Sweeps and tunes ε_c, ε_d and W over chosen frames. Only frames of the shown frame's terrain take part, since
/// the sliders are theirs.
class Tuner : public QObject {
    Q_OBJECT

public:
    Tuner(State& state, Editor& editor);

    void sweep();
    void autoTune();
    /// Sets ε_c, ε_d, W and S.
    void apply(const segment::Parameters& found);

    TuningFrames which = TuningFrames::Listed;
    Watched<std::shared_ptr<const batch::Sweep>> lastSweep;
    Watched<std::shared_ptr<const batch::Tuning>> lastTuning;
    Background& work() { return m_work; }

private:
    /// `search(source, parameters, job)` runs on the worker, and what it returns goes to `target`.
    template <typename Outcome, typename Search>
    void start(Watched<std::shared_ptr<const Outcome>>& target, Search search);

    State& m_state;
    Editor& m_editor;
    Background m_work{m_state.jobs, Lane::Aside};
};

} // namespace logos::ui
