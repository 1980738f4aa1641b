#include "core/simulate/scan.h"
#include "tests/support/paths.h"
#include "tests/ui/baselines.h"
#include "tests/ui/driver.h"
#include "ui/view/obstacle_marks.h"
#include "ui/view/small_things.h"

#include <QDockWidget>

using namespace logos;
using namespace logos::segment;
using namespace logos::test;
using namespace logos::ui;

/// What the view's pictures show.
class PicturesTest : public QObject {
    Q_OBJECT

    static constexpr Camera kOverYard{{11, 0, 0}, 0.35, 0.5, 12, false};

    const Yard m_yard;
    const DisplaySettings m_colours;

    static QImage smallPicture(Driver& driver) { return driver.view().picture({400, 240}, 1, {}); }

    /// The marks and the legend are left out, as their text depends on the fonts at hand.
    static void compareWithBaseline(Driver& driver, const QString& name) {
        const QString difference = differenceFromBaseline(smallPicture(driver), name);
        QVERIFY2(difference.isEmpty(), qPrintable(difference));
    }

    static std::vector<ObstacleMark> marksOf(Driver& driver) {
        return obstacleMarks(driver.document(), (*driver.document().analyser.latest)->obstacles,
                             driver.view().viewport());
    }

private slots:
    void theYardLooksAsItDid() {
        Driver driver;
        driver.openYard(m_yard);
        driver.choose("method", static_cast<int>(Method::Logos)); // It has no weights that a new fit would change.
        driver.document().camera.set(kOverYard);
        compareWithBaseline(driver, "yard");

        driver.command("beside-truth");
        compareWithBaseline(driver, "yard-beside-truth");
        driver.command("beside-truth");

        driver.press("F8");
        driver.type("exaggeration", "5");
        driver.click("filled");
        driver.choose("ellipse-colour", static_cast<int>(GaussianColour::Slope));
        driver.command("theme-light");
        compareWithBaseline(driver, "yard-exaggerated");

        driver.click("kept");
        driver.press("Ctrl+5");
        driver.lookDown({10, 0, 0}, 14);
        compareWithBaseline(driver, "yard-map");
    }

