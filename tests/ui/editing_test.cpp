#include "tests/ui/driver.h"
#include "ui/panels/profile_plot.h"

#include <QLabel>
#include <QStatusBar>

using namespace logos;
using namespace logos::annotate;
using namespace logos::test;
using namespace logos::ui;

/// Every tool paints with real mouse events; the result is saved, opened again and compared.
class EditingTest : public QObject {
    Q_OBJECT

    const Yard m_yard;

    /// The points of the square whose corners `kCorners` are, between the lines of the yard's grid.
    static inline const std::vector<Vec3d> kCorners{
        {5.45, -3.55, 0}, {6.55, -3.55, 0}, {6.55, -2.45, 0}, {5.45, -2.45, 0}};
    std::vector<Row> square() const {
        return m_yard.rowsWhere([](Vec3f p) { return std::abs(p.x - 6) < 0.55 && std::abs(p.y + 3) < 0.55; });
    }

    static void saveAndCompare(Driver& driver, const std::vector<Truth>& expected) {
        QVERIFY(driver.truth() == expected);
        QVERIFY(driver.window().isWindowModified());
        driver.press("Ctrl+S");
        QVERIFY(!driver.window().isWindowModified());
        QVERIFY(Yard::savedTruth(driver.path("yard"), 0) == expected);
        driver.restart();
        driver.open(driver.path("yard"));
        QVERIFY(driver.truth() == expected);
    }

    static ProfilePlot& cutProfile(Driver& driver, Vec3d through) {
        driver.lookDown(through, 8);
        driver.press("P");
        driver.dragOver({{through.x, through.y + 1.5, 0}, {through.x, through.y - 1.5, 0}});
        driver.type("strip-width", "1.1");
        return driver.find<ProfilePlot>("profile-plot");
    }

    static void dragInProfile(Driver& driver, ProfilePlot& profile, const std::vector<Vec2d>& places) {
        QList<QPointF> pixels;
        for (const Vec2d place : places) {
            pixels << profile.plot().toPixel(place);
        }
        driver.drag(profile, pixels);
    }

private slots:
    void aFastBrushStrokeLeavesNoGapsAndIsOneStep() {
        Driver driver;
        driver.openYard(m_yard);
        driver.lookDown(Yard::kRoad, 8);
        driver.press("B");
        driver.press("3");
        const QColor ink = DisplaySettings().colourOf(Truth::SecondPositive);
        driver.command("layer-legend");
        driver.mouse(QTest::MouseMove, driver.view(), driver.pixelOf(Yard::kRoad));
        QVERIFY2(driver.count(ink, Yard::kRoad, 16) > 20, "the cursor is visible");

        driver.dragOver({{6, -5, 0}, {6, -1, 0}});
        const double radius = driver.document().tools->brushRadius * driver.view().viewport().metresPerPixel(8);
        QVERIFY(radius > 0.11 && radius < 0.135);
        const std::vector<Row> stroke = m_yard.rowsWhere(
            [&](Vec3f p) { return std::hypot(p.x - 6.0, std::max(0.0, std::abs(p.y + 3.0) - 2)) < radius; });
        QVERIFY(driver.count(ink, Yard::kRoad) >= 4);
        driver.press("Ctrl+Z");
        QVERIFY(driver.truth() == m_yard.truth);
        driver.press("Ctrl+Shift+Z");
        saveAndCompare(driver, with(m_yard.truth, stroke, Truth::SecondPositive));
    }

    void lasso() {
        Driver driver;
        driver.openYard(m_yard);
        driver.lookDown(Yard::kRoad, 6);
        driver.press("G");
        driver.press("4");
        driver.dragOver(kCorners);
        saveAndCompare(driver, with(m_yard.truth, square(), Truth::Negative));
    }

    void polygon() {
        Driver driver;
        driver.openYard(m_yard);
        driver.lookDown(Yard::kRoad, 6);
        driver.press("G");
        driver.clickAt({7, -2, 0});
        driver.press("Esc");
        for (const Vec3d corner : kCorners) {
            driver.clickAt(corner);
        }
        QVERIFY(driver.truth() == m_yard.truth);
        driver.press("Return");
        saveAndCompare(driver, with(m_yard.truth, square(), Truth::Positive));
    }

    void boxErasesWhileEIsHeld() {
        Driver driver;
        driver.openYard(m_yard);
        driver.lookDown(Yard::kRoad, 6);
        driver.press("M");
        QTest::keyPress(driver.window().windowHandle(), Qt::Key_E);
        driver.dragOver({kCorners[0], kCorners[2]});
        QTest::keyRelease(driver.window().windowHandle(), Qt::Key_E);
        QCOMPARE(driver.document().tools->activeInk(), Ink(Truth::Positive));
        saveAndCompare(driver, with(m_yard.truth, square(), Truth::Unlabelled));
    }

