#include "core/io/file.h"
#include "core/simulate/drive.h"
#include "core/simulate/sample.h"
#include "tests/ui/driver.h"
#include "ui/panels/profile_plot.h"
#include "ui/view/obstacle_marks.h"

#include <QAbstractItemView>
#include <QSlider>

using namespace logos;
using namespace logos::test;
using namespace logos::ui;

/// The merged view, gestures through several frames, and the lists of a whole drive.
class DriveGuiTest : public QObject {
    Q_OBJECT

    const Yard m_yard;
    const std::vector<Truth> m_corrected = with(m_yard.truth, m_yard.stone(), Truth::Positive);

    static Labels savedIn(const QString& root) {
        return {Yard::savedTruth(root, 0), Yard::savedTruth(root, 1), Yard::savedTruth(root, 2)};
    }

    static std::size_t drawnFrames(Driver& driver) { return driver.document().drawn->parts.size(); }

    static void wandTheStone(Driver& driver) {
        driver.press("W");
        driver.clickAt(Yard::kStone - Vec3d{static_cast<double>(driver.shown().index), 0, 0});
    }

    static void brush(Driver& driver, Vec3d place, const QString& ink) {
        driver.lookDown(place, 12);
        driver.press("B");
        driver.press(ink);
        driver.dragOver({place - Vec3d{0.3, 0, 0}, place + Vec3d{0.3, 0, 0}});
    }

    static QString openDrive(Driver& driver, int frames, bool hasMistakes = false) {
        simulate::writeShortDrive(driver.path("drive"), frames, hasMistakes);
        driver.open(driver.path("drive"));
        return driver.path("drive");
    }

private slots:
    void oneGestureLabelsEveryFrameAndIsOneStep() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        driver.press("U");
        QCOMPARE(drawnFrames(driver), 3U);
        wandTheStone(driver);
        QVERIFY(driver.labels() == Labels(3, m_corrected));
        driver.press("Ctrl+Z");
        QVERIFY(driver.labels() == Labels(3, m_yard.truth));
        QVERIFY(driver.document().editor.workspace().modifiedFrames().empty());

        driver.press("Right");
        driver.press("Ctrl+Y");
        QVERIFY(driver.labels() == Labels(3, m_corrected));
        driver.press("Ctrl+S");
        QVERIFY(savedIn(root) == Labels(3, m_corrected));

