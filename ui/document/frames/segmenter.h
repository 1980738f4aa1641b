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

    Background& work() { return m_work; }
    bool isBusy() const { return m_work.isBusy() || m_pinWork.isBusy() || m_matchWork.isBusy(); }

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
    Background m_work;
    Background m_pinWork;
    Background m_matchWork;
};

} // namespace logos::ui
