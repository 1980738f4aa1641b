#include "core/io/file.h"
#include "core/io/parameter_file.h"
#include "core/io/toseg/toseg_labels.h"
#include "tests/ui/driver.h"
#include "ui/document/state/presets.h"
#include "ui/widgets/figure_grid.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QSlider>
#include <QTableWidget>
#include <QTreeView>

using namespace logos;
using namespace logos::analysis;
using namespace logos::batch;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::test;
using namespace logos::ui;

/// Scores, suspects, obstacles and tuning.
class ReviewTest : public QObject {
    Q_OBJECT

    const Yard m_yard;
    const std::vector<Truth> m_corrected = with(m_yard.truth, m_yard.stone(), Truth::Positive);

    static QString f1Shown(Driver& driver) { return driver.find<FigureGrid>("scores").rows().at(1).at(1); }

    /// No event is handled between the start and the click, so the work's outcome cannot arrive first.
    static void startAndCancel(Driver& driver, const QString& command, const QString& button, Background& work) {
        driver.window().findChild<QAction*>(command)->trigger();
        QWidget& cancel = driver.find(button);
        QVERIFY(work.isBusy() && cancel.isVisible());
        QTest::mouseClick(&cancel, Qt::LeftButton);
        QVERIFY(!work.isBusy() && !cancel.isVisible());
        // Once a later job is done, the cancelled one has had its chance to deliver.
        work.run([](const batch::Job&) { return 0; }, [](int) {}, {});
        driver.settle();
    }

private slots:
    void scoresFollowSlidersEditsAndTheBox() {
        Driver driver;
        driver.openYard(m_yard);
        const auto found = static_cast<double>(m_yard.points.size() - std::ranges::count(m_yard.truth, Truth::Road));
        QCOMPARE(f1Shown(driver), QString::number(2 * found / (2 * found + 13), 'f', 3));
        QCOMPARE(driver.find<FigureGrid>("confusion").rows().at(1).at(2), "13");

        driver.press("W");
        driver.clickAt(Yard::kStone);
        QCOMPARE(f1Shown(driver), "1.000");
        driver.type("eps-d-box", "0.135");
        QCOMPARE(driver.find<FigureGrid>("scores").rows().at(1).at(3), "0.000");

        driver.click("scoring-box-check");
        driver.type("scoring-box-1", "10");
        driver.type("scoring-box-3", "4");
        QCOMPARE(f1Shown(driver), "1.000");
    }

    void theReviewLoop() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        QCOMPARE(driver.document().suspectWalk.ranked().size(), 3U);

        driver.press("Tab");
        const std::size_t first = driver.shown().index;
        QVERIFY(length(driver.document().camera->pivot - Yard::kStone + Vec3d{static_cast<double>(first), 0, 0}) <
                0.05);
        QVERIFY(driver.find("profile-plot").isVisible());
        QCOMPARE(driver.find<QLabel>("suspect-question").text(), "Suspect 1 of 3. Truth: Road. LOGOS: Positive.");
        driver.press("A");
        QVERIFY(driver.truth() == m_corrected);

        driver.press("Tab");
        const std::size_t second = driver.shown().index;
        driver.press("K");
        QVERIFY(second != first && driver.truth() == m_yard.truth);
        driver.press("Tab");
        const std::size_t third = driver.shown().index;
        QVERIFY(third != first && third != second);

