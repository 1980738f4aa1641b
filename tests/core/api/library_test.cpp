#include "core/api/logos/logos.h"

#include <QTest>

#include <cmath>

using namespace logos;

namespace {

/// x, y, z and intensity in map coordinates: a stone 10 cm high, a hole 20 cm deep, no return, and a level road.
std::vector<double> mapScan() {
    std::vector<double> values{500005.03, 5400005.03, 300.1, 9, 500012.03, 5400012.03, 299.8, 9, 0, 0, 0, 9};
    for (int x = 0; x < 100; ++x) {
        for (int y = 0; y < 100; ++y) {
            values.insert(values.end(), {500000 + 0.2 * x, 5400000 + 0.2 * y, 300, 9});
        }
    }
    return values;
}

Labelling labelScan(const Settings& settings) {
    const std::vector<double> scan = mapScan();
    return labelPoints(scan.data(), scan.size() / 4, 4, settings);
}

} // namespace

class LibraryTest : public QObject {
    Q_OBJECT

private slots:
    void labelsEachPointInOrder() {
        for (const Algorithm algorithm : {Algorithm::Robust, Algorithm::Paper}) {
            Settings settings;
            settings.algorithm = algorithm;
            const Labelling result = labelScan(settings);
            QVERIFY(result.foundRoad);
            QCOMPARE(result.classes.size(), 10003U);
            QCOMPARE(std::vector(result.classes.begin(), result.classes.begin() + 4),
                     (std::vector{PointClass::Positive, PointClass::Negative, PointClass::Invalid, PointClass::Road}));
            QVERIFY(std::abs(result.distances[0] - 0.1) < 1e-3);
            QVERIFY(std::isnan(result.distances[2]));
            QCOMPARE(result.support[0], 255);
        }
    }

    void settingsOverruleThePreset() {
        Settings settings;
        settings.ground = Ground::Offroad;
        QCOMPARE(labelScan(settings).classes[0], PointClass::Road);
        settings.epsD = 0.08;
        QCOMPARE(labelScan(settings).classes[0], PointClass::Positive);
    }

    void noPointsGiveNoRoad() { QVERIFY(!labelPoints(static_cast<const float*>(nullptr), 0).foundRoad); }

    void refusesWhatIsImpossible() {
        Settings settings;
        settings.window = -1;
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, labelScan(settings));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, labelPoints(mapScan().data(), 1, 2));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, labelPoints(static_cast<const float*>(nullptr), 1));
    }
};

QTEST_APPLESS_MAIN(LibraryTest)
#include "library_test.moc"
