// Times the window against a bare redraw of the same picture in the same run. See docs/measurements.md.
// usage: window_benchmark [FOLDER_OF_FRAMES]

#include "core/simulate/scan.h"
#include "tests/ui/driver.h"

#include <QSlider>

#include <cstdio>
#include <unistd.h>

using namespace logos;
using namespace logos::dataset;
using namespace logos::simulate;
using namespace logos::test;
using namespace logos::ui;

namespace {

constexpr int kRounds = 41;
constexpr std::size_t kFramePoints = 124'000;
constexpr std::size_t kLargePoints = 5'000'000;
constexpr int kPlayedFrames = 1000;

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

void printRatio(const char* name, const std::vector<double>& taken, const std::vector<double>& bare, double target) {
    const double ratio = median(taken) / median(bare);
    std::printf("%-22s %6.1f ms, bare redraw %5.1f ms: %.2f times (target %.1f)%s\n", name, median(taken), median(bare),
                ratio, target, ratio <= target ? "" : "  MISS");
}

/// The milliseconds from an input until a picture is on screen for which `isDone` held.
double timeToPicture(Driver& driver, const std::function<void()>& input, const std::function<bool()>& isDone) {
    bool drawn = false;
    bool shown = false;
    const QObject scope;
    VtkWidget& gl = driver.view().glWidget();
    QObject::connect(&gl, &VtkWidget::aboutToDraw, &scope, [&] { drawn = isDone(); });
    QObject::connect(&gl, &VtkWidget::frameSwapped, &scope, [&] { shown = drawn; });
    QElapsedTimer timer;
    timer.start();
    input();
    while (!shown) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// Alternates an input with a bare redraw, so that both meet the same machine, and prints the ratio of the medians.
void compare(Driver& driver, const char* name, double target, const std::function<void(int round)>& input,
             const std::function<bool()>& isDone) {
    std::vector<double> bare;
    std::vector<double> taken;
    for (int round = 0; round < kRounds; ++round) {
        driver.settle();
        bare.push_back(timeToPicture(driver, [&] { driver.view().glWidget().update(); }, [] { return true; }));
        driver.settle();
        taken.push_back(timeToPicture(driver, [&] { input(round); }, isDone));
    }
    printRatio(name, taken, bare, target);
}

void timeSlider(Driver& driver, const QString& key, const char* name, double target) {
    auto& slider = driver.find<QSlider>(key + "-slider");
    const int start = slider.value();
    compare(
        driver, name, target, [&](int round) { slider.setValue(start + (round % 2 == 0 ? 4 : -4)); },
        [&] { return driver.shown().recipe.parameters == *driver.document().parameters; });
    driver.command("reset");
}

void timeInputs(Driver& driver) {
    std::printf("%zu points in a view of %d x %d\n", driver.shown().frame->table.rows, driver.view().width(),
                driver.view().height());
    timeSlider(driver, "eps-d", "eps_d slider", 1.3);
    timeSlider(driver, "eps-c", "eps_c slider", 2);
    timeSlider(driver, "window", "W slider", 2);

    const std::size_t frames = driver.document().listed->size();
    std::size_t from = 0;
    std::vector<double> bare;
    std::vector<double> taken;
    for (int round = 0; frames > 1 && round < kRounds; ++round) {
        driver.document().frames.show(from = round % (frames - 1));
        driver.settle();
        taken.push_back(timeToPicture(
            driver, [&] { driver.document().frames.step(1); },
            [&] { return driver.shown().index != from && driver.shown().result; }));
        driver.settle();
        bare.push_back(timeToPicture(driver, [&] { driver.view().glWidget().update(); }, [] { return true; }));
    }
    if (frames > 1) {
        printRatio("next frame", taken, bare, 3);
    }

    driver.press("B");
    const auto along = [&](int round) { return QPointF(200 + 10 * round, driver.view().height() * 0.7); };
    driver.mouse(QTest::MousePress, driver.view(), along(-1));
    const auto move = [&](int round) {
        driver.mouse(QTest::MouseMove, driver.view(), along(round));
        driver.view().glWidget().update(); // A move that meets no point would need no redraw, and flatter the figure.
    };
    compare(driver, "brush move", 1.5, move, [] { return true; });
    driver.press("Esc");
    driver.mouse(QTest::MouseRelease, driver.view(), along(0));
    driver.press("V");
}

double timeOrbit(Driver& driver) {
    std::vector<double> taken;
    taken.reserve(kRounds);
    driver.mouse(QTest::MousePress, driver.view(), {200, 300});
    for (int round = 1; round <= kRounds; ++round) {
        taken.push_back(timeToPicture(
            driver, [&] { driver.mouse(QTest::MouseMove, driver.view(), QPointF(200 + 6 * round, 300)); },
            [] { return true; }));
    }
    driver.mouse(QTest::MouseRelease, driver.view(), {200, 300});
    return median(taken);
}

/// A simulated street scan with exactly this many points.
std::vector<Vec3f> street(int frame, std::size_t count) {
    const std::vector<Vec3f> scan = simulateScan({.frame = frame, .density = 2}).frame.cloud.points;
    std::vector<Vec3f> points(count);
    for (std::size_t row = 0; row < count; ++row) {
        const auto nudge = static_cast<float>(row % 41) * 0.002F;
        points[row] = scan[row * scan.size() / count] + Vec3f{nudge, -nudge, 0};
    }
    return points;
}

double residentMegabytes() {
    QFile statistics("/proc/self/statm");
    const double pages = statistics.open(QFile::ReadOnly) ? statistics.readLine().split(' ').value(1).toDouble() : 0;
    return pages * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
}

void watchMemory(Driver& driver, const Dataset& source) {
    QDir().mkpath(driver.path("long"));
    for (int frame = 0; frame < kPlayedFrames; ++frame) {
        const QFileInfo file(source.frames[frame % source.frames.size()].path);
        QFile::link(file.filePath(), driver.path(QString("long/%1.%2").arg(frame).arg(file.suffix())));
    }
    driver.open(driver.path("long"));
    driver.document().frames.playing.set(true);
    std::printf("resident memory in playback:");
    for (const std::size_t frame : {100, 400, 700, kPlayedFrames - 1}) {
        while (driver.shown().index < frame) {
            QTest::qWait(20);
        }
        std::printf(" %.0f MB at frame %zu%s", residentMegabytes(), frame, frame + 1 == kPlayedFrames ? "\n" : ",");
    }
}

int run(const QString& folder) {
    Driver driver;
    for (int frame = 0; folder.isEmpty() && frame < 3; ++frame) {
        writePoints(driver.path(QString("simulated/%1.pcd").arg(frame)), street(frame, kFramePoints));
    }
    driver.open(folder.isEmpty() ? driver.path("simulated") : folder);
    if (!driver.shown().frame) {
        std::fprintf(stderr, "%s\n", qUtf8Printable(driver.noticeText()));
        return 1;
    }
    const Dataset dataset = driver.document().editor.dataset();
    timeInputs(driver);

    const double small = timeOrbit(driver);
    writePoints(driver.path("large.pcd"), street(0, kLargePoints));
    driver.open(driver.path("large.pcd"));
    const double large = timeOrbit(driver);
    std::printf("orbit, 5 million points %6.1f ms, one frame %5.1f ms: %.2f times\n", large, small, large / small);
    std::fflush(stdout);
    watchMemory(driver, dataset);
    return 0;
}

} // namespace

int main(int argc, char** argv) {
    return runWithWindow(argc, argv, [] { return run(QApplication::arguments().value(1)); });
}
