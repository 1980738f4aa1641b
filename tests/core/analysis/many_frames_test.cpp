#include "core/analysis/obstacles.h"
#include "core/batch/audit.h"
#include "core/batch/sweep.h"
#include "core/batch/tuning.h"
#include "core/io/file.h"
#include "core/methods/methods.h"
#include "core/simulate/sample.h"

#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <set>

using namespace logos;
using namespace logos::analysis;
using namespace logos::annotate;
using namespace logos::batch;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::methods;
using namespace logos::segment;
using namespace logos::simulate;

namespace {

/// Simulated street frames that never touch the disk.
class Drive final : public FrameLoader {
public:
    explicit Drive(int count) {
        for (int frame = 0; frame < count; ++frame) {
            SimulatedScan scan = simulateScan({.frame = frame, .density = 0.08});
            frames.push_back(
                {std::move(scan.frame), std::make_shared<Annotations>(Annotations{scan.truth, {}}), {}, {}});
        }
    }

    std::size_t size() const override { return frames.size(); }
    const FrameRef& ref(std::size_t) const override { return m_ref; }
    LabelledFrame load(std::size_t frame) const override { return frames.at(frame); }

    Confusion scoreOf(const Parameters& parameters, const std::vector<std::size_t>& chosen) const {
        Confusion sum;
        for (const std::size_t frame : chosen) {
            const Cloud& cloud = frames[frame].frame.cloud;
            sum += score({cloud, frames[frame].annotations->truth}, runMethod(cloud, parameters).predictions);
        }
        return sum;
    }

    std::vector<LabelledFrame> frames;

private:
    FrameRef m_ref;
};

ParametersFor presetsOf(const FrameLoader& source) {
    return [&source](std::size_t frame) { return presetParameters(source.ref(frame).preset); };
}

} // namespace

class ManyFramesTest : public QObject {
    Q_OBJECT

private slots:
    void plantedMistakesRankFirst() {
        const QTemporaryDir folder;
        const std::vector<SampleMistake> mistakes = writeSample(folder.path(), {.mistakes = 20});
        QCOMPARE(mistakes.size(), 20U);
        const DatasetLoader source(openDataset(folder.path()));
        std::vector<RankedSuspect> ranked = rankSuspects(auditDataset(source, presetsOf(source), {}).frames);
        ranked.resize(std::min<std::size_t>(ranked.size(), 25));

        const auto found = std::ranges::count_if(mistakes, [&](const SampleMistake& planted) {
            return std::ranges::any_of(ranked, [&](const RankedSuspect& entry) {
                return source.ref(entry.frame).relativePath == planted.frame &&
                       std::ranges::binary_search(planted.mistake.rows, entry.suspect.anchor);
            });
        });
        qInfo("%td of 20 planted mistakes rank in the first 25", found);
        QVERIFY(found >= 18);
    }

    void obstaclesAreTheSimulatedStonesAndPotholes() {
        for (const auto& [scene, preset] : {std::pair{Scene::Street, Preset::Road}, {Scene::Mine, Preset::Offroad}}) {
            const SimulatedScan scan = simulateScan({.scene = scene});
            const Parameters parameters = presetParameters(preset);
            const Cloud& cloud = scan.frame.cloud;
            const std::vector<Obstacle> obstacles = findObstacles(cloud, runMethod(cloud, parameters), parameters);
            std::set<std::uint32_t> found;
            std::size_t falseStones = 0;
            for (const Obstacle& obstacle : obstacles) {
                const std::uint32_t hazard =
                    scan.hazard[std::ranges::max(obstacle.rows, {}, [&](Row row) { return scan.hazard[row]; })];
                found.insert(hazard);
                falseStones += hazard == 0 && obstacle.kind == ObstacleKind::Stone ? 1 : 0;
            }
            QVERIFY(falseStones <= 1);
            for (const std::uint32_t hazard : std::set(scan.hazard.begin(), scan.hazard.end())) {
                QVERIFY(hazard == 0 || std::ranges::count(scan.hazard, hazard) < 20 || found.contains(hazard));
            }
        }
    }

