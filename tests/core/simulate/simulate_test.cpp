#include "core/base/cancel.h"
#include "core/dataset/load.h"
#include "core/dataset/provenance.h"
#include "core/io/file.h"
#include "core/simulate/sample.h"
#include "core/simulate/solid.h"
#include "core/store/loading.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <map>

using namespace logos;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::simulate;
using namespace logos::store;

Q_DECLARE_METATYPE(Scene)

namespace {

/// The centres of the stones that a scan shows well, in the file's coordinates.
std::vector<Vec3d> stonesOf(const SimulatedScan& scan) {
    const Positions positions(scan.frame.table);
    std::map<std::uint32_t, std::pair<Vec3d, double>> sums;
    for (std::size_t row = 0; row < scan.truth.size(); ++row) {
        if (scan.truth[row] == Truth::SecondPositive) {
            auto& [sum, count] = sums[scan.hazard[row]];
            sum = sum + positions[row];
            ++count;
        }
    }
    std::vector<Vec3d> centres;
    for (const auto& [hazard, entry] : sums) {
        if (entry.second >= 10) {
            centres.push_back(entry.first * (1 / entry.second));
        }
    }
    return centres;
}

} // namespace

class SimulateTest : public QObject {
    Q_OBJECT

private slots:
    void aRayEntersABoxAtItsNearFace() {
        Random random(1);
        const simulate::Solid solid = simulate::box({4, -1, -1}, {6, 1, 1}, {});
        QCOMPARE(solid.intersect({{}, {1, 0, 0}}, random)->range, 4.0);
        QVERIFY(!solid.intersect({{}, {-1, 0, 0}}, random));
        QVERIFY(!solid.intersect({{0, 1.2, 0}, {1, 0, 0}}, random));
    }

    void theSeedDecidesEverything() {
        const SimulatedScan scan = simulateScan({.seed = 5, .density = 0.05});
        QVERIFY(scan.frame.table == simulateScan({.seed = 5, .density = 0.05}).frame.table);
        QVERIFY(scan.frame.table != simulateScan({.seed = 6, .density = 0.05}).frame.table);
    }

    void framesShareAWorldWithStonesAndPotholes_data() {
        QTest::addColumn<Scene>("scene");
        QTest::addColumn<double>("sensorHeight");
        QTest::newRow("street") << Scene::Street << 1.8;
        QTest::newRow("mine") << Scene::Mine << 3.6;
    }

    void framesShareAWorldWithStonesAndPotholes() {
        QFETCH(Scene, scene);
        QFETCH(double, sensorHeight);
        const SimulatedScan first = simulateScan({.scene = scene});
        const SimulatedScan next = simulateScan({.scene = scene, .frame = 1});
        QCOMPARE(first.frame.validCount, first.truth.size());
        QVERIFY(std::ranges::count(first.truth, Truth::Negative) > 50);

        const std::vector<Vec3d> stones = stonesOf(next);
        const auto isSeenAgain = [&](Vec3d stone) {
            return std::ranges::any_of(stones, [&](Vec3d other) { return length(other - stone) < 0.15; });
        };
        QVERIFY(std::ranges::count_if(stonesOf(first), isSeenAgain) >= 2);

        const Vec3d step = (first.frame.toVehicle * next.frame.toVehicle.inverse()).translation;
        QVERIFY(std::abs(step.x - 1.5) < 0.1 && std::abs(step.y) < 0.1);
        for (std::size_t row = 0; row < first.truth.size(); ++row) {
            if (const Vec3f p = first.frame.cloud.points[row]; first.truth[row] == Truth::Road && length(p.xy()) < 9) {
                QVERIFY(std::abs(p.z + sensorHeight) < 0.4);
            }
        }
    }

    void theSampleDiffersFromTheTruthByItsMistakesOnly() {
        const QTemporaryDir scratch;
        const QString folder = scratch.filePath("样本 1");
        const std::vector<SampleMistake> mistakes = writeSample(folder, {.frames = 2, .mistakes = 7, .density = 0.4});
        QCOMPARE(mistakes.size(), 7U);
        const Dataset dataset = openDataset(folder);
        QCOMPARE(dataset.frames.size(), 4U);
        for (const FrameRef& ref : dataset.frames) {
            const bool isStreet = ref.subset.endsWith("street");
            QVERIFY(ref.simulated && !ref.source->isInPaper(ref));
            QCOMPARE(ref.preset, isStreet ? Preset::Road : Preset::Offroad);

            const SimulatedScan scan =
                simulateScan({isStreet ? Scene::Street : Scene::Mine, 1, ref.name.right(1).toInt() - 1, 0.4});
            const Frame frame = loadFrame(ref);
            QVERIFY(length(frame.cloud.points.back() - scan.frame.cloud.points.back()) < 1e-4);
            const LoadedAnnotations loaded = loadAnnotations(ref, frame);
            QVERIFY(!loaded.problem && loaded.warnings.empty());
            std::vector<bool> isPlanted(scan.truth.size());
            for (const SampleMistake& planted : mistakes) {
                for (const Row row : planted.frame == ref.relativePath ? planted.mistake.rows : std::vector<Row>()) {
                    isPlanted[row] = true;
                }
            }
            for (std::size_t row = 0; row < scan.truth.size(); ++row) {
                QCOMPARE(loaded.annotations.truth[row] != scan.truth[row], static_cast<bool>(isPlanted[row]));
            }
        }
    }

    void aFolderInUseIsLeftAlone() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("notes.txt"), "mine");
        QVERIFY_THROWS_EXCEPTION(FileError, writeSample(folder.path()));
        QCOMPARE(QDir(folder.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot).size(), 1);
    }

    void aCancelledSampleLeavesNothing() {
        const QTemporaryDir folder;
        std::stop_source source;
        const SampleOptions options{.frames = 200,
                                    .density = 0.01,
                                    .stop = source.get_token(),
                                    .progress = [&](std::size_t, std::size_t) { source.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, writeSample(folder.path(), options));
        QVERIFY(QDir(folder.path()).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot));
    }
};

QTEST_GUILESS_MAIN(SimulateTest)
#include "simulate_test.moc"
