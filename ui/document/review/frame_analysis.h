#pragma once

#include "core/analysis/obstacles.h"
#include "core/analysis/suspects.h"
#include "core/analysis/thresholds.h"
#include "ui/document/jobs/background.h"
#include "ui/document/state/state.h"

#include <QTimer>

namespace logos::ui {

/// What the shown result says about its frame.
struct FrameAnalysis {
    Shown basis;
    std::optional<Box2> scoringBox;

    analysis::Confusion confusion;
    analysis::Caveats caveats;
    std::optional<analysis::Confusion> pinnedConfusion;
    std::size_t changedSincePin = 0;
    analysis::Histogram histogram;
    analysis::F1Curve curve;

    bool hasClusters = false;
    std::vector<analysis::Suspect> suspects;
    std::vector<analysis::Obstacle> obstacles;
    std::vector<analysis::Obstacle> pinnedObstacles;
};

/// Works out the findings a moment after each change, off the window's thread, so that a drag draws first.
class FrameAnalyser : public QObject {
    Q_OBJECT

public:
    explicit FrameAnalyser(State& state);

    /// Null without a result. It may lag behind a drag, but is never of another frame.
    Watched<std::shared_ptr<const FrameAnalysis>> latest;

    bool isCurrent() const;

private:
    void follow();
    void start();

    State& m_state;
    QTimer m_delay;
    Background m_work{m_state.jobs, Lane::Result};
};

} // namespace logos::ui
