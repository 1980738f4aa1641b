#include "ui/document/editing/history.h"

namespace logos::ui {

void History::record(const SharedStep& step) {
    for (const auto& [frame, edit] : step->edits) {
        m_logs[frame].steps.push_back(step);
        if (step->isDone) {
            m_logs[frame].undone.clear();
        }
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

annotate::Annotations History::beginning(std::size_t frame, annotate::Annotations now) const {
    if (const auto log = m_logs.find(frame); log != m_logs.end()) {
        std::for_each(log->second.steps.rbegin(), log->second.steps.rend(),
                      [&](const SharedStep& step) { step->edits.at(frame).get()->inverse().applyTo(now); });
    }
    return now;
}

annotate::Edit History::catchUp(std::size_t frame, const annotate::Annotations& now) const {
    annotate::Annotations labels = beginning(frame, now);
    for (const SharedStep& step : done(frame)) {
        step->edits.at(frame).get()->applyTo(labels);
    }
    return annotate::difference(now, labels);
}

void History::rebase(std::size_t frame, const annotate::Annotations& now, std::span<const Truth> from,
                     std::span<const Truth> to) {
    const annotate::Annotations first = beginning(frame, now);
    annotate::Annotations rebased = first;
    std::vector<SharedStep>& steps = m_logs[frame].steps;
    for (const SharedStep& step : steps) {
        const std::shared_ptr<const annotate::Edit> edit = step->edits.at(frame).get();
        for (const annotate::RowChange& change : edit->rows) {
            if (first.truth[change.row] == from[change.row]) {
                rebased.truth[change.row] = to[change.row];
            }
        }
    }
    // A step before all others that is undone for good says what the frame began with.
    steps.insert(steps.begin(),
                 std::make_shared<Step>(
                     Step{{}, {{frame, store::Packable(annotate::difference(rebased, first)).packed()}}, false}));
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
