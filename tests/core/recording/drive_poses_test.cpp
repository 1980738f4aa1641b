#include "core/dataset/predictions.h"
#include "core/export/exporter.h"
#include "tests/core/recording/reading.h"
#include "tests/core/store/session.h"
#include "tests/support/paths.h"

#include <QDir>
#include <QTest>

#include <csignal>
#include <numbers>

#include <sys/wait.h>
#include <unistd.h>

using namespace logos;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::test;

namespace {

constexpr double kQuarter = std::numbers::pi / 2;

/// KITTI rows for a scanner that moves along x.
QByteArray rowsAt(std::initializer_list<int> places) {
    QByteArray text;
    for (const int x : places) {
        text += "1 0 0 " + QByteArray::number(x) + " 0 1 0 0 0 0 1 0\n";
    }
    return text;
}

/// The x of each frame's scanner, in tenths of a metre.
QList<long> placesOf(const Dataset& dataset) {
    QList<long> places;
    for (const FrameRef& frame : dataset.frames) {
        places.append(std::lround(10 * poseOf(frame).value().translation.x));
    }
    return places;
}

} // namespace

/// A drive's poses, its thinning and its edits, in recordings and in folders.
class DrivePosesTest : public QObject {
    Q_OBJECT

    QString at(const QString& name) const { return m_folder->filePath(name); }

    void writeScans(const QString& folder, const QStringList& names) const {
        for (const QString& name : names) {
            writeFile(at(folder + '/' + name + ".pcd"), cloudText(3));
        }
    }

    /// One scan at time 1, and what `tell` writes every 50 ms around it.
    FrameRef scanAmong(const std::function<void(Recorder&, double)>& tell, const QByteArray& frame = "lidar",
                       double stamp = 1) {
        {
            const auto recorder = Recorder::create(at("a.mcap"));
            for (int tick = 0; tick < 40; ++tick) {
                tell(*recorder, 0.02 + tick * 0.05);
            }
            recorder->write("/points", kCloudType, 1.01, cloudMessage(Spelling::Cdr, stamp, frame, {{1, 0, 0}}));
        }
        return openDataset(at("a.mcap")).frames.front();
    }

    std::optional<QTemporaryDir> m_folder;

private slots:
    void init() { m_folder.emplace(); }

    void transformsLevelAndPlaceAScan() {
        const auto tell = [](Recorder& recorder, double time) {
            recorder.transforms(time, {{"base_link", "mast", {0, 0, 1}}, {"/mast", "/lidar", {0, 0, 1}, 0, kQuarter}},
                                "/tf_static");
            recorder.transforms(time, {{"map", "odom", {time < 1 ? 0.0 : 99.0, 0, 0}},
                                       {"odom", "base_link", {10 * time, 0, 0}, kQuarter * time}});
        };
        // The second stamp is by the scanner's own clock, so the time of recording has to do.
        for (const auto& [stamp, time] : {std::pair{1.0, 1.0}, {-1e9, 1.01}}) {
            const FrameRef frame = scanAmong(tell, "lidar", stamp);
            QVERIFY(isNear(toDouble(loadFrame(frame).cloud.points.front()), {0, 0, 1}));
            QVERIFY(isNear(poseOf(frame)->apply({1, 0, 0}),
                           {10 * time + std::cos(kQuarter * time), std::sin(kQuarter * time), 0}));
        }
        const FrameRef registered = scanAmong(tell, "odom");
        QVERIFY(isNear(toDouble(loadFrame(registered).cloud.points.front()), {0, 9, 0}));
        QVERIFY(isNear(poseOf(registered)->translation, {10, 0, 0}));
    }

    void aMountingRepeatedOnTfIsNoMotion() {
        for (const char* vehicle : {"base_link", "car"}) {
            const FrameRef frame = scanAmong(
                [&](Recorder& recorder, double time) { recorder.transforms(time, {{vehicle, "lidar", {0, 0, 2}}}); });
            QCOMPARE(loadFrame(frame).cloud.points.front().z, 2);
            QVERIFY(!poseOf(frame));
        }
    }

