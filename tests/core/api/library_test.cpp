#include "core/api/logos/scene.h"

#include <QTest>

#include <algorithm>
#include <bit>
#include <cmath>
#include <future>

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

ScanView<double> viewOf(const std::vector<double>& scan) {
    return {scan.size() / 4, 4 * sizeof(double), scan.data(), &scan[1], &scan[2], &scan[3]};
}

constexpr int kVariants = 8;

/// Scenes that differ in size, origin, intensity, ROI and method, but may all take each other's memory.
Scene variant(int number) {
    std::vector<double> scan = mapScan();
    for (std::size_t row = 0; row < scan.size() / 4; ++row) {
        scan[4 * row] -= number % 3 == 0 ? 500000 : 0;
        scan[4 * row + 2] -= row / 300 == 10U + number && row % 100 / 3 == 11 ? 0.12 : 0;
    }
    ScanView<double> view = viewOf(scan);
    view.count -= std::size_t{300} * number;
    view.intensity = number % 2 == 0 ? view.intensity : nullptr;
    SceneSettings settings;
    settings.algorithm = number % 4 == 1 ? Algorithm::Paper : Algorithm::Robust;
    settings.roi = number % 4 == 2 ? std::optional(Roi{0, 600000, 5400000, 5400010}) : std::nullopt;
    return Scene(view, settings);
}

std::vector<double> answersOf(const Scene& scene) {
    const Labelling labelling = scene.labelling();
    std::vector<double> answers(labelling.support.begin(), labelling.support.end());
    for (std::size_t row = 0; row < labelling.classes.size(); ++row) {
        answers.push_back(static_cast<int>(labelling.classes[row]));
        answers.push_back(std::bit_cast<std::uint32_t>(labelling.distances[row]));
    }
    for (const Gaussian& gaussian : scene.gaussians()) {
        answers.insert(answers.end(), gaussian.mean.begin(), gaussian.mean.end());
    }
    for (const Obstacle& obstacle : scene.obstacles(0)) {
        answers.push_back(obstacle.confidence);
        answers.insert(answers.end(), obstacle.rows.begin(), obstacle.rows.end());
    }
    return answers;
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

    void aSceneOutlivesItsPointsAndGivesGaussiansInTheirCoordinates() {
        const Scene scene(viewOf(mapScan()));
        QCOMPARE(scene.labelling().classes, labelScan({}).classes);
        const std::vector<Gaussian> gaussians = scene.gaussians();
        QVERIFY(std::ranges::count(gaussians, true, &Gaussian::isKept) > 10);
        for (const Gaussian& gaussian : gaussians) {
            QVERIFY(std::abs(gaussian.mean[0] - 500010) < 10 && std::abs(gaussian.mean[2] - 300) < 0.01);
            QVERIFY(gaussian.normal[2] > 0.999F && !gaussian.verdict.empty());
        }
    }

    void listsAPotholeWithItsRows() {
        std::vector<double> scan = mapScan();
        const std::vector<std::uint32_t> rows{3033, 3034, 3035, 3133, 3134, 3135};
        for (const std::uint32_t row : rows) {
            scan[4 * row + 2] -= 0.12;
        }
        const Scene scene(viewOf(scan));
        const std::vector<Obstacle> obstacles = scene.obstacles(0);
        QCOMPARE(obstacles.size(), 1U);
        QCOMPARE(obstacles[0].kind, PointClass::Negative);
        QCOMPARE(obstacles[0].rows, rows);
        QVERIFY(std::abs(obstacles[0].height + 0.12) < 0.01 && std::abs(obstacles[0].centre[0] - 500006.1) < 0.01);
        QVERIFY(scene.obstacles(1).empty());
    }

    void leavesOutWhatLiesBeyondTheRoi() {
        SceneSettings settings;
        settings.roi = Roi{500000, 500010, 5400000, 5400020};
        const Labelling result = Scene(viewOf(mapScan()), settings).labelling();
        QCOMPARE(result.classes[0], PointClass::Positive);
        QCOMPARE(result.classes[1], PointClass::Invalid);
    }

    void threadsThatCallAtOnceGetTheSameLabels() {
        const Labelling expected = labelScan({});
        std::vector<std::future<Labelling>> calls(8);
        std::ranges::generate(calls, [] { return std::async(std::launch::async, labelScan, Settings{}); });
        for (std::future<Labelling>& call : calls) {
            QCOMPARE(call.get().classes, expected.classes);
        }
    }

    void aSceneOutlivesLaterCallsAndItsThread() {
        const Scene scene = std::async(std::launch::async, variant, 0).get();
        const std::vector<double> answers = answersOf(scene);
        for (int number = 1; number < kVariants; ++number) {
            QVERIFY(answersOf(variant(number)) != answers);
        }
        QVERIFY(answersOf(scene) == answers);
    }

    void callsThatShareMemoryLeaveNoTraceInEachOther() {
        std::vector<Scene> scenes;
        scenes.reserve(kVariants);
        for (int number = 0; number < kVariants; ++number) {
            scenes.push_back(variant(number));
        }
        const auto agreesFrom = [&](int first) {
            int agreeing = 0;
            for (int i = first; i < first + kVariants; ++i) {
                agreeing += answersOf(variant(i % kVariants)) == answersOf(scenes[i % kVariants]) ? 1 : 0;
            }
            return agreeing == kVariants;
        };
        std::array calls{std::async(std::launch::async, agreesFrom, 0), std::async(std::launch::async, agreesFrom, 3)};
        QVERIFY(agreesFrom(5) && calls[0].get() && calls[1].get());
    }

    void noPointsGiveNoRoad() { QVERIFY(!labelPoints(static_cast<const float*>(nullptr), 0).foundRoad); }

    void refusesWhatIsImpossible() {
        Settings settings;
        settings.window = -1;
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, labelScan(settings));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, labelPoints(mapScan().data(), 1, 2));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, labelPoints(static_cast<const float*>(nullptr), 1));
        SceneSettings hinted;
        hinted.hints = {{10003, true}};
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Scene(viewOf(mapScan()), hinted));
    }
};

QTEST_APPLESS_MAIN(LibraryTest)
#include "library_test.moc"
