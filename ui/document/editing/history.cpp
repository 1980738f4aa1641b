#include "ui/document/editing/history.h"

#include <QScopedValueRollback>
#include <QUndoStack>

namespace logos::ui {
namespace {

/// Leaves out whatever later edits have changed, which has the last word.
annotate::Edit stillFitting(annotate::Edit edit, const annotate::Annotations& now) {
    std::erase_if(edit.rows, [&](const annotate::RowChange& change) {
        return change.row >= now.truth.size() || now.truth[change.row] != change.before ||
               now.chosenAt(change.row) != change.chosenBefore;
    });
    if (edit.notes && edit.notes->before != now.notes) {
        edit.notes.reset();
    }
    return edit;
}

} // namespace

struct History::Part {
    store::FrameEdit done;
    Turn last = Turn::Redo;
};

class History::Step : public QUndoCommand {
public:
    Step(History& history, std::size_t frame, std::shared_ptr<std::vector<Part>> parts, const QString& title)
        : QUndoCommand(title), m_history(history), m_frame(frame), m_parts(std::move(parts)) {}

    bool isOf(const std::vector<Part>& parts) const { return m_parts.get() == &parts; }
    void undo() override { m_history.turn(*m_parts, m_frame, Turn::Undo); }
    void redo() override { m_history.turn(*m_parts, m_frame, Turn::Redo); }

private:
    History& m_history;
    std::size_t m_frame;
    std::shared_ptr<std::vector<Part>> m_parts;
};

History::History(Perform perform, LabelsOf labelsOf) : m_perform(std::move(perform)), m_labelsOf(std::move(labelsOf)) {}

History::~History() = default;

void History::enter(std::size_t frame) {
    stackOf(frame).setActive();
}

void History::record(Gesture gesture, const QString& title) {
    const auto parts = std::make_shared<std::vector<Part>>();
    for (store::FrameEdit& part : gesture) {
        parts->push_back({std::move(part)});
    }
    const QScopedValueRollback following(m_isFollowing, true);
    for (const Part& part : *parts) {
        stackOf(part.done.frame).push(new Step(*this, part.done.frame, parts, title));
    }
}

void History::forget(std::size_t frame) {
    if (m_stacks.contains(frame)) {
        stackOf(frame).clear();
    }
}

void History::clear() {
    m_stacks.clear();
}

void History::turn(std::vector<Part>& parts, std::size_t from, Turn way) {
    if (m_isFollowing) {
        return;
    }
    Gesture gesture;
    for (Part& part : parts) {
        const auto& [frame, edit] = part.done;
        const bool isInStep = frame == from || isNext(parts, frame, way);
        const bool isDue = std::exchange(part.last, way) != way;
        const std::shared_ptr<const annotate::Annotations> now = m_labelsOf(frame);
        if (annotate::Edit change = way == Turn::Undo ? edit.inverse() : edit;
            now && !edit.isEmpty() && (isInStep || isDue)) {
            gesture.push_back({frame, isInStep ? std::move(change) : stillFitting(std::move(change), *now)});
        }
        if (isInStep && frame != from) {
            const QScopedValueRollback following(m_isFollowing, true);
            way == Turn::Undo ? stackOf(frame).undo() : stackOf(frame).redo();
        }
    }
    if (!gesture.empty()) {
        m_perform(gesture);
    }
}

bool History::isNext(const std::vector<Part>& parts, std::size_t frame, Turn way) {
    const QUndoStack& stack = stackOf(frame);
    const auto* next = dynamic_cast<const Step*>(stack.command(stack.index() - (way == Turn::Undo ? 1 : 0)));
    return next != nullptr && next->isOf(parts);
}

QUndoStack& History::stackOf(std::size_t frame) {
    std::unique_ptr<QUndoStack>& stack = m_stacks[frame];
    if (!stack) {
        stack = std::make_unique<QUndoStack>();
        m_group.addStack(stack.get());
    }
    return *stack;
}

} // namespace logos::ui
