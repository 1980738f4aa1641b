#include "core/drive/track.h"
#include "core/methods/methods.h"
#include "core/simulate/drive.h"
#include "tests/core/drive/drives.h"
#include "tests/support/paths.h"

#include <QTest>

using namespace logos;
using namespace logos::drive;
using namespace logos::simulate;
using namespace logos::test;

namespace {

Scanner scannerOf(const QString& kind) {
    Scanner scanner = streetScanner();
    if (kind == "forward") {
        scanner.fieldOfView = 100;
        scanner.columns = 500;
    } else if (kind == "16 beams") {
        scanner.bands = {{-15, 17, 29}}; // Before the density thins them.
        scanner.columns = 2400;
    }
    return scanner;
}

std::vector<Shot> shotsOn(const Site& site, const Scanner& scanner, std::initializer_list<int> frames,
                          const Pose& tilt = {}) {
    std::vector<Shot> shots;
    for (const int frame : frames) {
        shots.push_back(
            shotOf(record({site, scanner, segment::Preset::Road, {}, frame, 0.3}, Random(3)), shots.size(), tilt));
    }
    return shots;
}

/// For each merged row near the centre, how far it lies above where it truly is.
template <typename Filter>
std::vector<double> heightErrors(const Merged& merged, std::span<const Shot> shots, const Filter& isWanted) {
    const Pose toCentre = shots[merged.parts.front().scan.index].scan.toWorld->inverse();
    std::vector<double> errors;
    for (const Merged::Part& part : merged.parts) {
        const Shot& shot = shots[part.scan.index];
        for (Row row = 0; row < shot.truth.size(); ++row) {
            if (const Vec3d right = toCentre.apply(shot.inWorld(row)); isWanted(shot, row) && length(right) < 15) {
                errors.push_back(std::abs(merged.cloud.points[part.first + row].z - right.z));
            }
        }
    }
    std::ranges::sort(errors);
    return errors;
}

} // namespace

/// Poses and merged scans.
class DriveTest : public QObject {
    Q_OBJECT

    std::vector<Shot> m_town;

private slots:
    void initTestCase() { m_town = townDrive(9, 0.6); }

    void posesNeedNoGuess_data() {
        QTest::addColumn<QString>("scanner");
        QTest::addColumn<int>("step");
        QTest::addColumn<double>("tilt");
        QTest::newRow("standing") << "spinning" << 0 << 0.0;
        QTest::newRow("3 m a scan") << "spinning" << 2 << 0.0;
        QTest::newRow("12 m a scan") << "spinning" << 8 << 0.0;
        QTest::newRow("reversing") << "spinning" << -2 << 0.0;
        QTest::newRow("tilted") << "spinning" << 2 << 55.0;
        QTest::newRow("forward-facing") << "forward" << 2 << 0.0;
        QTest::newRow("16 beams") << "16 beams" << 2 << 0.0;
    }

    void posesNeedNoGuess() {
        QFETCH(QString, scanner);
        QFETCH(int, step);
        QFETCH(double, tilt);
        const std::vector<Shot> shots =
            shotsOn(*makeStreet(Random(5)), scannerOf(scanner), {20, 20 + step}, pitchedBy(tilt));
        const Link link = estimateLink(ScanFeatures(*shots[1].scan.frame, {}), ScanFeatures(*shots[0].scan.frame, {}));
        QCOMPARE(link.joint, Joint::Estimated);
        const Pose error = shots[1].scan.toWorld->inverse() * *shots[0].scan.toWorld * link.pose;
        QCOMPARE_LT(length(error.translation), 0.05);
        QCOMPARE_LT(length(error.rotate({10, 0, 0}) - Vec3d{10, 0, 0}), 0.05);
    }

    void aTunnelIsMergedOnlyWithGivenPoses() {
        for (const QString kind : {"spinning", "forward", "16 beams"}) {
            const std::vector<Shot> shots = shotsOn(*makeTunnel(), scannerOf(kind), {0, 1});
            const Merged estimated = mergeAfresh(jobOver(scansOf(shots, false), 0));
            QCOMPARE(estimated.parts.size(), 1U);
            QCOMPARE(estimated.breaks.at(0).joint, Joint::Poor);
            QCOMPARE(mergeAfresh(jobOver(scansOf(shots, true), 0)).parts.size(), 2U);
        }
    }

