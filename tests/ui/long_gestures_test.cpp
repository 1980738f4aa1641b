#include "core/io/file.h"
#include "core/io/text/pose_text.h"
#include "core/simulate/drive.h"
#include "core/simulate/sample.h"
#include "tests/support/paths.h"
#include "tests/ui/driver.h"
#include "ui/view/gaussian_shapes.h"

#include <QAbstractItemView>
#include <QAction>

#include <random>

using namespace logos;
using namespace logos::test;
using namespace logos::ui;

/// Gestures that span frames, or that last while the view moves, label what the user meant or say why not.
class LongGesturesTest : public QObject {
    Q_OBJECT

    const Yard m_yard;

    /// Tiny frames of road, for gestures that are made without the view.
    static void openStrips(Driver& driver, int frames) {
        for (int frame = 0; frame < frames; ++frame) {
            io::writeFile(driver.path(QString("strips/%1.csv").arg(frame)),
                          "x,y,z,label\n1,0,0,1\n2,0,0,1\n3,0,0,1\n4,0,0,1\n");
        }
        driver.open(driver.path("strips"));
    }

    static void paintThrough(Driver& driver, drive::FrameRange frames, const std::vector<Row>& rows, Truth truth) {
        const std::shared_ptr<const batch::DatasetLoader> loader = driver.document().editor.snapshot();
        Gesture gesture{"Test"};
        for (const std::size_t frame : frames.frames()) {
            const store::LoadedAnnotations read =
                store::loadAnnotations(loader->ref(frame), dataset::loadFrame(loader->ref(frame)));
            gesture.add(frame, {annotate::paint(*loader->withEdits(frame, read), rows, truth), {}}, &read);
        }
        driver.document().editor.apply(gesture);
    }

