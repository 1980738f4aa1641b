#include "ui/document/jobs/command_queue.h"

#include <QGuiApplication>

namespace logos::ui {

CommandQueue::CommandQueue(std::function<bool(Waits)> isReady) : m_isReady(std::move(isReady)) {
    m_poll.setInterval(std::chrono::milliseconds(4));
    connect(&m_poll, &QTimer::timeout, this, &CommandQueue::runNext);
}

void CommandQueue::submit(Waits waits, std::function<void()> command) {
    if (m_waiting.empty() && m_isReady(waits)) {
        command();
        return;
    }
    m_waiting.push_back({waits, std::move(command)});
    m_poll.start();
    isWaiting.set(true);
}

bool CommandQueue::drop() {
    m_poll.stop();
    const bool hadAny = !std::exchange(m_waiting, {}).empty();
    isWaiting.set(false);
    return hadAny;
}

void CommandQueue::runNext() {
    if (QGuiApplication::modalWindow() != nullptr || !m_isReady(m_waiting.front().waits)) {
        return;
    }
    const std::function<void()> command = std::move(m_waiting.front().command);
    m_waiting.pop_front();
    if (m_waiting.empty()) {
        drop();
    }
    command();
}

} // namespace logos::ui

#include "moc_command_queue.cpp"
