#pragma once

#include "core/store/packable.h"

#include <QObject>

#include <map>

namespace logos::ui {

/// What can be undone, frame by frame, so that undo reaches only gestures that the shown frame had a part in. A gesture
/// through several frames is one step in all of them.
///
/// A step may be undone from one frame while a later one stands in another. So a frame's labels are not taken back edit
/// by edit: they are what the steps that stand, in their order, make of the labels that it began with.
class History : public QObject {
    Q_OBJECT

public:
    struct Step {
        QString title;
        /// By frame. An edit is empty in a frame that only showed the gesture.
        std::map<std::size_t, store::Packable<annotate::Edit>> edits{};
        bool isDone = true;
    };
    using SharedStep = std::shared_ptr<Step>;

    /// The step has been performed already. One that is not done cannot be redone either.
    void record(const SharedStep& step);
    /// Undoes or redoes it, in the record. `catchUp` then gives the edit for each of its frames.
    void turn(const SharedStep& step);
    annotate::Edit catchUp(std::size_t frame, const annotate::Annotations& now) const;
    /// The dataset's labels have changed under the frame's edits, so undo must lead to the new ones.
    void rebase(std::size_t frame, const annotate::Annotations& now, std::span<const Truth> from,
                std::span<const Truth> to);
    void forget(std::size_t frame);
    void clear();

    /// The oldest first, so that undo takes the last.
    std::vector<SharedStep> done(std::size_t frame) const;
    /// Redo takes the last.
    std::vector<SharedStep> undone(std::size_t frame) const;

signals:
    void changed();

private:
    struct Log {
        std::vector<SharedStep> steps; ///< All, since even one that is undone for good tells what its rows began as.
        std::vector<SharedStep> undone;
    };

    annotate::Annotations beginning(std::size_t frame, annotate::Annotations now) const;

    std::map<std::size_t, Log> m_logs;
};

} // namespace logos::ui
