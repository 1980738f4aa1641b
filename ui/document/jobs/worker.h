#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace logos::ui {

/// One thread on which the newest job wins: submitting drops the waiting job and asks the running one to stop.
class Worker {
public:
    /// May end by throwing `Cancelled`; it must catch everything else.
    using Job = std::function<void(const std::stop_token&)>;

    Worker();
    /// Asks the running job to stop and waits for it.
    ~Worker();

    /// Never waits for a job.
    void submit(Job job);
    void cancel() { submit({}); }

private:
    void serve(const std::stop_token& closing);

    std::mutex m_mutex;
    std::condition_variable_any m_wake;
    Job m_waiting;
    std::stop_source m_running;
    std::jthread m_thread; // Last, so that it ends before what it uses.
};

} // namespace logos::ui