    void theWandTakesAStoneOrAPotholeWithOneClick() {
        Driver driver;
        driver.openYard(m_yard);
        driver.press("W");
        driver.clickAt(Yard::kRoad);
        QVERIFY(driver.truth() == m_yard.truth);
        driver.clickAt(Yard::kStone);
        driver.press("1");
        driver.lookDown(Yard::kPothole, 10);
        driver.clickAt(Yard::kPothole);
        saveAndCompare(driver,
                       with(with(m_yard.truth, m_yard.stone(), Truth::Positive), m_yard.pothole(), Truth::Road));
    }

    void profileLabelsAboveALineAndMeasures() {
        Driver driver;
        driver.openYard(m_yard);
        ProfilePlot& profile = cutProfile(driver, Yard::kStone);
        QVERIFY(profile.isVisible());
        driver.click("profile-above-button");
        dragInProfile(driver, profile, {{0.5, 0.07}, {2.5, 0.07}});

        driver.press("R");
        driver.lookDown(Yard::kStone, 4);
        driver.dragOver({{8, 1, 0}, Yard::kStone});
        QCOMPARE(driver.window().statusBar()->currentMessage(), "Length 1.011 m, height difference +0.150 m");
        saveAndCompare(driver, with(m_yard.truth, m_yard.stone(), Truth::Positive));
    }

    void theProfilesRulerMeasuresAndLabelsNothing() {
        Driver driver;
        driver.openYard(m_yard);
        ProfilePlot& profile = cutProfile(driver, Yard::kStone);
        driver.click("profile-ruler-button");
        const QImage before = driver.screen(profile);
        dragInProfile(driver, profile, {{2.5, 0.15}, {0.5, 0}});
        const QStringList words = driver.window().statusBar()->currentMessage().replace(u'−', '-').split(' ');
        QVERIFY(std::abs(words.value(1).toDouble() - std::hypot(2, 0.15)) < 0.01);
        QVERIFY(std::abs(words.value(5).toDouble() + 0.15) < 0.004);
        QVERIFY(driver.screen(profile) != before && !driver.window().isWindowModified());
        driver.press("Esc");
        QCOMPARE(driver.screen(profile), before);
    }

    void enterUsesAToolAtTheCross() {
        Driver driver;
        driver.openYard(m_yard);
        driver.lookDown(Yard::kStone, 4);
        driver.press("W");
        driver.press("Return");
        QVERIFY(driver.truth() == m_yard.truth);
        driver.press("-");
        QVERIFY(driver.find<QLabel>("hover").text().contains("h +0.150"));
        driver.press("Return");
        QVERIFY(driver.truth() == with(m_yard.truth, m_yard.stone(), Truth::Positive));

        driver.press("R");
        driver.press("Return");
        for (int step = 0; step < 8; ++step) {
            driver.press("Ctrl+Left");
        }
        driver.press("Return");
        QVERIFY(driver.window().statusBar()->currentMessage().endsWith("height difference −0.150 m"));
        driver.press("P");
        driver.press("Return");
        QVERIFY(driver.find("profile-plot").isVisible() && driver.document().strip->has_value());
    }

    void profileLabelsBelowALineAndInALasso() {
        Driver driver;
        driver.openYard(m_yard);
        ProfilePlot& profile = cutProfile(driver, Yard::kPothole);
        driver.press("1");
        dragInProfile(driver, profile, {{0.8, -0.06}, {2.2, -0.06}, {2.2, -0.17}, {0.8, -0.17}});
        QVERIFY(driver.truth() == with(m_yard.truth, m_yard.pothole(), Truth::Road));
        driver.press("3");
        driver.click("profile-below-button");
        dragInProfile(driver, profile, {{2.8, -0.06}, {0.2, -0.06}});
        saveAndCompare(driver, with(m_yard.truth, m_yard.pothole(), Truth::SecondPositive));
    }

    void aShapeBegunOnOneFrameDoesNotLabelTheNext() {
        Driver driver;
        driver.openYard(m_yard);
        ProfilePlot& profile = cutProfile(driver, Yard::kRoad);
        for (const Vec2d corner : {Vec2d{0.5, -0.04}, {2.5, -0.04}, {1.5, 0.06}}) {
            dragInProfile(driver, profile, {corner});
        }
        driver.press("Right");
        driver.press("Return");
        QVERIFY(driver.shown().index == 1 && !driver.window().isWindowModified());
    }

    void limitsHoldForASelection_data() {
        QTest::addColumn<QString>("limit");
        for (const char* limit : {"locked", "hidden", "only", "band"}) {
            QTest::newRow(limit) << limit;
        }
    }

