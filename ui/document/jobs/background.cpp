#include "ui/document/jobs/background.h"

#include "core/base/cancel.h"

namespace logos::ui {
namespace {

constexpr std::chrono::milliseconds kFirstSteps{100};
constexpr std::chrono::milliseconds kLaterSteps{20};

} // namespace

Background::Background(Jobs& jobs, Lane lane, Topic topic) : m_jobs(jobs), m_topic(topic) {
    jobs.add(this, lane, [this] { return m_busy; });
    connect(this, &Background::busyChanged, &jobs, &Jobs::changed);
    connect(&m_nextSteps, &QTimer::timeout, this, [this] { takeSteps(kLaterSteps); });
}

void Background::announce(const QString& title, std::chrono::milliseconds after) {
    if (m_busy) {
        m_title = title;
        m_namedAt.setRemainingTime(after);
        m_jobs.announce(*this);
    }
}

void Background::cancel() {
    if (!m_step) {
        ++m_request;
        m_worker.cancel();
        setBusy(false);
    }
}

void Background::giveUp() {
    if (m_busy) {
        cancel();
        emit givenUp();
    }
}

void Background::start(std::function<Delivery(const batch::Job&)> work, Failed failed) {
    if (!failed) {
        failed = [this](const QString& message) { m_jobs.notices.postError(m_topic, message); };
    }
    const auto deliver = [this, request = ++m_request](const Delivery& delivery) {
        QMetaObject::invokeMethod(this, [this, request, delivery] {
            if (request == m_request && m_busy) {
                delivery();
            }
        });
    };
    const auto report = [this, deliver](std::size_t done, std::size_t total) {
        deliver([this, done, total] {
            m_progress = {static_cast<int>(done), static_cast<int>(total)};
            emit progressed();
        });
    };
    m_worker.submit([this, deliver, report, work = std::move(work), failed = std::move(failed),
                     threads = m_jobs.threads](const std::stop_token& stop) {
        Delivery outcome;
        try {
            outcome = work({.useHints = true, .threads = threads, .stop = stop, .progress = report});
        } catch (const Cancelled&) {
            return;
        } catch (const std::bad_alloc&) {
            outcome = [failed] { failed(tr("There is not enough memory for this.")); };
        } catch (const std::exception& error) {
            outcome = [failed, message = QString::fromUtf8(error.what())] { failed(message); };
        }
        deliver([this, outcome] {
            setBusy(false);
            outcome();
        });
    });
    m_progress = {};
    setBusy(true);
}

void Background::runInSteps(std::size_t count, std::function<void(std::size_t)> step, std::function<void()> done) {
    finishSteps();
    m_step = std::move(step);
    m_afterSteps = std::move(done);
    m_progress = {0, static_cast<int>(count)};
    takeSteps(kFirstSteps);
}

void Background::finishSteps() {
    while (m_step) {
        takeSteps(QDeadlineTimer::Forever);
    }
}

void Background::takeSteps(QDeadlineTimer until) {
    while (m_progress.done < m_progress.total && !until.hasExpired()) {
        m_step(m_progress.done++);
    }
    if (m_progress.done < m_progress.total) {
        m_nextSteps.start();
        if (!m_busy) {
            setBusy(true);
        }
        emit progressed();
        return;
    }
    m_nextSteps.stop();
    m_step = nullptr;
    setBusy(false);
    std::exchange(m_afterSteps, nullptr)();
}

void Background::setBusy(bool busy) {
    m_namedAt = QDeadlineTimer(QDeadlineTimer::Forever);
    if (std::exchange(m_busy, busy) != busy) {
        emit busyChanged(busy);
    }
}

} // namespace logos::ui

#include "moc_background.cpp"
