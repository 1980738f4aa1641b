#pragma once

#include "core/batch/batch.h"
#include "ui/document/jobs/jobs.h"
#include "ui/document/jobs/worker.h"

#include <QDeadlineTimer>
#include <QTimer>

namespace logos::ui {

/// Runs one job at a time without holding up the window. The newest request wins: the outcome of an earlier one is
/// never delivered.
class Background : public QObject {
    Q_OBJECT

public:
    using Failed = std::function<void(const QString& message)>;

    /// How long work that the user did not ask for by name goes on before it is named, and Esc stops it.
    static constexpr std::chrono::milliseconds kRoutine{1500};

    /// Failures go to a notice of `topic`, unless `run` is told otherwise.
    Background(Jobs& jobs, Lane lane, Topic topic = Topic::File);

    /// `work(job)` runs on a worker, so it must own what it reads. The job has its stop token, progress and threads.
    /// `done(outcome)` or `failed` runs here.
    template <typename Work, typename Done>
    void run(Work work, Done done, Failed failed = {}) {
        start(
            [work = std::move(work), done = std::move(done)](const batch::Job& job) -> Delivery {
                auto outcome = std::make_shared<decltype(work(job))>(work(job));
                return [done, outcome] { done(std::move(*outcome)); };
            },
            std::move(failed));
    }

    /// For work that must stay on this thread. Short work is done at once, and long work between the window's events.
    /// It is never dropped half done.
    void runInSteps(std::size_t count, std::function<void(std::size_t)> step, std::function<void()> done);
    /// Does the steps that are left.
    void finishSteps();

    /// Names the running job in the status line, where Esc reaches it. Until then it is only a busy bar.
    void announce(const QString& title, std::chrono::milliseconds after = {});
    bool isNamed() const { return m_busy && m_namedAt.hasExpired(); }
    const QString& title() const { return m_title; }

    void cancel();
    /// Cancels at the user's wish.
    void giveUp();
    bool isBusy() const { return m_busy; }

    struct Progress {
        int done = 0;
        int total = 0; ///< 0 while it is unknown.
    };
    Progress progress() const { return m_progress; }

signals:
    void busyChanged(bool busy);
    void progressed();
    void givenUp();

private:
    using Delivery = std::function<void()>;

    void start(std::function<Delivery(const batch::Job&)> work, Failed failed);
    void takeSteps(QDeadlineTimer until);
    void setBusy(bool busy);

    Jobs& m_jobs;
    Topic m_topic;
    std::uint64_t m_request = 0;
    bool m_busy = false;
    Progress m_progress;
    QString m_title;
    QDeadlineTimer m_namedAt{QDeadlineTimer::Forever};
    std::function<void(std::size_t)> m_step;
    Delivery m_afterSteps;
    QTimer m_nextSteps;
    Worker m_worker;
};

} // namespace logos::ui
