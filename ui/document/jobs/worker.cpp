#include "ui/document/jobs/worker.h"

#include "core/base/cancel.h"

#include <utility>

namespace logos::ui {

Worker::Worker() : m_thread([this](const std::stop_token& closing) { serve(closing); }) {}

Worker::~Worker() {
    cancel();
}

void Worker::submit(Job job) {
    const std::scoped_lock lock(m_mutex);
    m_running.request_stop();
    m_waiting = std::move(job);
    m_wake.notify_one();
}

void Worker::serve(const std::stop_token& closing) {
    while (true) {
        std::unique_lock lock(m_mutex);
        if (!m_wake.wait(lock, closing, [this] { return m_waiting != nullptr; })) {
            return;
        }
        const Job job = std::exchange(m_waiting, nullptr);
        m_running = {};
        const std::stop_token stop = m_running.get_token();
        lock.unlock();
        try {
            job(stop);
        } catch (const Cancelled&) {
            continue;
        }
    }
}

} // namespace logos::ui
