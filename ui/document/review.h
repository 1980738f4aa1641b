#pragma once

#include "ui/document/frames.h"
#include "ui/document/ledger.h"

namespace logos::ui {

/// Walks the dataset's suspects, best first, and records the user's decision on each.
class Review : public QObject {
    Q_OBJECT

public:
    Review(State& state, Editor& editor, Frames& frames, const Analyst& analyst, Ledger& ledger);

    const std::vector<RankedSuspect>& ranked();
    /// The position in `ranked` of the suspect last visited, while it is still one.
    std::optional<std::size_t> position();
    /// Whether a suspect is on screen and waits for a decision.
    bool isDeciding() const { return m_deciding; }
    bool hasStarted() const { return m_current.has_value(); }

    /// Scans the dataset first if that has not been done.
    void step(int direction);
    void visit(const RankedSuspect& suspect);
    void takeLogos();
    void keepTruth();

signals:
    void rankingChanged();
    void moved();

private:
    void arrive();
    void leave();

    State& m_state;
    Editor& m_editor;
    Frames& m_frames;
    const Analyst& m_analyst;
    Ledger& m_ledger;
    std::optional<std::vector<RankedSuspect>> m_ranked;
    std::optional<RankedSuspect> m_current;
    bool m_travelling = false; ///< Its frame is shown, but its rows are not worked out yet.
    bool m_deciding = false;
    bool m_stepAfterScan = false;
};

} // namespace logos::ui