    void shadingGivesAStreetDepth() {
        Driver driver;
        writePoints(driver.path("street.pcd"), simulate::simulateScan().frame.cloud.points);
        driver.open(driver.path("street.pcd"));
        driver.command("colour-height");
        driver.command("layer-kept");
        driver.command("layer-grid");
        driver.document().camera.set({{6, 0, -1}, 0.5, 0.45, 30, false});
        compareWithBaseline(driver, "street");
        const QImage shaded = smallPicture(driver);

        driver.document().camera.edit([](Camera& camera) { camera.orthographic = !camera.orthographic; });
        driver.view().glWidget().grabFramebuffer();
        QCOMPARE(driver.view().scene().isShaded(), !driver.view().glWidget().drawsOnCpu());
        QTRY_VERIFY_WITH_TIMEOUT(driver.view().scene().isShaded(), 60'000);
        driver.command("orthographic");

        driver.command("layer-shading");
        const QImage flat = smallPicture(driver);
        QVERIFY(shareThatDiffers(shaded, flat) > 0.03);
        for (int y = 0; y < flat.height(); ++y) {
            for (int x = 0; x < flat.width(); ++x) {
                const bool empty = flat.pixel(x, y) == coloursOf(Theme::Dark).background.rgb();
                QVERIFY(!empty || shaded.pixel(x, y) == flat.pixel(x, y));
                QVERIFY(qGray(shaded.pixel(x, y)) <= qGray(flat.pixel(x, y)));
            }
        }
    }

    void farEllipsesDoNotTintTheRoad() {
        Driver driver;
        driver.openYard(m_yard);
        const auto greenest = [&](double distance) {
            driver.document().camera.set({{10, 0, 0}, 0, 0.3, distance, false});
            const QImage picture = smallPicture(driver);
            const std::span pixels(reinterpret_cast<const QRgb*>(picture.constBits()),
                                   picture.sizeInBytes() / sizeof(QRgb));
            const auto tint = [](QRgb pixel) { return qGreen(pixel) - std::max(qRed(pixel), qBlue(pixel)); };
            return tint(std::ranges::max(pixels, {}, tint));
        };
        QVERIFY(greenest(8) > 40);
        QVERIFY(greenest(60) < 10);
    }

    void onlySmallThingsOnTheRoadStandOut() {
        // Beside the stone and the pothole: a kerb, a post, and a branch over the stone.
        std::vector<Vec3f> points = m_yard.points;
        for (Vec3f& point : points) {
            point.z += point.y < -5 && point.z == 0 ? 0.12F : 0;
        }
        for (int step = 1; step <= 12; ++step) {
            points.push_back({4, 1, 0.1F * static_cast<float>(step)});
        }
        points.push_back(toFloat(Yard::kStone + Vec3d{0, 0, 3}));
        std::vector<float> distance;
        std::vector<Prediction> predictions;
        for (const Vec3f point : points) {
            distance.push_back(point.z);
            predictions.push_back(point.z > 0   ? Prediction::Positive
                                  : point.z < 0 ? Prediction::Negative
                                                : Prediction::Road);
        }
        std::vector<Row> expected;
        std::ranges::merge(m_yard.stone(), m_yard.pothole(), std::back_inserter(expected));
        QCOMPARE(findSmallThings({points, {}, distance, predictions}, {}, Preset::Road), expected);

        Driver driver;
        driver.openYard(m_yard);
        driver.command("layer-fade");
        driver.command("layer-shading");
        driver.document().camera.set({{14, 0, 0}, 0, 0.5, 20, false});
        const QColor orange = m_colours.colourOf(Truth::Positive);
        const Vec3d wall{Yard::kWallX, 0, 1};
        const int stone = driver.count(orange, Yard::kStone, 14);
        QCOMPARE(driver.count(orange, wall), 0);
        driver.command("layer-small-things");
        QVERIFY(driver.count(orange, wall) > 0 && driver.count(orange, Yard::kStone, 14) < stone);
    }

    void listedObstaclesAreMarked() {
        Driver driver;
        driver.openYard(m_yard);
        QCOMPARE(marksOf(driver).size(), 2U);
        for (const ObstacleMark& mark : marksOf(driver)) {
            QVERIFY(QLineF(mark.centre, driver.pixelOf(mark.height > 0 ? Yard::kStone : Yard::kPothole)).length() < 3);
        }
        const QImage marked = driver.view().screenshot(1);
        driver.command("layer-marks");
        QVERIFY(driver.view().screenshot(1) != marked);

        driver.press("F8");
        driver.click("show-class-4");
        QCOMPARE(marksOf(driver).size(), 1U);
        driver.lookDown(Yard::kStone + Vec3d{3, 0, 0}, 5);
        const ObstacleMark behind = marksOf(driver).at(0);
        QVERIFY(behind.bearing && behind.centre.y() > driver.view().height() - 20);
    }

    void theMapFillsGapsAndLeavesShadowsBlank() {
        // Lines 0.4 m apart on a ramp of 1 in 100, with none between x = 6 and 8.
        std::vector<Vec3f> points;
        std::vector<float> distance;
        for (int line = 5; line <= 25; ++line) {
            for (int step = 40; step <= 160 && (line <= 15 || line >= 20); ++step) {
                distance.push_back(0.004F * static_cast<float>(line));
                points.push_back({0.4F * static_cast<float>(line), 0.05F * static_cast<float>(step), distance.back()});
            }
        }
        const std::vector colours(points.size(), toRgba(Qt::white));
        const DistanceMap map(points, distance, colours, {{0, 0}, 12, 1}, 0.15F);
        std::vector<QColor> reds(150); // One for each 2 mm, from -0.15 m up.
        for (int step = 0; QColor & red : reds) {
            red = QColor(step++, 0, 0);
        }
        const QImage image = map.image(reds);
        const auto at = [&](double x, double y) {
            return image.pixelColor((QPointF(x, y) * image.width() / 12).toPoint());
        };
        QVERIFY(std::abs(0.002 * (at(4.2, 5).red() + 0.5) - 0.15 - 0.042) < 0.002);
        QVERIFY(at(7, 5).alpha() == 0 && at(1.7, 5).alpha() == 0 && at(4, 8.3).alpha() == 0);

        Mesh contour;
        map.addContour(contour, 0.05F, Qt::black);
        QVERIFY(contour.vertices.size() > 100 && contour.vertices.size() % 2 == 0);
        for (const Vec3f vertex : contour.vertices) {
            QVERIFY(std::abs(vertex.x - 5) < 0.2F && std::abs(vertex.z) < 0.001F);
        }
    }

    void theHalvesShareTheCameraAndTheTools() {
        Driver driver;
        driver.openYard(m_yard);
        driver.command("layer-legend");
        driver.press("Ctrl+6");
        driver.lookDown({10, 0, 0}, 24);
        const QPointF toRight(driver.view().width() / 2.0, 0);
        const auto coloursAt = [&](Vec3d place) {
            const QImage picture = driver.view().screenshot(1);
            const QPointF pixel = driver.pixelOf(place);
            return std::pair(picture.pixelColor(pixel.toPoint()), picture.pixelColor((pixel + toRight).toPoint()));
        };
        driver.command("layer-kept");
        driver.document().display.edit([](DisplaySettings& display) { display.pointSize = 6; });
        const QColor orange = m_colours.colourOf(Truth::Positive);
        driver.command("layer-shading");
        driver.command("layer-fade");
        QCOMPARE(coloursAt(Yard::kStone), std::pair(orange, m_colours.colourOf(Truth::Road)));

        driver.press("W");
        driver.drag(driver.view(), {driver.pixelOf(Yard::kStone) + toRight});
        QCOMPARE(driver.truth(), with(m_yard.truth, m_yard.stone(), Truth::Positive));
        QCOMPARE(coloursAt(Yard::kStone).second, orange);

        driver.press("Ctrl+7");
        driver.type("eps-d-box", "0.2");
        QCOMPARE(coloursAt(Yard::kStone), std::pair(m_colours.colourOf(Truth::Road), orange));
        driver.press("Right");
        QVERIFY(driver.shown().pinnedResult && driver.shown().pinnedResult != driver.shown().result);
        driver.press("Ctrl+K");
        QCOMPARE(driver.view().viewport().size, QSizeF(driver.view().size()));
    }

    void panelsFloatAndComeBack() {
        Driver driver;
        driver.openYard(m_yard);
        const QSize before = driver.view().size();
        driver.press("F7");
        driver.command("float-part");
        driver.command("float-panel");
        const auto floats = [&](const char* name) { return driver.find(name).window() != &driver.window(); };
        QVERIFY(floats("eps-d-slider") && floats("profile") && driver.find("profile").isVisible());
        QVERIFY(driver.view().width() >= before.width() && driver.view().height() > before.height());

        driver.window().storePlace();
        driver.restart();
        driver.openYard(m_yard);
        QVERIFY(floats("eps-d-slider") && floats("profile") && driver.find("profile").isVisible());
        QWidget& away = *driver.find("profile").window();
        away.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&away));
        QTest::keySequence(away.windowHandle(), QKeySequence("Alt+2"));
        QCOMPARE(driver.document().display->colourMode, ColourMode::Truth);