    void odometryStandsInForTf() {
        const FrameRef frame = scanAmong([](Recorder& recorder, double time) {
            recorder.transforms(time, {{"base_link", "lidar", {0, 0, 2}}, {"base_link", "gps", {-1, 0, 0}}},
                                "/tf_static");
            recorder.write("/a_drone", kOdometryType, time, odometryMessage(Spelling::Cdr, time, {"odom", "drone"}));
            recorder.write("/gps", kOdometryType, time,
                           odometryMessage(Spelling::Cdr, time, {"utm", "gps", {5e5 + 10 * time, 0, 0}}));
        });
        QVERIFY(isNear(poseOf(frame)->translation, {5e5 + 11, 0, 0}));
    }

    void aScanFarFromAnyPoseHasNone() {
        const FrameRef frame = scanAmong([](Recorder& recorder, double time) {
            if (time < 0.3) {
                recorder.transforms(time, {{"odom", "lidar", {time, 0, 0}}});
            }
        });
        QVERIFY(!poseOf(frame));
    }

    void aDriveIsThinnedByCountOrDistance() {
        recordDrive(*Recorder::create(at("a.bag")), 10);
        QCOMPARE(scanNumbers(openDataset(at("a.bag"), {.every = 4})), (QList{0, 4, 8}));
        QCOMPARE(scanNumbers(openDataset(at("a.bag"), {.everyMetres = 2.5})), (QList{0, 3, 6, 9}));
        writeScans("d", {"a", "b", "c", "d"});
        QVERIFY(refusalOf([&] { openDataset(at("d"), {.everyMetres = 1}); }).contains("no poses"));
        writeFile(at("d/poses.txt"), rowsAt({0, 0, 0, 3}));
        QCOMPARE(openDataset(at("d"), {.everyMetres = 1}).frames.at(1).name, "d");
    }

    void kittiRowsGoByOrderOrByNumber() {
        writeScans("d/pcd", {"1", "2", "10"});
        writeFile(at("d/poses.txt"), rowsAt({4, 5, 6}));
        QCOMPARE(placesOf(openDataset(at("d"))), (QList{40L, 50L, 60L}));
        QCOMPARE(placesOf(openDataset(at("d/pcd/2.pcd"))), QList{50L});
        QCOMPARE(placesOf(openDataset(at("d/pcd"), {.every = 2})), (QList{40L, 60L}));
        writeFile(at("d/poses.txt"), rowsAt({0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10}));
        QCOMPARE(placesOf(openDataset(at("d"))), (QList{10L, 20L, 100L}));
        writeFile(at("d/poses.txt"), rowsAt({0, 1, 2, 3}));
        QVERIFY(refusalOf([&] { placesOf(openDataset(at("d"))); }).contains("no pose for frame 10"));
    }

    void tumRowsGoByStampOrByOrder() {
        const QByteArray rows = "# stamp x y z\n1700000000.0 0 0 0 0 0 0 1\n1700000001.0 10 0 0 0 0 0 -1\n";
        for (const QStringList& names : {QStringList{"1700000000.25", "1700000000.500000"},
                                         {"scan_1700000000250000000", "scan_1700000000500000000"},
                                         {"1700000000_250000000", "1700000000_500000000"}}) {
            QDir(at("d")).removeRecursively();
            writeScans("d", names);
            writeFile(at("d/poses.txt"), rows);
            QCOMPARE(placesOf(openDataset(at("d"))), (QList{25L, 50L}));
        }
        writeScans("e", {"000000", "000001"});
        writeFile(at("e/poses.txt"), rows);
        QCOMPARE(placesOf(openDataset(at("e"))), (QList{0L, 100L}));
        writeFile(at("e/times.txt"), "1700000000.1\n1700000000.7\n");
        QCOMPARE(placesOf(openDataset(at("e"))), (QList{10L, 70L}));
        writeFile(at("e/poses.txt"), "A title\n# t x y z qw qx qy qz\n1 0 0 0 1 0 0 0\n2 0 0 0 1 0 0 0\n");
        QCOMPARE(poseOf(openDataset(at("e")).frames[1]), Pose{});
    }

