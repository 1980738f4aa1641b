#include "core/methods/methods.h"
#include "ui/document/jobs/worker.h"

#include <QTest>

#include <future>
#include <latch>

using namespace logos;
using namespace logos::ui;
using namespace logos::methods;
using namespace logos::segment;

/// scripts/test also runs this under ThreadSanitizer.
class WorkerTest : public QObject {
    Q_OBJECT

    static void waitForStop(const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            std::this_thread::yield();
        }
    }

private slots:
    void theNewestJobWinsAndThoseBetweenNeverRun() {
        std::latch started(1);
        std::latch submitted(1);
        std::promise<void> finished;
        std::vector<int> ran;
        Worker worker;
        worker.submit([&](const std::stop_token& stop) {
            started.count_down();
            waitForStop(stop);
            submitted.wait();
            ran.push_back(1);
            throw Cancelled();
        });
        started.wait();
        worker.submit([&](const std::stop_token&) { ran.push_back(2); });
        worker.submit([&](const std::stop_token& stop) {
            ran.push_back(stop.stop_requested() ? -3 : 3);
            finished.set_value();
        });
        submitted.count_down();
        finished.get_future().wait();
        QCOMPARE(ran, (std::vector{1, 3}));
    }

    void endingStopsTheRunningJob() {
        std::latch started(1);
        bool stopped = false;
        {
            Worker worker;
            worker.submit([&](const std::stop_token& stop) {
                started.count_down();
                waitForStop(stop);
                stopped = true;
            });
            started.wait();
        }
        QVERIFY(stopped);
    }

    void aStormOfRequestsEndsWithTheLastOnesResult() {
        auto cloud = std::make_shared<Cloud>();
        for (int point = 0; point < 3600; ++point) {
            const auto [x, y] = std::div(point, 60);
            cloud->points.push_back(
                {0.2F * static_cast<float>(x), 0.2F * static_cast<float>(y), point == 1830 ? 0.3F : 0});
        }
        constexpr int kRequests = 200;
        std::promise<Segmentation> last;
        Worker worker;
        for (int request = 1; request <= kRequests; ++request) {
            Parameters parameters = presetParameters(Preset::Road);
            parameters.epsD = request == kRequests ? 0.05 : 1;
            worker.submit([&last, cloud, parameters, request](const std::stop_token& stop) {
                // One thread, because the packaged TBB is not built for ThreadSanitizer.
                Segmentation result = runMethod(*cloud, parameters, {{}, 1, stop});
                if (request == kRequests) {
                    last.set_value(std::move(result));
                }
            });
            std::this_thread::sleep_for(std::chrono::microseconds(request % 7 * 100));
        }
        QCOMPARE(last.get_future().get().predictions[1830], Prediction::Positive);
    }
};

QTEST_GUILESS_MAIN(WorkerTest)
#include "worker_test.moc"
