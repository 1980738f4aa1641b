#pragma once

#include "core/store/workspace.h"

#include <QUndoGroup>

#include <functional>

namespace logos::ui {

/// What one gesture does, frame by frame.
using Gesture = std::vector<store::FrameEdit>;

/// An undo stack for each frame, so that undo reaches only gestures that the shown frame had a part in. A gesture
/// through several frames is a step on each of their stacks, and is undone in all of them from any one.
class History {
public:
    using Perform = std::function<void(const Gesture&)>;
    /// Null for a frame that is not held.
    using LabelsOf = std::function<std::shared_ptr<const annotate::Annotations>(std::size_t frame)>;

    History(Perform perform, LabelsOf labelsOf);
    ~History();

    QUndoGroup& group() { return m_group; }
    void enter(std::size_t frame);
    /// The gesture has been performed already.
    void record(Gesture gesture, const QString& title);
    void forget(std::size_t frame);
    void clear();

private:
    enum class Turn : std::uint8_t { Undo, Redo };
    struct Part;
    class Step;

    void turn(std::vector<Part>& parts, std::size_t from, Turn way);
    bool isNext(const std::vector<Part>& parts, std::size_t frame, Turn way);
    QUndoStack& stackOf(std::size_t frame);

    Perform m_perform;
    LabelsOf m_labelsOf;
    QUndoGroup m_group;
    std::map<std::size_t, std::unique_ptr<QUndoStack>> m_stacks;
    bool m_isFollowing = false; ///< Stacks are being moved to match what has been done.
};

} // namespace logos::ui
