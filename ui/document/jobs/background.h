#pragma once

#include "ui/document/jobs/worker.h"

#include <QObject>

#include <memory>

namespace logos::ui {

/// Runs work off the window's thread and hands the outcome back on it. The newest request wins: the outcome of an
/// earlier one is never delivered.
class Background : public QObject {
    Q_OBJECT

public:
    using Failed = std::function<void(const QString& message)>;

    /// `work(stop)` runs on the worker, so it must own what it reads; `done(outcome)` or `failed` runs here.
    template <typename Work, typename Done>
    void run(Work work, Done done, Failed failed) {
        start(
            [work = std::move(work), done = std::move(done)](const std::stop_token& stop) -> Delivery {
                auto outcome = std::make_shared<decltype(work(stop))>(work(stop));
                return [done, outcome] { done(std::move(*outcome)); };
            },
            std::move(failed));
    }

    void cancel();
    bool isBusy() const { return m_busy; }

    /// A progress callback for the work of the next `run`; it may be called from any thread.
    std::function<void(std::size_t done, std::size_t total)> progressReporter();

signals:
    void busyChanged(bool busy);
    void progressed(int done, int total);

private:
    using Delivery = std::function<void()>;

    void start(std::function<Delivery(const std::stop_token&)> job, Failed failed);
    void setBusy(bool busy);

    std::uint64_t m_request = 0;
    bool m_busy = false;
    Worker m_worker;
};

} // namespace logos::ui