    void limitsHoldForASelection() {
        QFETCH(QString, limit);
        Driver driver;
        driver.openYard(m_yard);
        driver.lookDown(Yard::kPothole, 6);
        driver.press("M");
        driver.press(limit == "hidden" ? "F8" : "F9");
        if (limit == "only") {
            driver.choose("only-class", 4);
        } else if (limit == "band") {
            driver.click("limit-band");
            driver.type("band-high", "-0.05");
        } else {
            driver.click(limit == "locked" ? "lock-class-1-button" : "show-class-1");
        }
        driver.dragOver({{11, -3, 0}, {13, -1, 0}});
        QVERIFY(driver.truth() == with(m_yard.truth, m_yard.pothole(), Truth::Positive));
    }

    void theDepthLimitSparesWhatLiesFarBehind() {
        Driver driver;
        driver.openYard(m_yard);
        driver.document().camera.set({{8, 2, 0.15}, 0, -0.02, 3, false});
        driver.press("B");
        driver.press("3");
        const auto paintsTheWall = [&] {
            driver.drag(driver.view(), {driver.pixelOf(Yard::kStone) - QPointF(0, 4)});
            const std::vector<Row> wall = m_yard.rowsWhere([](Vec3f p) { return p.x == Yard::kWallX; });
            return std::ranges::any_of(wall, [&](Row row) { return driver.truth()[row] == Truth::SecondPositive; });
        };
        QVERIFY(!paintsTheWall());
        QVERIFY(driver.truth() != m_yard.truth);
        driver.press("F9");
        driver.click("limit-depth");
        QVERIFY(paintsTheWall());
    }

    void logosLabelsAreTakenAndTheScoresSaySo() {
        Driver driver;
        driver.openYard(m_yard);
        driver.lookDown(Yard::kStone, 6);
        driver.press("M");
        driver.press("5");
        driver.dragOver({{7, 1, 0}, {9, 3, 0}});
        QVERIFY(driver.truth() == with(m_yard.truth, m_yard.stone(), Truth::Positive));
        QVERIFY(driver.find<QLabel>("score-notes").text().contains("LOGOS"));

        driver.press("W");
        driver.press("3");
        driver.clickAt(Yard::kStone);
        driver.press("Ctrl+L");
        saveAndCompare(driver, with(m_yard.truth, m_yard.stone(), Truth::SecondPositive));
    }

    void correctionsAreCarriedAfterAPreview() {
        Driver driver;
        driver.openYard(m_yard);
        driver.press("W");
        driver.clickAt(Yard::kStone);
        const std::vector<Truth> corrected = driver.truth();

        driver.press("C");
        QCOMPARE(driver.shown().index, 1U);
        QVERIFY(driver.truth() == m_yard.truth);
        QVERIFY(driver.count(DisplaySettings().colourOf(Truth::Positive), Yard::kStone - Vec3d{1, 0, 0}) > 0);
        driver.press("Esc");
        QVERIFY(driver.document().preview->empty());

        driver.press("Left");
        driver.press("C");
        driver.press("B");
        driver.drag(driver.view(), {{3, 3}});
        driver.press("Return");
        QVERIFY2(driver.truth() == m_yard.truth, "a preview that is gone is not applied");

        driver.press("Left");
        driver.press("C");
        driver.press("Return");
        QVERIFY(driver.truth() == corrected);
    }

    void historyStaysWithEachFrame() {
        Driver driver;
        driver.openYard(m_yard);
        driver.press("W");
        driver.clickAt(Yard::kStone);
        driver.press("D");
        driver.press("Right");
        driver.press("Ctrl+Z");
        driver.press("Left");
        QCOMPARE(driver.shown().annotations->notes.status, Status::Done);

        driver.press("F9");
        driver.clickCell("history", 0);
        QVERIFY(driver.truth() == m_yard.truth);
        QVERIFY(!driver.window().isWindowModified());
        driver.clickCell("history", 1);
        QVERIFY(driver.truth() == with(m_yard.truth, m_yard.stone(), Truth::Positive));
    }

    void hintsRefitTheModelAndAreSavedAndUndone() {
        Driver driver;
        driver.openYard(m_yard);
        const std::size_t kept = driver.shown().result->keptCount();
        driver.press("N");
        driver.clickAt(Yard::kRoad);
        QCOMPARE(driver.shown().recipe.hints.size(), 1U);
        QVERIFY(driver.shown().result->keptCount() < kept);
        QVERIFY(driver.find<QLabel>("score-notes").text().contains("hint", Qt::CaseInsensitive));
        driver.press("Ctrl+Z");
        QCOMPARE(driver.shown().result->keptCount(), kept);

        driver.press("H");
        driver.clickAt(Yard::kRoad);
        saveAndCompare(driver, m_yard.truth);
        QCOMPARE(driver.shown().recipe.hints.at(0).kind, HintKind::Road);
    }
};

int main(int argc, char** argv) {
    return runTests<EditingTest>(argc, argv);
}

#include "editing_test.moc"