    void aSurveyTakesUnsavedWorkAndGoesOnPastBadFrames() {
        const QTemporaryDir folder;
        writeSample(folder.path(), {.frames = 2, .mistakes = 0, .density = 0.05});
        const Dataset dataset = openDataset(folder.path());
        writeFile(dataset.frames[0].path, "not a cloud");
        writeFile(filesOf(dataset.frames[1]).labels, "not labels");
        const std::size_t rows = loadFrame(dataset.frames[2]).table.rows;
        Annotations allRoad{std::vector(rows, Truth::Road), {}};
        allRoad.notes.hints = {{0, HintKind::Road}};
        const DatasetLoader source(dataset, {}, {{2, {allRoad}}});

        std::vector<std::size_t> steps;
        const Job job{.useHints = true, .progress = [&](std::size_t done, std::size_t) { steps.push_back(done); }};
        const DatasetAudit audit = auditDataset(source, presetsOf(source), job);
        QCOMPARE(steps, (std::vector<std::size_t>{1, 2, 3, 4}));
        QCOMPARE(audit.problems.size(), 2U);
        QVERIFY(audit.problems[0].message.contains(dataset.frames[0].path));
        QVERIFY(audit.problems[1].message.contains(filesOf(dataset.frames[1]).labels));
        QCOMPARE(audit.frames.size(), 2U);
        QCOMPARE(audit.frames[0].confusion.count(Truth::Road), rows);
        QVERIFY(audit.frames[0].caveats.hintsUsed && !audit.frames[1].caveats.hintsUsed);
        QVERIFY(audit.frames[0].suspects.at(0).rows.empty());
    }

    void eachSweepCellIsWhatItsParametersScore() {
        const Drive drive(3);
        const SweepAxes axes{{0.03, 0.08}, {0.02, 0.05, 0.1}, {2, 6}};
        std::pair<std::size_t, std::size_t> lastStep;
        const Job job{.frames = {0, 2}, .progress = [&](auto done, auto total) { lastStep = {done, total}; }};
        const Sweep sweep = sweepParameters(drive, presetParameters(Preset::Road), axes, job);
        QCOMPARE(lastStep, (std::pair<std::size_t, std::size_t>{8, 8}));
        QCOMPARE(sweep.parametersAt({0, 0, 1}).stride, 3.0);
        for (const SweepCell cell : {SweepCell{0, 0, 0}, SweepCell{1, 2, 0}, SweepCell{0, 1, 1}}) {
            QCOMPARE(sweep.at(cell), drive.scoreOf(sweep.parametersAt(cell), job.frames));
            QVERIFY(sweep.at(*sweep.best()).overall().f1() >= sweep.at(cell).overall().f1());
        }
    }

    void tuningGainsOnFramesThatHadNoSay() {
        Drive drive(4);
        const std::size_t rows = drive.frames[3].frame.table.rows;
        drive.frames[3].annotations = std::make_shared<Annotations>(Annotations{std::vector<Truth>(rows), {}});
        Parameters start = presetParameters(Preset::Road);
        start.epsD = 0.2;
        const Tuning tuning = autoTune(drive, start, {});
        QCOMPARE(tuning.tuned.frames, (std::vector<std::size_t>{0, 1}));
        QCOMPARE(tuning.heldOut.frames, (std::vector<std::size_t>{2}));
        QVERIFY(tuning.best.epsD < 0.1);
        QVERIFY(*tuning.heldOut.f1() > 0.02);
        QCOMPARE(tuning.heldOut.before, drive.scoreOf(start, {2}));
        QCOMPARE(tuning.heldOut.after, drive.scoreOf(tuning.best, {2}));

        // Nonsense in the held-out frame changes its scores, and not the values chosen.
        const std::vector nonsense(drive.frames[2].frame.table.rows, Truth::Road);
        drive.frames[2].annotations = std::make_shared<Annotations>(Annotations{nonsense, {}});
        QCOMPARE(autoTune(drive, start, {}).best, tuning.best);
        QVERIFY(!autoTune(drive, start, {.frames = {0}}).heldOut.f1());
    }

    void parametersThatCannotRunAreAFramesProblem() {
        const Drive drive(1);
        const SweepAxes axes{{0.05}, {0.05}, {4, 1e6}};
        const Sweep sweep = sweepParameters(drive, presetParameters(Preset::Road), axes, {});
        QCOMPARE(sweep.problems.size(), 1U);
        QVERIFY(sweep.problems.front().message.contains("window") && !sweep.problems.front().message.contains('%'));
        QCOMPARE(sweep.at({}), Confusion());
    }

    void workStopsWhenAsked() {
        const Drive drive(2);
        std::stop_source source;
        const Job job{.stop = source.get_token(), .progress = [&](auto, auto) { source.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, autoTune(drive, presetParameters(Preset::Road), job));
    }
};

QTEST_GUILESS_MAIN(ManyFramesTest)
#include "many_frames_test.moc"