    void mergingStopsAtAnotherPlace() {
        for (const bool withPoses : {true, false}) {
            std::vector<Shot> shots(m_town.begin(), m_town.begin() + 4);
            shots[2] = shotOf(simulateDrive({.seed = 2, .frame = 2, .density = 0.6}), 2);
            const Merged merged = mergeAfresh(jobOver(scansOf(shots, withPoses), 1));
            QCOMPARE(merged.parts.size(), 2U);
            QCOMPARE(merged.breaks.size(), 1U);
            QCOMPARE(merged.breaks[0].index, 2U);
        }
        std::vector<Scan> scans = scansOf(std::span(m_town).first(2), true);
        scans[1].toWorld->translation.x += 4;
        QCOMPARE(mergeAfresh(jobOver(scans, 0)).breaks.at(0).joint, Joint::Apart);
    }

    void theCentreComesFirstAndIsUnchanged() {
        const Merged merged = mergeAfresh(jobOver(scansOf(m_town, false), 4));
        std::vector<std::size_t> order;
        Row next = 0;
        for (const Merged::Part& part : merged.parts) {
            order.push_back(part.scan.index);
            QCOMPARE(part.first, next);
            next += static_cast<Row>(part.scan.frame->table.rows);
            const Pose right = m_town[4].scan.toWorld->inverse() * *m_town[part.scan.index].scan.toWorld;
            QCOMPARE_LT(length(part.toCentre.translation - right.translation), 0.06);
        }
        QCOMPARE(order, (std::vector<std::size_t>{4, 0, 1, 2, 3, 5, 6, 7, 8}));
        QCOMPARE(merged.cloud.points.size(), next);
        QCOMPARE(merged.cloud.intensity.size(), next);
        const std::vector<Vec3f>& centre = m_town[4].scan.frame->cloud.points;
        QVERIFY(std::equal(centre.begin(), centre.end(), merged.cloud.points.begin()));
    }

    void levellingUndoesBadPosesAndKeepsStones() {
        std::vector<Scan> scans = scansOf(m_town, true);
        for (Scan& scan : scans) {
            const double off = static_cast<double>(scan.index) - 4;
            scan.toWorld = *scan.toWorld * pitchedBy(0.15 * off) * Pose{.translation = {0, 0, 0.04 * off}};
        }
        const Merged merged = mergeAfresh(jobOver(scans, 4));
        QCOMPARE(merged.parts.size(), scans.size());
        const auto road =
            heightErrors(merged, m_town, [](const Shot& shot, Row row) { return shot.truth[row] == Truth::Road; });
        QCOMPARE_LT(road.at(road.size() * 95 / 100), 0.01);
        const auto things =
            heightErrors(merged, m_town, [](const Shot& shot, Row row) { return shot.hazard[row] != 0; });
        QCOMPARE_GT(things.size(), 300U);
        QCOMPARE_LT(things.at(things.size() * 95 / 100), 0.015);
    }

    void aPassingCarIsMarkedAndNothingElse() {
        const Merged merged = mergeAfresh(jobOver(scansOf(m_town, true), 4));
        std::array<int, 2> car{}, wheels{}, rest{};
        for (const Merged::Part& part : merged.parts) {
            const Shot& shot = m_town[part.scan.index];
            for (Row row = 0; row < shot.truth.size(); ++row) {
                const int moved = merged.motion[part.first + row] == annotate::Motion::Stayed ? 0 : 1;
                const Vec2d offset = shot.inWorld(row).xy() - oncomingCarAt(static_cast<int>(part.scan.index));
                QVERIFY(moved == 0 || (shot.truth[row] == Truth::Positive && shot.hazard[row] == 0));
                if (std::abs(offset.x) < 2.6 && std::abs(offset.y) < 1.1 && shot.truth[row] == Truth::Positive) {
                    ++(shot.scan.result->distance[row] < 0.25 ? wheels : car).at(moved);
                } else {
                    ++rest.at(moved);
                }
            }
        }
        QCOMPARE_GT(car[1], 20 * car[0]);
        QCOMPARE_GT(wheels[1], 2 * wheels[0]);
        QCOMPARE_LT(1000 * rest[1], rest[0]);
    }