        // The frames were read before that save.
        driver.press("Right");
        QVERIFY(driver.truth() == m_corrected);
        driver.press("U");
        driver.press("Ctrl+Z");
        driver.press("Ctrl+Shift+S");
        QVERIFY(savedIn(root) == Labels(3, m_yard.truth));
    }

    void undoSparesALaterEditInAnotherFrame() {
        Driver driver;
        driver.openYard(m_yard);
        driver.press("U");
        wandTheStone(driver);
        driver.press("U");
        driver.press("Right");
        const std::vector<Row> one{m_yard.stone().front()};
        driver.document().labeller.label(Selection::of(one), {Truth::Negative}, "Test");
        driver.press("Left");
        driver.press("Ctrl+Z");
        QVERIFY(driver.labels() == (Labels{m_yard.truth, with(m_yard.truth, one, Truth::Negative), m_yard.truth}));
        driver.press("Right");
        driver.press("Ctrl+Z");
        driver.press("Ctrl+Z");
        QVERIFY(driver.labels() == Labels(3, m_yard.truth));
    }

    void undoFromAFrameThatOnlyShowedTheGestureTakesItBack() {
        Driver driver;
        driver.openYard(m_yard);
        wandTheStone(driver);
        driver.press("Ctrl+S");
        driver.press("Right");
        driver.press("U");
        wandTheStone(driver);
        driver.press("U");
        driver.press("Left");
        driver.press("Ctrl+Z");
        QVERIFY(driver.labels() == (Labels{m_corrected, m_yard.truth, m_yard.truth}));
    }

    void aPreviewLapsesWhenItsFramesLeaveTheView() {
        Driver driver;
        driver.openYard(m_yard);
        driver.press("U");
        driver.press("W");
        driver.press("4");
        driver.clickAt({Yard::kWallX, 0, 1});
        QVERIFY(driver.document().proposal.isPending());
        driver.press("U");
        driver.press("Return");
        QVERIFY(driver.labels() == Labels(3, m_yard.truth));
    }

    void aStrokeIsRecoveredWholeAndSavedInEachFrame() {
        Driver driver;
        const QString root = openDrive(driver, 5);
        const Labels before = driver.labels();
        driver.press("U");
        const Cloud& cloud = driver.shown().frame->cloud;
        const Vec3f road = std::ranges::min(cloud.points, {}, [](Vec3f point) {
            return isValid(point) ? length(point.xy() - Vec2f{12, 0}) : std::numeric_limits<float>::max();
        });
        driver.document().tools.edit([](ToolSettings& tools) { tools.brushRadius = 60; });
        brush(driver, toDouble(road), "4");
        const Labels painted = driver.labels();
        for (std::size_t frame = 0; frame < painted.size(); ++frame) {
            QVERIFY(painted[frame] != before[frame]);
        }

        driver.restart();
        driver.expectQuestion("restore");
        driver.open(root);
        QVERIFY(driver.labels() == painted);
        driver.press("Ctrl+Z");
        QVERIFY(driver.labels() == before);
        driver.press("Ctrl+Y");
        driver.press("Ctrl+Shift+S");
        driver.restart();
        driver.open(root);
        QVERIFY(driver.document().editor.workspace().modifiedFrames().empty());
        QVERIFY(driver.labels() == painted);
    }

    void theProfileLabelsEveryFrame() {
        Driver driver;
        driver.openYard(m_yard);
        driver.press("U");
        driver.lookDown(Yard::kStone, 8);
        driver.press("P");
        driver.dragOver({{7, 2, 0}, {9, 2, 0}});
        driver.type("strip-width", "2");
        driver.click("profile-above-button");
        auto& plot = driver.find<ProfilePlot>("profile-plot");
        driver.drag(plot, {QPointF(plot.width() * 0.15, plot.height() * 0.5),
                           QPointF(plot.width() * 0.95, plot.height() * 0.5)});
        const Labels labels = driver.labels();
        QVERIFY(labels.front() != m_yard.truth);
        QVERIFY(labels == Labels(3, labels.front()));
    }

    void aPassingCarIsNotPaintedAndCanBeHidden() {
        Driver driver;
        openDrive(driver, 8);
        driver.document().frames.show(4);
        driver.press("U");
        const Drawn before = *driver.document().drawn;
        const Vec2d file = simulate::oncomingCarAt(4);
        const Vec3d car = driver.shown().frame->toVehicle.apply({file.x, file.y, 0});
        const auto place = std::ranges::min(before.frame->cloud.points, {}, [&](Vec3f point) {
            return isValid(point) ? length(toDouble(point).xy() - car.xy()) : std::numeric_limits<double>::max();
        });
        driver.document().tools.edit([](ToolSettings& tools) { tools.brushRadius = 50; });
        brush(driver, toDouble(place), "4");

        std::size_t road = 0;
        std::size_t spared = 0;
        const std::vector<Truth>& after = driver.document().drawn->annotations->truth;
        for (Row row = 0; row < after.size(); ++row) {
            const bool isUnder = length(before.frame->cloud.points[row].xy() - place.xy()) < 0.5F;
            const bool isHigh = before.result->distance[row] > 0.4F;
            road += after[row] != before.annotations->truth[row] ? 1 : 0;
            spared += isUnder && isHigh ? 1 : 0;
            QVERIFY(!isUnder || !isHigh || after[row] == before.annotations->truth[row]);
        }
        QVERIFY(road > 0 && spared > 0);

        driver.document().display.edit([](DisplaySettings& display) { display.moved = false; });
        Colouring colouring(driver.document());
        const auto isHidden = [](Rgba colour) { return colour.alpha == 0; };
        QCOMPARE(std::ranges::count_if(colouring.colours(), isHidden),
                 2 * std::ssize(after) - std::ranges::count(*before.motion, annotate::Motion::Stayed) -
                     static_cast<std::ptrdiff_t>(before.frame->validCount));
    }

    void steppingLoadsOneScan() {
        Driver driver;
        openDrive(driver, 7);
        driver.document().merger.settings.set({true, 3});
        driver.document().frames.show(2);
        driver.settle();
        for (int step = 0; step < 3; ++step) {
            const Drawn before = *driver.document().drawn;
            driver.press("Right");
            const auto isNew = [&](const Drawn::Part& part) {
                return before.find(part.index) == nullptr || before.find(part.index)->read->readAt != part.read->readAt;
            };
            QCOMPARE(driver.document().drawn->parts.front().index, driver.shown().index);
            QCOMPARE(std::ranges::count_if(driver.document().drawn->parts, isNew), 1);
        }
    }

    void framesThatCannotBeMergedAreNamed() {
        Driver driver;
        openDrive(driver, 4);
        io::writeFile(driver.document().editor.dataset().frames[3].path, "not a cloud");
        driver.press("U");
        QCOMPARE(drawnFrames(driver), 3U);
        QVERIFY2(driver.noticeText().contains("raw-town-4"), qPrintable(driver.noticeText()));

        m_yard.writeCloud(driver.path("alone.pcd"));
        driver.open(driver.path("alone.pcd"));
        QVERIFY2(driver.noticeText().contains("no neighbours"), qPrintable(driver.noticeText()));
    }

    void correctionsAreCarriedToAllFrames() {
        Driver driver;
        driver.openYard(m_yard);
        driver.press("Right");
        wandTheStone(driver);
        driver.press("Shift+C");
        QVERIFY(driver.labels() == (Labels{m_yard.truth, m_corrected, m_yard.truth}));
        driver.press("Return");
        QVERIFY(driver.labels() == Labels(3, m_corrected));
        driver.press("Ctrl+Z");
        QVERIFY(driver.labels() == (Labels{m_yard.truth, m_corrected, m_yard.truth}));
    }

    void oneKeyLabelsAnObjectInEveryFrame() {
        Driver driver;
        driver.openYard(m_yard);
        driver.press("L");
        QVERIFY(driver.labels() == Labels(3, m_yard.truth));
        driver.command("find-objects");
        const QAbstractItemModel& list = *driver.find<QAbstractItemView>("object-list").model();
        QCOMPARE(list.rowCount(), 2);
        const int stone = list.index(0, 0).data() == "Stone" ? 0 : 1;
        driver.clickCell("object-list", stone);
        QVERIFY(length((*driver.document().spotlight)->centre.xy() - Yard::kStone.xy()) < 2.2);
        driver.press("L");
        QVERIFY(driver.labels() == Labels(3, m_corrected));
        driver.press("Ctrl+Z");
        QVERIFY(driver.labels() == Labels(3, m_yard.truth));

        driver.expectFileDialog(driver.path("objects.csv"));
        driver.command("export-objects");
        const QByteArray table = io::readFile(driver.path("objects.csv"));
        QVERIFY2(table.count("stone") == 1 && table.count("pothole") == 1, table.constData());
    }

    void thePathFollowsADriveThatIsStoredInWorldCoordinates() {
        Driver driver;
        openDrive(driver, 4);
        driver.press("U");
        const std::vector<Vec3d> path = driver.document().drawn->path();
        QVERIFY(length((path.front() + driver.shown().frame->cloud.origin).xy()) < 0.01);
        for (std::size_t frame = 1; frame < path.size(); ++frame) {
            QVERIFY(path[frame].x > path[frame - 1].x + 0.5);
        }
    }

    void theMergedViewFliesToAnObjectOfAnotherFrame() {
        Driver driver;
        openDrive(driver, 6);
        driver.press("U");
        driver.press("J");
        bool hasStepped = false;
        for (int entry = 0; entry < 4; ++entry) {
            const std::size_t before = driver.shown().index;
            driver.press("J");
            hasStepped = hasStepped || driver.shown().index != before;
            QVERIFY(length(driver.document().camera->pivot - (*driver.document().spotlight)->centre) < 0.01);
        }
        QVERIFY(hasStepped);
    }

    void theMergedViewMarksTheObjectsOfAllItsFrames() {
        Driver driver;
        openDrive(driver, 8);
        driver.press("U");
        driver.lookDown({10, 0, 0}, 300);
        const auto marks = [&] { return driver.view().marksIn(Half::Left, driver.view().viewport()).size(); };
        const std::size_t ofOneFrame = marks();
        driver.press("J");
        QCOMPARE(marks(), driver.document().driveWalk.count(DriveList::Objects));
        QVERIFY(marks() > ofOneFrame);
        driver.press("U");
        QCOMPARE(marks(), ofOneFrame);

        driver.find<QSlider>("object-confidence").setValue(20);
        QCOMPARE(driver.find<QSlider>("confidence-slider").value(), 20);
    }

    void aLabelThatDiffersInOneFrameIsFoundAndMended() {
        Driver driver;
        openDrive(driver, 8, true);
        const Labels before = driver.labels();
        driver.command("find-objects");
        driver.document().driveWalk.list.set(DriveList::Conflicts);
        const std::size_t found = driver.document().driveWalk.count(DriveList::Conflicts);
        QVERIFY(found > 0);
        for (std::size_t entry = 0; entry < found; ++entry) {
            driver.press("J");
            driver.press("L");
        }
        QVERIFY(driver.labels() != before);
        driver.command("find-objects");
        QCOMPARE(driver.document().driveWalk.count(DriveList::Conflicts), 0U);
    }
};

int main(int argc, char** argv) {
    return runTests<DriveGuiTest>(argc, argv);
}

#include "drive_gui_test.moc"
