#include "core/io/file.h"
#include "tests/support/paths.h"
#include "tests/ui/driver.h"

#include <QLabel>
#include <QMimeData>

#include <set>

using namespace logos;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::test;
using namespace logos::ui;

/// Opening things and stepping through them.
class OpeningTest : public QObject {
    Q_OBJECT

    const Yard m_yard;

private slots:
    void theWelcomeViewOffersTheSample() {
        Driver driver;
        QVERIFY(driver.find("welcome").isVisible() && !driver.view().isVisible());
        driver.click("welcome-open-sample");
        QVERIFY(driver.view().hasFocus());
        QVERIFY(driver.shown().ref.simulated && driver.shown().result->foundRoad);
        QVERIFY(driver.count(coloursOf(Theme::Dark).kept) > 500);

        // Its mine and its street each get their own preset, and keep what is tuned on them.
        driver.type("eps-d-box", "0.09");
        const Preset first = driver.document().parameters->preset;
        driver.clickCell("frame-list", 7, 1);
        QVERIFY(driver.shown().ref.preset != first);
        QCOMPARE(driver.shown().recipe.parameters, presetParameters(driver.shown().ref.preset));
        driver.clickCell("frame-list", 0, 1);
        QCOMPARE(driver.shown().recipe.parameters.epsD, 0.09);
    }