    void aNamedPoseFileBeatsTheDatasetsOwn() {
        recordDrive(*Recorder::create(at("a.db3")), 3);
        const auto placesWith = [&](const QString& drive, const QByteArray& rows, int every = 1) {
            writeFile(at("mine.txt"), rows);
            return placesOf(openDataset(at(drive), {.every = every, .poseFile = at("mine.txt")}));
        };
        QCOMPARE(placesWith("a.db3", rowsAt({7, 8, 9})), (QList{70L, 80L, 90L}));
        QCOMPARE(placesWith("a.db3", rowsAt({7, 9}), 2), (QList{70L, 90L}));
        QCOMPARE(placesWith("a.db3", "t,x,y,z,qx,qy,qz,qw\n17e17,0,0,0,0,0,0,1\n1700000001e9,50,0,0,0,0,0,1\n"),
                 (QList{0L, 50L, 100L}));
        QVERIFY(refusalOf([&] { placesWith("a.db3", rowsAt({7, 9})); }).contains("Poses in the file: 2."));
        QVERIFY(refusalOf([&] { placesWith("a.db3", "1 2 3\n"); }).contains("this one has 3"));

        // Beside a calibration, the direction of travel tells a camera's poses from a scanner's.
        writeScans("k", {"0", "1"});
        writeFile(at("k/calib.txt"), "Tr: 0 -1 0 0 0 0 -1 0 1 0 0 0\n");
        QCOMPARE(placesWith("k", rowsAt({0, 5})), (QList{0L, 50L}));
        QCOMPARE(placesWith("k", rowsAt({0}) + "1 0 0 0 0 1 0 0 0 0 1 5\n"), (QList{0L, 50L}));
    }

    void editsOfARecordingOutliveAKill() {
        recordDrive(*Recorder::create(at("run/run_0.db3")), 2);
        recordDrive(*Recorder::create(at("run/run_1.db3")), 2, 2);
        const auto before = snapshot(at("run"));
        const pid_t child = ::fork();
        if (child == 0) {
            Session session(at("run"), at("state"));
            session.stroke({1, 2}, Truth::Positive, 3);
            std::raise(SIGKILL);
        }
        ::waitpid(child, nullptr, 0);
        QVERIFY(snapshot(at("run")) == before);
        QCOMPARE(store::unsavedDatasets(at("state")).at(0).path, at("run"));

        Session session(at("run/run_1.db3"), at("state"));
        QVERIFY(Session(at("run"), at("state")).lockError());
        QCOMPARE(session.recoverable().at(0).frame, 1U);
        session.restore(1);
        session.save(1);
        QCOMPARE(digits(reload(openDataset(at("run"), {.every = 3}).frames[1]).annotations.truth), "02200000");
        QCOMPARE(readFile(at("run/run_1.db3")), before["run_1.db3"]);
    }

    void saveAsTakesTheWholeRecordingAlong() {
        recordDrive(*Recorder::create(at("run/run_0.mcap")), 2);
        recordDrive(*Recorder::create(at("run/run_1.mcap")), 2, 2);
        const auto before = snapshot(at("run"));
        Session session(at("run"), at("state"));
        session.stroke({0}, Truth::Negative, 2);
        session.saveAs(at("copy"));
        QVERIFY(snapshot(at("run")) == before);
        QDir(at("run")).removeRecursively();
        QCOMPARE(placesOf(session.dataset()), (QList{0L, 10L, 20L, 30L}));
        QCOMPARE(digits(reload(openDataset(at("copy")).frames[2]).annotations.truth), "40000000");
    }

