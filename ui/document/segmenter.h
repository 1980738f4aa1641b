#pragma once

#include "ui/document/background.h"
#include "ui/document/state.h"

#include <QTimer>

namespace logos::ui {

/// Keeps the shown result, and the pinned one, in step with the frame, its hints and the parameters.
class Segmenter : public QObject {
    Q_OBJECT

public:
    explicit Segmenter(State& state);

    Background& work() { return m_work; }
    bool isBusy() const { return m_work.isBusy() || m_pinWork.isBusy() || m_matchWork.isBusy(); }

    void pin();
    void unpin();

    /// Shows another program's output, from a file or a folder, in place of our own.
    void loadPredictions(const Dataset& dataset, const QString& path);
    void dropPredictions();

private:
    void refresh();
    void start(const Recipe& recipe);
    void refreshPinned();
    void explainResult();

    State& m_state;
    std::weak_ptr<const Frame> m_runningFrame;
    Recipe m_runningRecipe;
    bool m_failed = false; ///< That run failed, and would again.
    std::weak_ptr<const Frame> m_pinnedFrame;
    std::weak_ptr<const Segmentation> m_explained;
    std::vector<QString> m_pinnedFiles;
    QTimer m_grace;
    Background m_work;
    Background m_pinWork;
    Background m_matchWork;
};

} // namespace logos::ui