        driver.press("Ctrl+Shift+S");
        driver.restart();
        driver.open(root);
        driver.click("suspects-tab");
        QCOMPARE(driver.find<QTreeView>("suspect-list").model()->rowCount(), 1);
        driver.clickCell("suspect-list", 0);
        QVERIFY(driver.shown().index == third && driver.document().suspectWalk.isDeciding());
    }

    void theFrameListSortsAndFilters() {
        Driver driver;
        driver.openYard(m_yard);
        const auto listed = [&] { return *driver.document().listed; };
        driver.press("W");
        driver.clickAt(Yard::kStone);
        driver.press("Right");
        driver.press("F");

        QHeaderView& header = *driver.find<QTreeView>("frame-list").header();
        driver.drag(header, {QPointF(header.sectionPosition(2) + 12, 8)});
        QCOMPARE(listed().back(), 0U);
        QCOMPARE(driver.shown().index, 1U);
        driver.choose("frame-filter", 3);
        QCOMPARE(listed(), std::vector<std::size_t>{1});
        driver.choose("frame-filter", 6);
        QCOMPARE(listed().size(), 2U);
        driver.choose("frame-filter", 5);
        QVERIFY(listed().empty());
        driver.type("frame-filter-limit", "0.999");
        QCOMPARE(listed().size(), 2U);
    }

    void obstaclesAreListedVisitedAndExported() {
        Driver driver;
        driver.openYard(m_yard);
        driver.click("obstacles-tab");
        const QAbstractItemModel& table = *driver.find<QTreeView>("obstacle-list").model();
        QCOMPARE(table.rowCount(), 2);
        const int stone = table.index(0, 0).data() == "Stone" ? 0 : 1; // Both are sure, so either may rank first.
        QCOMPARE(table.index(stone, 6).data(), "13");
        driver.find<QSlider>("confidence-slider").setValue(100);
        QCOMPARE(table.rowCount(), 0);
        driver.find<QSlider>("confidence-slider").setValue(50);
        driver.clickCell("obstacle-list", 1 - stone);
        QVERIFY(length(driver.document().camera->pivot - Yard::kPothole) < 0.05);
        driver.clickCell("frame-list", 1, 1);
        QVERIFY(!driver.find<QTreeView>("obstacle-list").currentIndex().isValid());

        driver.expectFileDialog(driver.path("found"), 1);
        driver.click("export-obstacles-button");
        QVERIFY(readFile(driver.path("found.json")).contains("\"pothole\""));
    }

    void aSweepsCellIsAppliedByAClick() {
        Driver driver;
        driver.openYard(m_yard);
        driver.click("tuning-tab");
        driver.click("sweep-button");
        const std::shared_ptr<const Sweep> sweep = *driver.document().tuner.lastSweep;
        driver.clickCell("sweep-windows", 1);
        driver.clickCell("sweep-grid", 3, 8);
        QCOMPARE(driver.shown().recipe.parameters, sweep->parametersAt({3, 8, 1}));

        // The cell pools the three frames, which lie differently on the grid.
        Confusion pooled = (*driver.document().analyser.latest)->confusion;
        for (int frame = 1; frame < 3; ++frame) {
            driver.command("next");
            pooled += (*driver.document().analyser.latest)->confusion;
        }
        QVERIFY(pooled == sweep->at({3, 8, 1}));
        const QString f1 = QString::number(pooled.overall().f1().value_or(0), 'f', 3);
        QVERIFY(driver.find<QTableWidget>("sweep-grid").item(3, 8)->text().endsWith(f1));
    }

    void aCancelledScanOrSweepChangesNothing() {
        Driver driver;
        driver.openYard(m_yard);
        driver.type("eps-d-box", "0.06");
        Document& document = driver.document();
        startAndCancel(driver, "scan", "scan-cancel-button", document.summaries.work());
        QVERIFY(!document.summaries.isScanned());
        startAndCancel(driver, "sweep", "tuning-cancel-button", document.tuner.work());
        QVERIFY(!*document.tuner.lastSweep && !driver.find("sweep-grid").isVisible());
        QCOMPARE(driver.noticeText(), "");

        driver.press("F5");
        driver.command("sweep");
        QVERIFY(document.summaries.isScanned() && driver.find("sweep-grid").isVisible());
    }

    void autoTuneReportsItsGainOnHeldOutFrames() {
        Driver driver;
        driver.openYard(m_yard);
        driver.type("eps-d-box", "0.17");
        const QString before = f1Shown(driver);
        driver.command("auto-tune");
        QVERIFY(driver.find<QLabel>("tuning-text").text().contains("held out (1)"));
        driver.click("apply-tuning");
        QVERIFY(f1Shown(driver) > before);
    }

    void aPinShowsWhatChangedInEveryFrame() {
        Driver driver;
        driver.openYard(m_yard);
        driver.command("layer-shading"); // It would darken the pothole's colour.
        driver.press("Ctrl+K");
        driver.type("eps-d-box", "0.135");
        for (int frame = 0; frame < 2; ++frame) {
            QVERIFY(
                driver.find<QLabel>("pin-text").text().endsWith(QString("changed: %1").arg(m_yard.pothole().size())));
            QVERIFY(driver.find<FigureGrid>("pin-scores").rows().at(1).at(2).startsWith("−0.01"));
            QVERIFY(driver.count(coloursOf(Theme::Dark).text,
                                 Yard::kPothole - Vec3d{static_cast<double>(frame), 0, 0}) > 5);
            driver.press("Right");
        }
        driver.open(driver.path("yard"));
        QVERIFY(!driver.shown().pinnedPredictions && driver.document().display->colourMode == ColourMode::Prediction);
    }

    void aNamedPresetIsTomlAndComesBack() {
        Driver driver;
        driver.openYard(m_yard);
        driver.type("eps-c-box", "0.08");
        const Parameters tuned = *driver.document().parameters;
        driver.expectFileDialog("cobbles");
        driver.click("save-preset-button");
        QCOMPARE(readParameters(presetFolder() + "/cobbles.toml").resolve(Preset::Offroad), tuned);
        QCOMPARE(driver.find<QComboBox>("preset").currentText(), "cobbles");
        driver.choose("preset", 0);
        driver.choose("preset", 2);
        QCOMPARE(*driver.document().parameters, tuned);
    }

    void otherMethodsAndOtherProgramsAreScored() {
        Driver driver;
        driver.openYard(m_yard);
        for (const Method method : {Method::Plane, Method::Quadric, Method::TaTos, Method::Pmf}) {
            driver.choose("method", static_cast<int>(method));
            QCOMPARE(driver.shown().recipe.parameters.method, method);
            QCOMPARE(driver.shown().predictions->back(), Prediction::Positive);
        }
        for (int frame = 0; frame < 3; ++frame) {
            writeFile(driver.path(QString("theirs/yard-1-gt-%1.pcd").arg(frame)), encodeToseg(m_yard.truth).labels);
        }
        driver.expectFileDialog(driver.path("theirs"));
        driver.command("predictions-folder");
        QCOMPARE(f1Shown(driver), "1.000");
        driver.press("F5");
        QCOMPARE(driver.document().summaries.records()[2].audit->confusion.overall().f1(), 1.0);
        driver.click("notice-choice");
        QVERIFY(f1Shown(driver) != "1.000");
    }
};

int main(int argc, char** argv) {
    return runTests<ReviewTest>(argc, argv);
}

#include "review_test.moc"
