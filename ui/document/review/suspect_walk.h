#pragma once

#include "ui/document/frames/frames.h"
#include "ui/document/review/frame_summaries.h"

namespace logos::ui {

/// Walks the dataset's suspects, best first, and records the user's decision on each.
class SuspectWalk : public QObject {
    Q_OBJECT

public:
    SuspectWalk(State& state, Editor& editor, Frames& frames, const FrameAnalyser& analyser, FrameSummaries& summaries);

    const std::vector<batch::RankedSuspect>& ranked();
    /// The position in `ranked` of the suspect last visited, while it is still one.
    std::optional<std::size_t> position();
    /// Whether a suspect is on screen and waits for a decision.
    bool isDeciding() const { return m_deciding; }
    /// The same, or else it may be once the frame's suspects have been worked out.
    bool mayDecide() const {
        return m_deciding || m_travelling || m_stepAfterScan || (m_isLit && !m_analyser.isCurrent()) ||
               (m_current && m_frames.work().isBusy());
    }
    bool isTravelling() const { return m_travelling; }
    bool waitsForScan() const { return m_stepAfterScan && m_summaries.work().isBusy(); }
    bool hasStarted() const { return m_current.has_value(); }

    /// Scans the dataset first if that has not been done.
    void step(int direction);
    void visit(const batch::RankedSuspect& suspect);
    void takeLogos();
    void keepTruth();

signals:
    void rankingChanged();
    void moved();

private:
    /// The present state of the suspect last visited, or null when it is none any more.
    const analysis::Suspect* findCurrent() const;
    void arrive();
    void reconsider();
    void leave();
    bool checkDeciding();

    State& m_state;
    Editor& m_editor;
    Frames& m_frames;
    const FrameAnalyser& m_analyser;
    FrameSummaries& m_summaries;
    std::optional<std::vector<batch::RankedSuspect>> m_ranked;
    std::optional<batch::RankedSuspect> m_current;
    bool m_travelling = false; ///< Its frame is shown, but its rows are not worked out yet.
    bool m_isLit = false;      ///< The view is still on it, decided or not.
    bool m_deciding = false;
    bool m_stepAfterScan = false;
};

} // namespace logos::ui