    void theVehiclesOwnReturnsLeaveNoTrail() {
        constexpr Row kOwn = 6;
        std::vector<Scan> scans = scansOf(m_town, true);
        for (Scan& scan : scans) {
            Table table = scan.frame->table;
            for (const auto& [name, at] : {std::pair("x", 1.5F), std::pair("y", 1.0F), std::pair("z", -0.7F)}) {
                std::vector<float> values;
                values.reserve(table.rows);
                for (Row row = 0; row < table.rows; ++row) {
                    values.push_back(row < kOwn ? at + 0.01F * static_cast<float>(row)
                                                : static_cast<float>(table.find(name)->value(row)));
                }
                table.put(Column::from<float>(name, ScalarType::Float32, values));
            }
            scan.frame = std::make_shared<const Frame>(makeFrame(table));
            scan.result = std::make_shared<const segment::Segmentation>(
                methods::runMethod(scan.frame->cloud, segment::presetParameters(segment::Preset::Road)));
        }
        const Merged merged = mergeAfresh(jobOver(scans, 4));
        std::size_t hidden = 0;
        for (const Merged::Part& part : std::span(merged.parts).subspan(1)) {
            hidden +=
                std::ranges::count(std::span(merged.motion).subspan(part.first, kOwn), annotate::Motion::OwnVehicle);
        }
        QCOMPARE(hidden, kOwn * (scans.size() - 1));
        QCOMPARE(std::ranges::count(merged.motion, annotate::Motion::OwnVehicle), hidden);
    }

    void aDriveTiesTwoScansOnceUnlessTheyChange() {
        Drive drive({0, 1});
        const std::vector<Scan> scans = scansOf(m_town, false);
        const auto tie = [&](std::size_t later) {
            return drive.tie(1, {*scans[later].frame, {}}, 0, {*scans[0].frame, {}}).pose;
        };
        const Pose first = tie(1);
        QCOMPARE(tie(1), first);
        QCOMPARE_GT(length(tie(2).translation), 1.5 * length(first.translation));
    }

    void aStepGivesWhatAFreshMergeDoes() {
        const std::vector<Scan> scans = scansOf(m_town, true);
        MergeJob job = jobOver({scans.begin() + 1, scans.end()}, 5);
        const Merged fresh = mergeAfresh(job);
        Merged before = mergeAfresh(jobOver({scans.begin(), scans.end() - 1}, 4));
        before.cloud = {};
        job.earlier = std::make_shared<const Merged>(std::move(before));
        std::vector<std::size_t> loaded;
        job.load = [&](std::size_t index) { return scans[loaded.emplace_back(index)]; };
        QVERIFY(mergeAfresh(job).cloud.points == fresh.cloud.points);
        std::ranges::sort(loaded);
        QCOMPARE(loaded, job.frames);
    }

    void scansWithNoRoadMergeAndEmptyOnesDoNot() {
        std::vector<Scan> scans = scansOf(std::span(m_town).first(4), true);
        for (const std::size_t index : {0, 1}) {
            segment::Segmentation none = *scans[index].result;
            none.surface = nullptr;
            none.foundRoad = false;
            scans[index].result = std::make_shared<const segment::Segmentation>(none);
        }
        Table table = scans[3].frame->table;
        for (Column& column : table.columns) {
            std::ranges::fill(column.bytes, std::byte{0});
        }
        scans[3].frame = std::make_shared<const Frame>(makeFrame(table));
        const Merged merged = mergeAfresh(jobOver(scans, 1));
        QCOMPARE(merged.parts.size(), 3U);
        QCOMPARE(merged.breaks.at(0).joint, Joint::Apart);
        QCOMPARE_LT(heightErrors(merged, m_town, [](const Shot& shot, Row) { return shot.scan.index < 2; }).back(),
                    0.001);
        QCOMPARE(mergeAfresh(jobOver(scans, 3)).parts.size(), 1U);
    }

    void mergingReportsProgressAndStops() {
        std::stop_source source;
        MergeJob job = jobOver(scansOf(m_town, false), 0);
        job.stop = source.get_token();
        std::size_t last = 0;
        job.progress = [&](std::size_t done, std::size_t /*total*/) {
            if (last = done; done == 3) {
                source.request_stop();
            }
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, mergeAfresh(job));
        QCOMPARE(last, 3U);
    }

    void realDrivesEndWhereTheirPosesDo() {
        if (realDataPath("drives").isEmpty()) {
            QSKIP("The real scans are not here.");
        }
        for (const QString sequence : {"03", "05", "08"}) {
            const batch::DatasetLoader loader(dataset::openDataset(realDataPath("drives/sequences/" + sequence)));
            const Track given = followDrive(loader, {.frames = {0, 7}}, Drives(loader));
            const Track found = followDrive(loader, {}, Drives(loader, PoseSource::Scans));
            QCOMPARE(given.warnings + found.warnings, QStringList());
            QCOMPARE_LT(length(scannerPoses(given.stations).back().translation -
                               scannerPoses(found.stations).back().translation),
                        0.1);
        }
    }
};

QTEST_GUILESS_MAIN(DriveTest)
#include "drive_test.moc"