    void dialogDropAndRecentAllOpen() {
        Driver driver;
        m_yard.writeCloud(driver.path("one.pcd"));
        driver.expectFileDialog(driver.path("one.pcd"));
        driver.press("Ctrl+O");
        QCOMPARE(driver.shown().ref.name, "one");

        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(m_yard.writeDataset(driver.path("yard")))});
        QDragEnterEvent enter({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({600, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(driver.window().windowHandle(), &enter);
        QApplication::sendEvent(driver.window().windowHandle(), &drop);
        driver.settle();
        QCOMPARE(driver.shown().ref.name, "raw-yard-1-0");

        driver.press("Ctrl+W");
        driver.click("welcome-recent");
        QCOMPARE(driver.shown().ref.name, "raw-yard-1-0");
        auto& recent = driver.find<QMenu>("recent");
        emit recent.aboutToShow();
        recent.actions().at(1)->trigger();
        driver.settle();
        QCOMPARE(driver.shown().ref.name, "one");
    }

    void aBadFileIsNamedAndWhatWasOpenStays() {
        Driver driver;
        driver.openYard(m_yard);
        const Shown before = driver.shown();
        m_yard.writeCloud(driver.path("<b>cut.pcd"));
        QVERIFY(QFile::resize(driver.path("<b>cut.pcd"), 5000));
        driver.open(driver.path("<b>cut.pcd"));
        QVERIFY2(driver.noticeText().contains("<b>cut.pcd: "), qPrintable(driver.noticeText()));
        QCOMPARE(driver.find<QLabel>("notice-text").textFormat(), Qt::PlainText);
        QVERIFY(driver.shown() == before);
        driver.click("notice-dismiss-button");
        QVERIFY(driver.noticeText().isEmpty());
    }

    void steppingKeepsTheCameraAndPassesABadFrame() {
        Driver driver;
        const QString root = m_yard.writeDataset(driver.path("yard"));
        writeFile(root + "/Yard/level/raw-yard-1-1.pcd", "not a cloud");
        driver.open(root);
        driver.drag(driver.view(), {{300, 300}, {380, 330}});
        const Camera camera = *driver.document().camera;

        driver.press("Right");
        QVERIFY(driver.shown().index == 0 && driver.noticeText().contains("raw-yard-1-1.pcd"));
        driver.press("Right");
        QVERIFY(driver.shown().index == 2 && driver.noticeText().isEmpty());
        QCOMPARE(*driver.document().camera, camera);
    }

    void aCloudOfAnotherScaleGetsACameraOfItsOwn() {
        Driver driver;
        std::vector<Vec3f> model = m_yard.points;
        std::ranges::transform(model, model.begin(), [](Vec3f point) { return point * 0.1F; });
        m_yard.writeCloud(driver.path("clouds/a.pcd"));
        writePoints(driver.path("clouds/b.pcd"), model);
        driver.open(driver.path("clouds"));
        const double distance = driver.document().camera->distance;
        driver.press("Right");
        QVERIFY(std::abs(driver.document().camera->distance / distance - 0.1) < 0.01);
    }

    void playbackRunsToTheEnd() {
        Driver driver;
        driver.openYard(m_yard);
        std::set<std::size_t> seen;
        driver.document().shown.watch(&driver, [&] { seen.insert(driver.shown().index); });
        driver.press("Space");
        QTRY_VERIFY_WITH_TIMEOUT(!*driver.document().frames.playing, 60'000);
        QCOMPARE(seen, (std::set<std::size_t>{0, 1, 2}));
        QVERIFY(driver.document().editor.workspace().annotations(0) == nullptr);
    }

    void aResultNeverShowsOnAnotherFrame() {
        Driver driver;
        for (std::ptrdiff_t frame = 0; frame < 6; ++frame) {
            writePoints(driver.path(QString("frames/%1.pcd").arg(frame)),
                        {m_yard.points.begin() + 1000 * frame, m_yard.points.end()});
        }
        driver.open(driver.path("frames"));
        int mismatches = 0;
        driver.document().shown.watch(&driver, [&] {
            const Shown& shown = driver.shown();
            const std::size_t rows = m_yard.points.size() - 1000 * shown.index;
            mismatches +=
                shown.frame->table.rows != rows || (shown.predictions && shown.predictions->size() != rows) ? 1 : 0;
        });
        for (int turn = 0; turn < 60; ++turn) {
            driver.document().parameters.edit([&](Parameters& edited) { edited.window = 3 + 0.01 * turn; });
            driver.document().frames.show(turn * 5 % 6);
            QTest::qWait(turn % 4);
        }
        driver.settle();
        QCOMPARE(mismatches, 0);
        QCOMPARE(driver.shown().index, 1U);
        QCOMPARE(driver.shown().recipe.parameters, *driver.document().parameters);
    }

    void aFrameWithNoRoadSaysSo() {
        Driver driver;
        writePoints(driver.path("three.pcd"), {{1, 0, 0}, {2, 5, 9}, {7, 1, 3}});
        driver.open(driver.path("three.pcd"));
        QVERIFY(driver.noticeText().contains("No road was found"));
        driver.openYard(m_yard);
        QVERIFY(driver.noticeText().isEmpty());
    }

    void millimetresWithYUpAreNoticedAndPutRight() {
        Driver driver;
        std::vector<Vec3f> points = m_yard.points;
        for (Vec3f& point : points) {
            point = Vec3f{point.x, point.z, -point.y} * 1000;
        }
        writePoints(driver.path("mm.pcd"), points);
        driver.open(driver.path("mm.pcd"));
        driver.click("notice-choice");
        QCOMPARE(driver.document().loadOptions->placementOf(driver.shown().ref), (Placement{UpAxis::Y, 0.001}));
        QCOMPARE((*driver.shown().predictions)[m_yard.pothole().front()], Prediction::Negative);
        QCOMPARE(driver.noticeText(), "This file is read as with --scale 0.001 --up=y.");
    }

    void aRealStreetShowsItsRoadAndEllipses() {
        const QString path = realDataPath("semantickitti");
        if (path.isEmpty()) {
            QSKIP("no real scans");
        }
        Driver driver;
        driver.open(path);
        QVERIFY(driver.count(DisplaySettings().colourOf(Truth::Road)) > 10'000);
        QVERIFY(driver.count(coloursOf(Theme::Dark).kept) > 1000);
        QVERIFY(driver.find<QLabel>("score-notes").text().contains("sign"));
    }
};

int main(int argc, char** argv) {
    return runTests<OpeningTest>(argc, argv);
}

#include "opening_test.moc"
