#include "ui/document/editing/history.h"

namespace logos::ui {

void History::record(const SharedStep& step) {
    for (const auto& [frame, edit] : step->edits) {
        m_logs[frame].steps.push_back(step);
        m_logs[frame].undone.clear();
    }
    emit changed();
}

void History::turn(const SharedStep& step) {
    step->isDone = !step->isDone;
    for (const auto& [frame, edit] : step->edits) {
        std::vector<SharedStep>& waiting = m_logs[frame].undone;
        step->isDone ? static_cast<void>(std::erase(waiting, step)) : waiting.push_back(step);
    }
    emit changed();
}

annotate::Edit History::catchUp(std::size_t frame, const annotate::Annotations& now) const {
    const std::vector<SharedStep>& steps = m_logs.at(frame).steps;
    annotate::Annotations labels = now;
    std::for_each(steps.rbegin(), steps.rend(),
                  [&](const SharedStep& step) { step->edits.at(frame).get()->inverse().applyTo(labels); });
    for (const SharedStep& step : done(frame)) {
        step->edits.at(frame).get()->applyTo(labels);
    }
    return annotate::difference(now, labels);
}

void History::dropUndone(const SharedStep& step) {
    for (const auto& [frame, edit] : step->edits) {
        std::erase(m_logs[frame].undone, step);
    }
    emit changed();
}

void History::forget(std::size_t frame) {
    for (const SharedStep& step : m_logs[frame].steps) {
        step->edits.erase(frame);
    }
    m_logs.erase(frame);
    emit changed();
}

void History::clear() {
    m_logs.clear();
    emit changed();
}

std::vector<History::SharedStep> History::done(std::size_t frame) const {
    std::vector<SharedStep> steps = m_logs.contains(frame) ? m_logs.at(frame).steps : std::vector<SharedStep>();
    std::erase_if(steps, [](const SharedStep& step) { return !step->isDone; });
    return steps;
}

std::vector<History::SharedStep> History::undone(std::size_t frame) const {
    return m_logs.contains(frame) ? m_logs.at(frame).undone : std::vector<SharedStep>();
}

} // namespace logos::ui

#include "moc_history.cpp"