        away.close();
        QVERIFY(!floats("profile") && driver.find("profile").isVisible());
        driver.command("float-panel");
        driver.find<QDockWidget>("drawer-dock").setFloating(false);
        QVERIFY(driver.window().centralWidget()->isAncestorOf(&driver.find("profile")));
        driver.command("reset-layout");
        QVERIFY(!floats("eps-d-slider"));
    }

    void theKeyThatFloatsAPanelTakesItBack() {
        Driver driver;
        driver.openYard(m_yard);
        driver.press("F8");
        driver.find<QAction>("float-part").trigger(); // The driver would take the focus back to the main window.
        auto& dock = driver.find<QDockWidget>("display-dock");
        QVERIFY(dock.isFloating());
        QTRY_VERIFY(dock.isAncestorOf(QApplication::focusWidget()));
        QTest::keySequence(dock.windowHandle(), QKeySequence("Shift+F6"));
        QVERIFY(!dock.isFloating() && !driver.find<QDockWidget>("labels-dock").isFloating());
    }

    void theFirstViewFramesTheRoadOfEverySensor() {
        const QString folder = realDataPath("sensors");
        if (folder.isEmpty()) {
            QSKIP("no real scans");
        }
        Driver driver;
        for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files)) {
            driver.open(file.filePath());
            if (!driver.shown().result->foundRoad) {
                driver.click("notice-choice"); // It is not Z-up.
            }
            const Viewport viewport = driver.view().viewport();
            const std::vector<Prediction>& predictions = *driver.shown().predictions;
            QPolygonF seen;
            for (Row row = 0; row < predictions.size(); ++row) {
                const QPointF pixel = driver.pixelOf(toDouble(driver.shown().frame->cloud.points[row]));
                if (predictions[row] == Prediction::Road && QRectF({}, viewport.size).contains(pixel)) {
                    seen << pixel;
                }
            }
            const QRectF bounds = seen.boundingRect();
            const auto road = static_cast<double>(std::ranges::count(predictions, Prediction::Road));
            const double share = static_cast<double>(seen.size()) / road;
            QVERIFY2(share > 0.6 && bounds.bottom() > 0.8 * viewport.size.height() &&
                         bounds.height() > 0.3 * viewport.size.height(),
                     qPrintable(file.fileName()));
        }
    }
};

int main(int argc, char** argv) {
    return runTests<PicturesTest>(argc, argv);
}

#include "pictures_test.moc"
