// Times the window against a bare redraw of the same picture in the same run. See docs/measurements.md.
// usage: window_benchmark [--merged | --labelling] [FOLDER_OF_FRAMES]

#include "core/simulate/sample.h"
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
constexpr std::size_t kFullRedraws = 7;
constexpr std::size_t kFramePoints = 124'000;
constexpr std::size_t kLargePoints = 5'000'000;
constexpr int kPlayedFrames = 1000;
constexpr std::size_t kSightings = 300;
constexpr int kMergedFrames = 20;
constexpr int kMergedSteps = 7;

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

void printRatio(const char* name, const std::vector<double>& taken, const std::vector<double>& bare,
                std::optional<double> target) {
    const double ratio = median(taken) / median(bare);
    std::printf("%-26s %6.1f ms, bare redraw %5.1f ms: %.2f times", name, median(taken), median(bare), ratio);
    target ? std::printf(" (target %.1f)%s\n", *target, ratio <= *target ? "" : "  MISS") : std::puts("");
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

double timeRedraw(Driver& driver) {
    driver.settle();
    driver.view().scene().rest();
    return timeToPicture(driver, [&] { driver.view().glWidget().update(); }, [] { return true; });
}

using Step = std::function<void(int round)>;

/// Alternates an input with a bare redraw, so that both meet the same machine, and prints the ratio of the medians.
/// `prepare` is not timed.
void compare(
    Driver& driver, const char* name, std::optional<double> target, const Step& input,
    const std::function<bool()>& isDone, const Step& prepare = [](int) {}) {
    std::vector<double> bare;
    std::vector<double> taken;
    for (int round = 0; round < kRounds; ++round) {
        prepare(round);
        bare.push_back(timeRedraw(driver));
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

void timeFrames(Driver& driver) {
    Frames& frames = driver.document().frames;
    const std::size_t count = driver.document().listed->size();
    if (count < 2) {
        return;
    }
    std::size_t from = 0;
    const auto hasMoved = [&] { return driver.shown().index != from && driver.shown().result; };
    compare(
        driver, "next frame", 3, [&](int) { frames.step(1); }, hasMoved,
        [&](int round) { frames.show(from = round % (count - 1)); });
    // Only the frame that comes next is loaded ahead, so a jump over it starts from the file.
    if (count > 2) {
        compare(
            driver, "cold frame", {}, [&](int) { frames.show(from + 2); }, hasMoved,
            [&](int round) { frames.show(from = round % (count - 2)); });
    }
}

void timeBrush(Driver& driver) {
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

    // Each stroke crosses the view in the other class, so that there is always an edit to make and to journal.
    std::shared_ptr<const annotate::Annotations> before;
    const auto stroke = [&](int round) {
        driver.press(round % 2 == 0 ? "4" : "2");
        before = driver.shown().annotations;
        driver.mouse(QTest::MousePress, driver.view(), along(0));
        driver.mouse(QTest::MouseMove, driver.view(), along(kRounds));
    };
    compare(
        driver, "brush release", {}, [&](int) { driver.mouse(QTest::MouseRelease, driver.view(), along(kRounds)); },
        [&] { return driver.shown().annotations != before; }, stroke);
    while (driver.window().isWindowModified()) {
        driver.press("Ctrl+Z");
    }
    driver.press("V");
}

void timeInputs(Driver& driver) {
    std::printf("%zu points in a view of %d x %d, shading %s\n", driver.shown().frame->table.rows,
                driver.view().width(), driver.view().height(), driver.document().display->shading ? "on" : "off");
    timeSlider(driver, "eps-d", "eps_d slider", 1.3);
    timeSlider(driver, "eps-c", "eps_c slider", 2);
    timeSlider(driver, "window", "W slider", 2);
    timeFrames(driver);
    timeBrush(driver);
}

/// The picture that comes when the camera rests: every point, shaded.
double timeFullRedraw(Driver& driver) {
    std::vector<double> taken(kFullRedraws);
    std::ranges::generate(taken, [&] { return timeRedraw(driver); });
    return median(taken);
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

/// Opens a drive of this many frames, which goes to and fro through the scans of a shorter one.
void openLengthened(Driver& driver, const Dataset& source, std::size_t count, bool withLabels = false) {
    QDir().mkpath(driver.path(withLabels ? "long/velodyne" : "long"));
    QDir().mkpath(driver.path(withLabels ? "long/labels" : "long"));
    const std::size_t period = std::max<std::size_t>(2 * source.frames.size() - 2, 1);
    for (std::size_t frame = 0; frame < count; ++frame) {
        const FrameRef& ref = source.frames[std::min(frame % period, period - frame % period)];
        const QString name =
            QString(withLabels ? "long/velodyne/%1.%2" : "long/%1.%2").arg(frame).arg(QFileInfo(ref.path).suffix());
        QFile::link(ref.path, driver.path(name));
        if (withLabels) {
            QFile::link(filesOf(ref).labels, driver.path(QString("long/labels/%1.label").arg(frame)));
        }
    }
    driver.open(driver.path("long"));
}

void watchMemory(Driver& driver, const Dataset& source) {
    openLengthened(driver, source, kPlayedFrames);
    driver.document().frames.playing.set(true);
    std::printf("resident memory in playback:");
    for (const std::size_t frame : {100, 400, 700, kPlayedFrames - 1}) {
        while (driver.shown().index < frame) {
            QTest::qWait(20);
        }
        std::printf(" %.0f MB at frame %zu%s", residentMegabytes(), frame, frame + 1 == kPlayedFrames ? "\n" : ",");
    }
}

bool opens(Driver& driver, const QString& folder) {
    driver.open(folder);
    if (!driver.shown().frame) {
        std::fprintf(stderr, "%s\n", qUtf8Printable(driver.noticeText()));
    }
    return driver.shown().frame != nullptr;
}

void timeMergedSteps(Driver& driver) {
    const Watched<Drawn>& drawn = driver.document().drawn;
    std::vector<double> taken;
    std::ptrdiff_t loaded = 0;
    for (int step = 0; step < kMergedSteps; ++step) {
        const Drawn before = *drawn;
        taken.push_back(timeToPicture(
            driver, [&] { driver.document().frames.step(1); },
            [&] { return drawn->isMerged() && drawn->frame != before.frame; }));
        driver.settle();
        loaded += std::ranges::count_if(drawn->parts, [&](const Drawn::Part& part) {
            const Drawn::Part* known = before.find(part.index);
            return known == nullptr || known->read->readAt != part.read->readAt;
        });
    }
    std::printf("step %.0f ms; %td scans loaded in %d steps\n", median(taken), loaded, kMergedSteps);
}

int runMerged(const QString& folder) {
    Driver driver;
    if (folder.isEmpty()) {
        writeShortDrive(driver.path("simulated"), kMergedFrames, false);
    }
    if (!opens(driver, folder.isEmpty() ? driver.path("simulated") : folder)) {
        return 1;
    }
    Document& document = driver.document();
    openLengthened(driver, Dataset(document.editor.dataset()), kMergedFrames + kMergedSteps + 1);
    document.frames.show(kMergedFrames / 2);
    driver.settle();
    const double first = timeToPicture(
        driver, [&] { document.merger.settings.set({true, kMergedFrames}); },
        [&] { return document.drawn->isMerged() || !document.merger.isBusy(); });
    if (!document.drawn->isMerged()) {
        std::fprintf(stderr, "%s\n", qUtf8Printable(driver.noticeText()));
        return 1;
    }
    std::printf("%zu scans with %zu points merged in %.0f ms\n", document.drawn->parts.size(),
                document.drawn->frame->table.rows, first);
    timeMergedSteps(driver);
    timeBrush(driver);
    std::printf("the brush's view is %s\n", driver.view().scene().isThinned() ? "thinned" : "whole");
    const double orbit = timeOrbit(driver);
    std::printf("thinned orbit %.1f ms; resident memory %.0f MB\n", orbit, residentMegabytes());
    return 0;
}

/// The longest that the window goes without handling an event, in milliseconds, from an input until it is quiet.
double longestStall(Driver& driver, const std::function<void()>& input) {
    QElapsedTimer since;
    since.start();
    qint64 longest = 0;
    QTimer beat;
    QObject::connect(&beat, &QTimer::timeout, [&] { longest = std::max(longest, since.restart()); });
    beat.start(1);
    input();
    while (driver.document().jobs.isBusy(Lane::Frame)) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    return static_cast<double>(std::max(longest, since.elapsed()));
}

/// Fills and saves every frame, and then undoes the first.
bool labelAlong(Driver& driver, const Dataset& source) {
    openLengthened(driver, source, kPlayedFrames, filesOf(source.frames.front()).labels.endsWith(".label"));
    Document& document = driver.document();
    const std::vector<Truth> first = driver.truth();
    const auto wait = [&] {
        while (document.jobs.isBusy(Lane::Frame) || !driver.shown().result) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    };
    double most = 0;
    for (std::size_t frame = 0; frame < kPlayedFrames; ++frame) {
        document.frames.show(frame);
        wait();
        document.labeller.takeAllFromLogos();
        wait();
        if (frame % 2 == 0) {
            document.editor.save(frame, io::Overwrite::No);
        }
        most = std::max(most, residentMegabytes());
    }
    document.frames.show(0);
    wait();
    const bool wasEdited = driver.truth() != first;
    document.editor.travel(-1);
    const bool undoes = wasEdited && driver.truth() == first;
    std::printf("labelling %d frames of %zu points, %s classes: at most %.0f MB resident (target 600)%s; undo in the "
                "first %s\n",
                kPlayedFrames, driver.shown().frame->table.rows, driver.shown().classes ? "with" : "without", most,
                most <= 600 ? "" : "  MISS", undoes ? "works" : "FAILS");
    document.frames.close(Unsaved::Discard);
    QDir(driver.path("long")).removeRecursively();
    return undoes;
}

/// A car that waits sees the same things in every frame.
bool labelOneObject(Driver& driver, Dataset source) {
    source.frames.resize(1);
    openLengthened(driver, source, kSightings);
    DriveWalk& walk = driver.document().driveWalk;
    driver.document().leastConfidence.set(0);
    walk.find();
    while (walk.work().isBusy()) {
        QTest::qWait(50);
    }
    driver.press("J");
    if (!*walk.current) {
        std::puts("no object was found to label");
        return false;
    }
    const double redraw = timeFullRedraw(driver);
    const auto time = [&](const char* name, const std::function<void()>& input) {
        QElapsedTimer whole;
        whole.start();
        const double stall = longestStall(driver, input);
        std::printf("%s: %.1f s, longest stall %.0f ms, bare redraw %.0f ms: %.1f times; %zu frames are unsaved\n",
                    name, static_cast<double>(whole.elapsed()) / 1e3, stall, redraw, stall / redraw,
                    driver.document().editor.workspace().modifiedFrames().size());
        driver.settle();
    };
    time("L", [&] { walk.labelEverywhere(); });
    time("undo", [&] { driver.document().editor.travel(-1); });
    return true;
}

int runLabelling(const QString& folder) {
    Driver driver;
    for (int frame = 0; folder.isEmpty() && frame < 3; ++frame) {
        writePoints(driver.path(QString("simulated/%1.pcd").arg(frame)), street(frame, kFramePoints));
    }
    if (!opens(driver, folder.isEmpty() ? driver.path("simulated") : folder)) {
        return 1;
    }
    const Dataset dataset = driver.document().editor.dataset();
    return labelAlong(driver, dataset) && labelOneObject(driver, dataset) ? 0 : 1;
}

int run(const QString& folder) {
    Driver driver;
    for (int frame = 0; folder.isEmpty() && frame < 3; ++frame) {
        writePoints(driver.path(QString("simulated/%1.pcd").arg(frame)), street(frame, kFramePoints));
    }
    if (!opens(driver, folder.isEmpty() ? driver.path("simulated") : folder)) {
        return 1;
    }
    const Dataset dataset = driver.document().editor.dataset();
    for (int pass = 0; pass < 2; ++pass) {
        timeInputs(driver);
        driver.command("layer-shading");
    }

    const double small = timeOrbit(driver);
    const double smallRedraw = timeFullRedraw(driver);
    writePoints(driver.path("large.pcd"), street(0, kLargePoints));
    driver.open(driver.path("large.pcd"));
    const auto printLarge = [](const char* name, double large, double oneFrame) {
        std::printf("%s, 5 million points %6.1f ms, one frame %5.1f ms: %.2f times\n", name, large, oneFrame,
                    large / oneFrame);
    };
    printLarge("thinned orbit", timeOrbit(driver), small);
    printLarge("full redraw", timeFullRedraw(driver), smallRedraw);
    std::fflush(stdout);
    watchMemory(driver, dataset);
    return 0;
}

} // namespace

int main(int argc, char** argv) {
    return runWithWindow(argc, argv, [] {
        QStringList arguments = QApplication::arguments();
        const bool isMerged = arguments.removeOne("--merged");
        if (arguments.removeOne("--labelling")) {
            return runLabelling(arguments.value(1));
        }
        return isMerged ? runMerged(arguments.value(1)) : run(arguments.value(1));
    });
}