    void saveAsKeepsThePoseOfEachThinnedScan_data() {
        QTest::addColumn<QString>("scans");
        QTest::addColumn<QString>("poseFile");
        QTest::addColumn<QByteArray>("poses");
        QTest::addColumn<QByteArray>("times");
        const QByteArray kitti = "# poses\n" + rowsAt({0, 1}) + '\n' + rowsAt({2, 3, 4});
        const QByteArray ends = "10 0 0 0 0 0 0 1\n14 4 0 0 0 0 0 1\n";
        QByteArray tum = "t x y z qw qx qy qz\r\n";
        for (const char x : QByteArray("01234")) {
            tum += QByteArray("1% % 0 0 1 0 0 0\r\n").replace('%', x);
        }
        const auto add = [](const char* name, const char* scans, const char* poseFile, const QByteArray& poses,
                            const QByteArray& times = {}) {
            QTest::newRow(name) << scans << poseFile << poses << times;
        };
        add("numbered from 0", "0 1 2 3 4", "sequences/d/poses.txt", kitti);
        add("numbered from 1", "1 2 3 4 5", "sequences/d/poses.txt", kitti);
        add("named", "a b c d e", "sequences/d/poses.txt", kitti);
        add("kept apart", "1 2 3 4 5", "poses/d.txt", kitti);
        add("TUM by order", "1 2 3 4 5", "sequences/d/poses.txt", tum);
        add("TUM by names", "10.0 11.0 12.0 13.0 14.0", "sequences/d/poses.txt", ends);
        add("TUM by times", "1 2 3 4 5", "sequences/d/poses.txt", ends, "10\n11\n12\n13\n14\n");
    }
    void saveAsKeepsThePoseOfEachThinnedScan() {
        QFETCH(QString, scans);
        QFETCH(QString, poseFile);
        QFETCH(QByteArray, poses);
        QFETCH(QByteArray, times);
        writeScans("from/sequences/d/pcd", scans.split(' '));
        writeFile(at("from/" + poseFile), poses);
        if (!times.isEmpty()) {
            writeFile(at("from/sequences/d/times.txt"), times);
        }
        const QString third = "/pcd/" + scans.section(' ', 2, 2) + ".pcd";
        int copies = 0;
        for (const auto& [part, options, places] : {std::tuple{QString(), OpenOptions{.every = 2}, QList{0L, 20L, 40L}},
                                                    {{}, {.everyMetres = 2.5}, {0L, 30L}},
                                                    {third, {}, {20L}}}) {
            store::Workspace workspace(openDataset(at("from/sequences/d" + part), options), at("state"));
            QCOMPARE(placesOf(workspace.dataset()), places);
            for (int generation = 0; generation < 2; ++generation) { // A copy is copied too.
                workspace.saveAs(at(QString::number(++copies)));
                QCOMPARE(placesOf(workspace.dataset()), places);
                QCOMPARE(placesOf(openDataset(at(QString::number(copies)))), places);
            }
        }
    }

    void saveAsThinsEveryFileWithARowForEachScan() {
        for (const QString name : {"1", "2", "3"}) {
            writeFile(at("k/00/velodyne/" + name + ".bin"), QByteArray(64, '\x40'));
        }
        writeFile(at("k/00/poses.txt"), rowsAt({1, 2, 3}));
        writeFile(at("k/00/times.txt"), "0.10\n0.20\n0.30\n");
        writeFile(at("mine.txt"), rowsAt({7, 8, 9}));
        store::Workspace workspace(openDataset(at("k"), {.every = 2, .poseFile = at("mine.txt")}), at("state"));
        workspace.saveAs(at("copy"));
        QCOMPARE(placesOf(workspace.dataset()), (QList{70L, 90L}));
        QCOMPARE(readFile(at("copy/00/poses.txt")), rowsAt({1, 3}));
        QCOMPARE(readFile(at("copy/00/times.txt")), "0.10\n0.30\n");
        QVERIFY(workspace.dataset().options == OpenOptions{.poseFile = at("copy/poses-chosen.txt")});
        QCOMPARE(placesOf(openDataset(at("copy"), workspace.dataset().options)), (QList{70L, 90L}));
    }

    void saveAsLeavesRowsThatGoByNumberAndThinsBrokenOnes() {
        const QByteArray broken = rowsAt({1}) + "1 0 oops\n" + rowsAt({3});
        int copies = 0;
        for (const auto& [poses, kept] :
             {std::pair{rowsAt({0, 1, 2, 3, 4}), rowsAt({0, 1, 2, 3, 4})}, {broken, rowsAt({1, 3})}}) {
            writeScans("from", {"1", "2", "3"});
            writeFile(at("from/poses.txt"), poses);
            store::Workspace(openDataset(at("from"), {.every = 2}), at("state")).saveAs(at(QString::number(++copies)));
            QCOMPARE(readFile(at(QString::number(copies) + "/poses.txt")), kept);
        }
    }

