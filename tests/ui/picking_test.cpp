#include "tests/ui/driver.h"

using namespace logos;
using namespace logos::test;
using namespace logos::ui;

/// What is picked is what is drawn. CTest runs this at screen scales 1, 1.5 and 2.
class PickingTest : public QObject {
    Q_OBJECT

    static std::vector<QPoint> pixelsOf(const QImage& image, const QColor& colour) {
        std::vector<QPoint> found;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                if (image.pixel(x, y) == colour.rgb()) {
                    found.emplace_back(x, y);
                }
            }
        }
        return found;
    }

private slots:
    void aDabTakesThePointThatIsDrawnThere_data() {
        QTest::addColumn<bool>("orthographic");
        QTest::newRow("perspective") << false;
        QTest::newRow("orthographic") << true;
    }

    void aDabTakesThePointThatIsDrawnThere() {
        QFETCH(bool, orthographic);
        const Yard yard;
        Driver driver;
        driver.openYard(yard);
        const double scale = driver.view().devicePixelRatio();
        QCOMPARE(scale, qEnvironmentVariable("QT_SCALE_FACTOR", "1").toDouble());
        driver.command("layer-kept");
        driver.command("layer-shading");
        driver.command("layer-legend");
        driver.document().camera.set({{5, -1, 0}, 0.4, 0.8, 4, orthographic});
        driver.press("B");
        driver.wheel({100, 100}, -20, Qt::ControlModifier);

        // Near the corners, where an error of scale or perspective is the largest.
        for (const QPointF share : {QPointF(0.08, 0.15), {0.93, 0.15}, {0.5, 0.5}, {0.1, 0.92}, {0.8, 0.85}}) {
            const QPointF aim(share.x() * driver.view().width(), share.y() * driver.view().height());
            const Vec3f ground = toFloat(driver.view().viewport().onPlane(aim, {}).value());
            const auto nearest =
                std::ranges::min_element(yard.points, {}, [&](Vec3f point) { return length(point - ground); });
            const auto row = static_cast<Row>(nearest - yard.points.begin());

            driver.document().labeller.label(Selection::of(std::array{row}), {Truth::SecondPositive}, {});
            driver.mouse(QTest::MouseMove, driver.view(), {1, 1});
            driver.settle();
            const std::vector<QPoint> drawn =
                pixelsOf(driver.screen(driver.view()), DisplaySettings().colourOf(Truth::SecondPositive));
            // A disc of three times the set size, as this is a close-up.
            const QRect bounds = QPolygon(QList(drawn.begin(), drawn.end())).boundingRect();
            QCOMPARE(bounds.size(), QSize(6, 6) * scale);
            QVERIFY(std::ranges::find(drawn, bounds.topLeft()) == drawn.end());
            const QPointF centre = QRectF(bounds).center() / scale;
            QVERIFY(QLineF(centre, driver.pixelOf(toDouble(*nearest))).length() < 1.1);

            driver.drag(driver.view(), {centre});
            QCOMPARE(driver.truth(), with(yard.truth, {row}, Truth::Positive));
            driver.press("Ctrl+Z");
            driver.press("Ctrl+Z");
        }
    }

    void aDabTakesTheExaggeratedPointInEitherHalf() {
        const Yard yard;
        Driver driver;
        driver.openYard(yard);
        const double scale = driver.view().devicePixelRatio();
        for (const char* command : {"layer-kept", "layer-shading", "layer-legend", "colour-truth", "beside-truth",
                                    "exaggerate", "exaggerate", "exaggerate"}) {
            driver.command(command);
        }
        driver.document().camera.set({Yard::kStone + Vec3d{0, 0, 0.6}, 0.4, 0.3, 3, false});
        const Row row = yard.stone().back();
        driver.document().labeller.label(Selection::of(std::array{row}), {Truth::SecondPositive}, {});
        driver.settle();
        const std::vector<QPoint> drawn =
            pixelsOf(driver.screen(driver.view()), DisplaySettings().colourOf(Truth::SecondPositive));
        QVERIFY(!drawn.empty());
        const QPointF centre = QRectF(QPolygon(QList(drawn.begin(), drawn.end())).boundingRect()).center() / scale;
        const Vec3d lifted = toDouble(yard.points[row]) + Vec3d{0, 0, 9 * driver.shown().result->distance[row]};
        QVERIFY(lifted.z > 1.4 && QLineF(centre, driver.pixelOf(lifted)).length() < 1.1);

        driver.press("B");
        driver.wheel({100, 100}, -20, Qt::ControlModifier);
        for (const double shift : {0.0, driver.view().width() / 2.0}) {
            driver.drag(driver.view(), {centre + QPointF(shift, 0)});
            QCOMPARE(driver.truth(), with(yard.truth, {row}, Truth::Positive));
            driver.press("Ctrl+Z");
        }

        QString measured;
        connect(&driver.document().notices, &Notices::remarked, this, [&](const QString& text) { measured = text; });
        driver.press("R");
        driver.drag(driver.view(), {driver.pixelOf({9, 2, 0}), centre});
        QVERIFY2(measured.contains("+0.150"), qPrintable(measured));
        disconnect(&driver.document().notices, nullptr, this, nullptr);
    }
};

int main(int argc, char** argv) {
    return runTests<PickingTest>(argc, argv);
}

#include "picking_test.moc"
