#pragma once

#include "ui/document/jobs/background.h"
#include "ui/document/state/state.h"

#include <QTimer>

namespace logos::ui {

/// Makes `State::shown` from the current frame, its hints and the parameters, and keeps the pinned result in step.
class Segmenter : public QObject {
    Q_OBJECT

public:
    explicit Segmenter(State& state);

    void pin();
    void unpin();

    /// Shows another program's output, from a file or a folder, in place of our own.
    void loadPredictions(const dataset::Dataset& dataset, const QString& path);
    void dropPredictions();

private:
    void refresh();
    /// Brings `next` up to the present settings where that needs no refit, and otherwise starts one.
    void follow(Shown& next);
    void start(const Shown& target, const Recipe& recipe);
    void take(const std::shared_ptr<const segment::Segmentation>& result, const Recipe& recipe);
    void fail(const QString& message);
    void publish(Shown next);
    void refreshPinned();
    void explainResult();

    State& m_state;
    std::weak_ptr<const Frame> m_runningFrame;
    Recipe m_runningRecipe;
    bool m_failed = false; ///< That run failed, and would again.
    std::weak_ptr<const Frame> m_pinnedFrame;
    std::weak_ptr<const segment::Segmentation> m_explained;

    QTimer m_grace;
    Background m_work{m_state.jobs, Lane::Result};
    Background m_pinWork{m_state.jobs, Lane::Picture};
    Background m_matchWork{m_state.jobs, Lane::Picture};
};

} // namespace logos::ui