    void aCamerasPoseSurvivesBeingCopiedAlone() {
        writeScans("from", {"a", "b"});
        writeFile(at("from/poses.txt"), "1 0 0 0 0 1 0 0 0 0 1 2\n1 0 0 0 0 1 0 0 0 0 1 5\n");
        writeFile(at("from/calib.txt"), "Tr: 0 -1 0 0 0 0 -1 0 1 0 0 0\n");
        store::Workspace(openDataset(at("from/b.pcd")), at("state")).saveAs(at("copy"));
        QCOMPARE(placesOf(openDataset(at("copy"))), QList{50L});
    }

    void saveAsLeavesTheRowsOfAThinnedRecording() {
        recordDrive(*Recorder::create(at("run/a.bag")), 3);
        writeFile(at("run/mine.txt"), rowsAt({7, 8, 9}));
        store::Workspace workspace(openDataset(at("run/a.bag"), {.every = 2, .poseFile = at("run/mine.txt")}),
                                   at("state"));
        workspace.saveAs(at("copy"));
        QDir(at("run")).removeRecursively();
        QCOMPARE(placesOf(workspace.dataset()), (QList{70L, 90L}));
        QCOMPARE(readFile(at("copy/mine.txt")), rowsAt({7, 8, 9}));
    }

    void aRecordingExportsInEveryFormat() {
        const CloudLayout layout{
            .fields = {{"x", 0}, {"y", 4}, {"z", 8}, {"label", 12, 1}}, .pointStep = 13, .width = 2};
        {
            const auto recorder = Recorder::create(at("a.mcap"));
            recorder->transforms(0, {{"base_link", "lidar", {0, 0, 2}}}, "/tf_static");
            for (const float x : {1.F, 2.F}) {
                const QByteArray point = Packer().put(x).put(0.F).put(-2.F).bytes();
                recorder->write("/points", kCloudType, x,
                                cloudMessage(Spelling::Cdr, x, "lidar", layout, point + '\1' + point + '\xFF'));
            }
        }
        Session session(at("a.mcap"), at("state"));
        session.stroke({0}, Truth::Road, 1);
        session.save(1);
        const batch::DatasetLoader loader(session.dataset());
        for (const Choice<exports::ExportFormat>& format : exports::formatChoices()) {
            const exports::ExportOutcome outcome = exports::exportFrames(
                loader, {}, {exports::ExportContent::Truth, format.value, at("out/" + QString::fromUtf8(format.key))});
            QVERIFY(outcome.exported.size() == 2 && outcome.exported[0].path < outcome.exported[1].path);
        }
        const Table merged = readTable(at("out/native/a/points-000001.pcd"));
        QCOMPARE(Positions(merged)[0], (Vec3d{2, 0, -2}));
        QVERIFY(merged.find("label")->value(0) == 0 && merged.find("label")->value(1) == -1);
        QCOMPARE(matchPredictions(session.dataset(), at("out/pcd")).at(1), at("out/pcd/a/points-000001.pcd"));
    }

    void theSharedRecordingsAgreeOnTheirPoses() {
        if (realDataPath("recordings").isEmpty()) {
            QSKIP("no real recordings");
        }
        const Vec3d wanted{4.5616, 0.0006, 0.0565}; // The last transform on /tf, as rosbag reads it.
        for (const char* name : {"drive-bz2.bag", "drive-lz4.mcap", "drive-zstd.mcap", "drive-db3"}) {
            for (const char* topic : {"/roof/points", "/tilted/points"}) {
                const Dataset dataset = openDataset(realDataPath("recordings") + '/' + name, {topic});
                QVERIFY(isNear((poseOf(dataset.frames[0])->inverse() * *poseOf(dataset.frames[3])).translation, wanted,
                               1e-3));
            }
        }
    }
};

QTEST_GUILESS_MAIN(DrivePosesTest)
#include "drive_poses_test.moc"