    static void goTo(Driver& driver, std::size_t frame) {
        driver.document().frames.show(frame);
        while (driver.shown().index != frame || driver.document().jobs.isBusy(Lane::Frame)) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

    static void labelRows(Driver& driver, const std::vector<Row>& rows, Truth truth) {
        driver.document().labeller.label(Selection::of(rows), {truth}, "Test");
        driver.settle();
    }

    /// The view must look down on it.
    static void boxOver(Driver& driver, const Box2& box, double height) {
        driver.document().tools.edit([](ToolSettings& tools) {
            tools.tool = ToolKind::Box;
            tools.ink = {Truth::SecondPositive};
        });
        driver.dragOver({{box.xMin, box.yMin, height}, {box.xMax, box.yMax, height}});
    }

private slots:
    void overlappingGesturesAreUndoneFromEitherEnd() {
        Driver driver;
        openStrips(driver, 14);
        const Labels before = driver.labels();
        goTo(driver, 4);
        paintThrough(driver, {0, 9}, {0, 1}, Truth::Positive);
        paintThrough(driver, {4, 13}, {1, 2}, Truth::Negative);
        goTo(driver, 0);
        driver.press("Ctrl+Z");
        QVERIFY(driver.labels()[5] == with(before[5], {1, 2}, Truth::Negative));
        goTo(driver, 12);
        driver.press("Ctrl+Z");
        QVERIFY(driver.labels() == before);
        QVERIFY(!driver.window().isWindowModified());
    }

    void randomGesturesUndoneInAnyOrderLeaveTheLabelsAsTheyBegan() {
        constexpr std::size_t kFrames = 6;
        Driver driver;
        openStrips(driver, kFrames);
        const Labels before = driver.labels();
        Editor& editor = driver.document().editor;
        for (unsigned seed = 1; seed <= 8; ++seed) {
            std::mt19937 random(seed);
            for (int action = 0; action < 25; ++action) {
                goTo(driver, random() % kFrames);
                const auto [first, last] = std::minmax({random() % kFrames, random() % kFrames});
                switch (random() % 6) {
                case 0: editor.travel(-1); break;
                case 1: editor.travel(1); break;
                case 2: editor.save(first, io::Overwrite::No); break;
                default:
                    paintThrough(driver, {first, last},
                                 {static_cast<Row>(random() % 4), static_cast<Row>(random() % 4)},
                                 static_cast<Truth>(random() % kTruthCount));
                }
            }
            for (std::vector left = drive::FrameRange{0, kFrames - 1}.frames(); !left.empty();) {
                goTo(driver, left[random() % left.size()]);
                editor.travel(-1);
                std::erase_if(left, [&](std::size_t frame) { return editor.history().done(frame).empty(); });
            }
            QVERIFY2(driver.labels() == before, qPrintable(QString::number(seed)));
        }
        driver.press("Ctrl+Shift+S");
        driver.restart();
        driver.open(driver.path("strips"));
        QVERIFY(driver.labels() == before);
    }

    void workOnThisThreadGivesWayToEventsAndIsNeverDroppedHalfDone() {
        Driver driver;
        Background work(driver.document().jobs, Lane::Frame);
        int steps = 0;
        bool isDone = false;
        work.runInSteps(
            5,
            [&](std::size_t) {
                QTest::qSleep(60);
                ++steps;
            },
            [&] { isDone = true; });
        QVERIFY(steps < 5 && driver.document().jobs.isBusy(Lane::Frame));
        work.giveUp();
        driver.settle();
        QVERIFY(steps == 5 && isDone);
    }

    void aLongGestureOutlastsAChangeOfViewAndEscTakesItBack() {
        constexpr std::size_t kFrames = 400;
        Driver driver;
        openStrips(driver, kFrames);
        const Labels before = driver.labels();
        paintThrough(driver, {0, kFrames - 1}, {0}, Truth::Negative);
        driver.document().frames.show(1);
        driver.settle();
        const Labels painted(kFrames, with(before[0], {0}, Truth::Negative));
        QVERIFY(driver.labels() == painted);

        // On a very quick disk it may be over before Esc comes.
        paintThrough(driver, {0, kFrames - 1}, {1}, Truth::Negative);
        const bool isStopped = driver.document().jobs.foremost() != nullptr;
        driver.find<QAction>("cancel").trigger();
        driver.settle();
        const Labels expected = isStopped ? painted : Labels(kFrames, with(painted[0], {1}, Truth::Negative));
        QVERIFY(driver.labels() == expected);
        driver.restart();
        driver.expectQuestion("restore");
        driver.open(driver.path("strips"));
        QVERIFY(driver.labels() == expected);
    }

    void undoingAGestureLeavesNoHoleInALaterOneOfTheSameClass() {
        Driver driver;
        driver.openYard(m_yard);
        const std::vector<Row> stone = m_yard.stone();
        paintThrough(driver, {0, 1}, {stone[0], stone[1]}, Truth::Positive);
        driver.press("Right");
        labelRows(driver, {stone[1], stone[2]}, Truth::Positive);
        driver.press("Left");
        driver.press("Ctrl+Z");
        QVERIFY(driver.labels()[1] == with(m_yard.truth, {stone[1], stone[2]}, Truth::Positive));
    }

    void escStopsFind() {
        Driver driver;
        simulate::writeShortDrive(driver.path("drive"), 6);
        driver.open(driver.path("drive"));
        driver.find<QAction>("find-objects").trigger();
        QCOMPARE(driver.document().jobs.foremost(), &driver.document().driveWalk.work());
        driver.find<QAction>("cancel").trigger();
        driver.settle();
        QVERIFY(*driver.document().driveWalk.survey == nullptr);
    }

    void takingLogosLabelsKeepsHandLabelsUntilToldOtherwise() {
        Driver driver;
        m_yard.writeCloud(driver.path("yard.pcd"));
        driver.open(driver.path("yard.pcd"));
        const std::vector<Row> byHand{m_yard.stone().front(), m_yard.pothole().front()};
        labelRows(driver, byHand, Truth::SecondPositive);
        driver.press("Ctrl+L");
        QCOMPARE(driver.truth()[byHand[1]], Truth::SecondPositive);
        QCOMPARE(driver.truth()[m_yard.pothole().back()], Truth::Negative);
        QVERIFY2(driver.noticeText().contains("keep their labels: 1."), qPrintable(driver.noticeText()));

        // What it filled in itself follows the sliders, also after a restart.
        driver.press("Ctrl+S");
        driver.restart();
        driver.open(driver.path("yard.pcd"));
        driver.document().parameters.edit([](segment::Parameters& parameters) { parameters.epsD = 0.3; });
        driver.press("Ctrl+L");
        QCOMPARE(driver.truth()[m_yard.pothole().back()], Truth::Road);
        QCOMPARE(driver.truth()[byHand[0]], Truth::SecondPositive);
        driver.click("notice-choice");
        QCOMPARE(driver.truth()[byHand[0]], Truth::Road);
        driver.press("Ctrl+Z");
        QCOMPARE(driver.truth()[byHand[0]], Truth::SecondPositive);
    }

    void carryingKeepsLaterHandCorrectionsUntilToldOtherwise() {
        Driver driver;
        driver.openYard(m_yard);
        const std::vector<Row> stone = m_yard.stone();
        labelRows(driver, stone, Truth::Positive);
        driver.press("Shift+C");
        driver.press("Return");
        driver.press("Right");
        labelRows(driver, {stone[0]}, Truth::Road); // The dataset's own label, and a correction all the same.
        driver.press("Left");
        labelRows(driver, stone, Truth::SecondPositive);
        driver.press("Shift+C");
        driver.press("Return");
        const std::vector<Truth> carried = with(m_yard.truth, stone, Truth::SecondPositive);
        QVERIFY(driver.labels() == (Labels{carried, with(carried, {stone[0]}, Truth::Road), carried}));
        driver.click("notice-choice");
        QVERIFY(driver.labels() == Labels(3, carried));
    }

    void carryingReachesASecondPass_data() {
        QTest::addColumn<bool>("hasPoses");
        QTest::newRow("given poses") << true;
        QTest::newRow("estimated") << false;
    }

    void carryingReachesASecondPass() {
        QFETCH(bool, hasPoses);
        constexpr int kOut = 13;
        constexpr Vec2f kPlace{7, 0};
        Driver driver;
        QByteArray poses;
        for (int frame = 0; frame <= 2 * kOut; ++frame) {
            const Frame scan =
                simulate::simulateDrive({.frame = 5 * std::min(frame, 2 * kOut - frame), .density = 0.3}).frame;
            writePoints(driver.path(QString("drive/%1.pcd").arg(frame)), scan.cloud.points);
            poses += io::encodePose(scan.toVehicle.inverse()).split('\n').first(3).join(' ') + '\n';
        }
        if (hasPoses) {
            io::writeFile(driver.path("drive/poses.txt"), poses);
        }
        driver.open(driver.path("drive"));
        const std::vector<Vec3f> points = driver.shown().frame->cloud.points;
        std::vector<Row> patch;
        for (Row row = 0; row < points.size(); ++row) {
            if (length(points[row].xy() - kPlace) < 1) {
                patch.push_back(row);
            }
        }
        labelRows(driver, patch, Truth::Negative);
        driver.press("Shift+C");
        driver.press("Return");
        const Labels labels = driver.labels();
        QVERIFY(!patch.empty() && std::ranges::count(labels[kOut], Truth::Negative) == 0);
        QVERIFY(labels.back() == labels.front());
    }

    void aPolygonsCornersStayOnTheGroundWhenTheViewMoves() {
        Driver driver;
        driver.openYard(m_yard);
        driver.lookDown(Yard::kRoad, 8);
        driver.document().tools.edit([](ToolSettings& tools) {
            tools.tool = ToolKind::Lasso;
            tools.ink = {Truth::Negative};
        });
        for (const Vec3d corner :
             {Vec3d{-0.55, -0.55, 0}, Vec3d{0.55, -0.55, 0}, Vec3d{0.55, 0.55, 0}, Vec3d{-0.55, 0.55, 0}}) {
            driver.clickAt(Yard::kRoad + corner);
        }
        // So far that half of the polygon leaves the view.
        const QPointF middle = QRectF(driver.view().rect()).center();
        driver.drag(driver.view(), {middle, middle - QPointF(20, 0), {1, middle.y()}}, Qt::RightButton);
        driver.press("Return");
        const auto isInside = [](Vec3f point) {
            return std::abs(point.x - Yard::kRoad.x) < 0.55 && std::abs(point.y - Yard::kRoad.y) < 0.55;
        };
        QVERIFY(driver.truth() == with(m_yard.truth, m_yard.rowsWhere(isInside), Truth::Negative));
    }

    void aToolSaysWhatItsLimitsHeldBack() {
        Driver driver;
        std::vector<Vec3f> points = m_yard.points;
        points.push_back(toFloat(Yard::kRoad + Vec3d{0, 0, 1.5}));
        writePoints(driver.path("yard.pcd"), points);
        driver.open(driver.path("yard.pcd"));
        driver.lookDown(Yard::kRoad, 12);
        boxOver(driver, {4, 8, -4.5, -1.5}, 0);
        QVERIFY2(driver.remark().contains("Depth held back"), qPrintable(driver.remark()));
        driver.document().tools.edit([](ToolSettings& tools) {
            tools.limitDepth = false;
            tools.locked.set();
        });
        boxOver(driver, {4, 8, -4.5, -1.5}, 0);
        QVERIFY2(driver.remark().contains("Labels panel held back") && !driver.remark().contains("Depth"),
                 qPrintable(driver.remark()));
    }

    void aBoxOverARealLaneTakesItsRoad() {
        if (realDataPath("drives").isEmpty()) {
            QSKIP("The real scans are not here.");
        }
        Driver driver;
        driver.open(realDataPath("drives/sequences/05"));
        driver.press("U");
        driver.lookDown({5, 0, -1.7}, 25);
        driver.document().camera.edit([](Camera& camera) { camera.pitch = 0.9; });
        const auto taken = [&](bool limitsDepth) {
            driver.document().tools.edit([&](ToolSettings& tools) { tools.limitDepth = limitsDepth; });
            boxOver(driver, {1, 12, -1.2, 1.2}, -1.7);
            const auto count = std::ranges::count(driver.document().drawn->annotations->truth, Truth::SecondPositive);
            driver.press("Ctrl+Z");
            return count;
        };
        const auto withDepth = taken(true);
        const auto without = taken(false);
        qInfo("%td of %td", withDepth, without);
        QCOMPARE_GT(without, 10'000);
        QCOMPARE_GT(100 * withDepth, 99 * without);
    }

    void theListMarksAndRenewsTheScoresOfOtherEditedFrames() {
        Driver driver;
        driver.openYard(m_yard);
        driver.press("U");
        const QAbstractItemModel& list = *driver.find<QAbstractItemView>("frame-list").model();
        const auto cells = [&](int frame) {
            return list.index(frame, 2).data().toString() + ' ' + list.index(frame, 3).data().toString();
        };
        const QString before = cells(2);
        std::vector<Row> stones;
        for (const Drawn::Part& part : driver.document().drawn->parts) {
            std::ranges::transform(m_yard.stone(), std::back_inserter(stones),
                                   [&](Row row) { return part.first + row; });
        }
        driver.document().labeller.label(Selection::of(stones), {Truth::Positive}, "Test");
        driver.document().editor.finishWriting();
        QVERIFY2(cells(2).count('(') == 2, qPrintable(cells(2)));
        driver.settle();
        QVERIFY2(cells(2) != before && cells(2) == cells(0) && !cells(2).contains('('), qPrintable(cells(2)));
    }

    void justAfterAMergedStepAClickPicksTheGaussianThatIsDrawn() {
        Driver driver;
        simulate::writeShortDrive(driver.path("drive"), 4);
        driver.open(driver.path("drive"));
        driver.press("U");
        driver.lookDown({8, 0, 0}, 20);
        Document& document = driver.document();
        const std::vector<segment::Gaussian>& gaussians = document.drawn->result->gaussians;
        const auto isInView = [](const segment::Gaussian& one) {
            return segment::isKept(one.verdict) && length(one.mean.xy() - Vec2f{8, 0}) < 3;
        };
        QVERIFY(std::ranges::any_of(gaussians, isInView));
        const QPointF pixel = driver.pixelOf(toDouble(std::ranges::find_if(gaussians, isInView)->mean));
        const std::optional<std::size_t> drawn =
            gaussianAt(pixel, driver.view().viewport(), gaussians, *document.display);
        document.frames.show(3);
        QVERIFY(drawn && document.drawn->parts.front().index != driver.shown().index);
        // Sent straight to the view, so that the next picture cannot come between.
        for (const QEvent::Type type : {QEvent::MouseButtonPress, QEvent::MouseButtonRelease}) {
            QMouseEvent event(type, pixel, pixel, Qt::LeftButton, Qt::NoButton, {});
            QCoreApplication::sendEvent(&driver.view(), &event);
        }
        QCOMPARE(*document.inspected, drawn);
    }
};

int main(int argc, char** argv) {
    return runTests<LongGesturesTest>(argc, argv);
}

#include "long_gestures_test.moc"
