#include "ui/document/jobs/background.h"

#include "core/base/cancel.h"

namespace logos::ui {

void Background::cancel() {
    ++m_request;
    m_worker.cancel();
    setBusy(false);
}

std::function<void(std::size_t, std::size_t)> Background::progressReporter() {
    return [this, request = m_request + 1](std::size_t done, std::size_t total) {
        QMetaObject::invokeMethod(this, [this, request, done, total] {
            if (request == m_request && m_busy) {
                emit progressed(static_cast<int>(done), static_cast<int>(total));
            }
        });
    };
}

void Background::start(std::function<Delivery(const std::stop_token&)> job, Failed failed) {
    m_worker.submit(
        [this, request = ++m_request, job = std::move(job), failed = std::move(failed)](const std::stop_token& stop) {
            Delivery delivery;
            try {
                delivery = job(stop);
            } catch (const Cancelled&) {
                return;
            } catch (const std::bad_alloc&) {
                delivery = [failed] { failed(tr("There is not enough memory for this.")); };
            } catch (const std::exception& error) {
                delivery = [failed, message = QString::fromUtf8(error.what())] { failed(message); };
            }
            QMetaObject::invokeMethod(this, [this, request, delivery] {
                if (request == m_request) {
                    setBusy(false);
                    delivery();
                }
            });
        });
    setBusy(true);
}

void Background::setBusy(bool busy) {
    if (std::exchange(m_busy, busy) != busy) {
        emit busyChanged(busy);
    }
}

} // namespace logos::ui

#include "moc_background.cpp"
