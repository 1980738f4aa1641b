#include "core/dataset/recording.h"
#include "core/io/ros/clouds.h"
#include "tests/core/dataset/fixture.h"
#include "tests/core/recording/reading.h"
#include "tests/support/paths.h"

#include <QDir>
#include <QTest>

#include <sqlite3.h>

using namespace logos;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::test;

Q_DECLARE_METATYPE(RecorderOptions)

namespace {

constexpr std::array kSpellings{Spelling::Ros1, Spelling::Cdr, Spelling::BigEndianCdr, Spelling::Cdr2};

Table decode(Spelling spelling, ros::Use use, const QByteArray& message, QStringList* warnings = nullptr) {
    QStringList unheard;
    return ros::decodeCloud("a", {"/a", {}, spelling == Spelling::Ros1 ? ros::Encoding::Ros1 : ros::Encoding::Cdr, use},
                            message, warnings != nullptr ? *warnings : unheard);
}

QList<int> upTo(qsizetype count) {
    QList<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

void addKinds() {
    QTest::addColumn<QString>("name");
    QTest::addColumn<RecorderOptions>("options");
    const auto add = [](const char* name, const RecorderOptions& options) { QTest::newRow(name) << name << options; };
    add("plain.bag", {});
    add("bz2.bag", {.compression = "bz2"});
    add("lz4.bag", {.compression = "lz4"});
    add("plain.mcap", {});
    add("zstd.mcap", {.compression = "zstd"});
    add("lz4-ros1.mcap", {.compression = "lz4", .spelling = Spelling::Ros1});
    add("no-chunks.mcap", {.chunkBytes = 0});
    add("no-summary.mcap", {.compression = "zstd", .hasSummary = false});
    add("no-lists.mcap", {.compression = "zstd", .hasMessageIndexes = false});
    add("plain.db3", {.spelling = Spelling::BigEndianCdr});
    add("zstd.db3", {.compression = "zstd"});
}

} // namespace

class RecordingTest : public QObject {
    Q_OBJECT

    QString at(const QString& name) const { return m_folder->filePath(name); }
    std::optional<QTemporaryDir> m_folder;

private slots:
    void init() { m_folder.emplace(); }

    void everyKindGivesItsScansAndPoses_data() { addKinds(); }
    void everyKindGivesItsScansAndPoses() {
        QFETCH(QString, name);
        QFETCH(RecorderOptions, options);
        recordDrive(*Recorder::create(at(name), options), 12);
        const auto before = snapshot(at({}));
        const Dataset dataset = openDataset(at(name));
        QCOMPARE(scanNumbers(dataset), upTo(12));
        QCOMPARE(dataset.frames.front().remarks, QStringList());
        QCOMPARE(dataset.frames[11].name, "points-000011");
        for (const FrameRef& frame : dataset.frames) {
            QCOMPARE(loadFrame(frame).cloud.points.front().z, 0);
            QVERIFY(isNear(poseOf(frame)->translation, {static_cast<double>(frame.key), 0, 0}));
        }
        QCOMPARE(topicsIn(at(name)).size(), 3U);
        QVERIFY(snapshot(at({})) == before);
    }

    void aCutOffRecordingGivesItsWholeScans_data() { addKinds(); }
    void aCutOffRecordingGivesItsWholeScans() {
        QFETCH(QString, name);
        QFETCH(RecorderOptions, options);
        constexpr int kScans = 6;
        constexpr int kPoints = 70;
        recordDrive(*Recorder::create(at(name), options), kScans, 0, kPoints);
        const QByteArray whole = readFile(at(name));
        const Table wanted = loadFrame(openDataset(at(name)).frames.back()).table;
        std::size_t most = 0;
        QFile file(at(name));
        QVERIFY(file.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        for (qsizetype size = 0; size < whole.size(); size += file.write(whole.mid(size, 61))) {
            Dataset dataset;
            if (!refusalOf([&] { dataset = openDataset(at(name)); }).isEmpty()) {
                QCOMPARE(most, 0U);
                continue;
            }
            most = std::max(most, dataset.frames.size());
            QCOMPARE(scanNumbers(dataset), upTo(std::ssize(dataset.frames)));
            QVERIFY(*loadFrame(dataset.frames.back()).table.find("z") == *wanted.find("z"));
            QVERIFY(dataset.frames.size() == kScans || dataset.frames.front().remarks.join("").contains("cut off"));
        }
        QVERIFY(most >= kScans - 2);
    }

    void aDatabaseThatIsCutBeforeItsMessagesSaysSo() {
        recordDrive(*Recorder::create(at("whole.db3")), 3);
        const QByteArray whole = readFile(at("whole.db3"));
        for (qsizetype size = 16; size < whole.size(); size += 16) {
            writeFile(at("a.db3"), whole.left(size));
            const QString refusal = refusalOf([&] { openDataset(at("a.db3")); });
            if (refusal.isEmpty()) {
                break;
            }
            QVERIFY2(refusal.startsWith(at("a.db3") + ": The file is cut off"), qPrintable(refusal));
            size += size < 128 ? 0 : 112;
        }
        const Dataset opened = openDataset(at("whole.db3"));
        QVERIFY(QFile::resize(at("whole.db3"), 200));
        QVERIFY(refusalOf([&] { loadFrame(opened.frames[2]); }).contains("cut off"));
    }

    void theChunkThatACrashLeftOpenIsRead() {
        recordDrive(*Recorder::create(at("a.bag"), {.chunkBytes = 1 << 20}), 3);
        QByteArray bytes = readFile(at("a.bag"));
        bytes.replace(bytes.indexOf("index_pos=") + 10, 8, QByteArray(8, '\0'));
        bytes.replace(bytes.indexOf("size=") + 5, 4, QByteArray(4, '\0'));
        bytes.replace(bytes.indexOf("op=\5") + 4, 4, QByteArray(4, '\0'));
        writeFile(at("a.bag.active"), bytes.left(bytes.lastIndexOf("lidar") + 20));
        QCOMPARE(scanNumbers(openDataset(at("a.bag.active"))), upTo(2));
    }

    void messagesInTheWriteAheadLogAreReadAndLeftThere() {
        recordDrive(*Recorder::create(at("live.db3")), 1);
        sqlite3* database = nullptr;
        sqlite3_open(qPrintable(at("live.db3")), &database);
        sqlite3_exec(database,
                     "PRAGMA journal_mode = WAL; INSERT INTO messages SELECT NULL, topic_id, timestamp + 1, data FROM "
                     "messages",
                     nullptr, nullptr, nullptr);
        writeFile(at("crash/a.db3"), readFile(at("live.db3")));
        writeFile(at("crash/a.db3-wal"), readFile(at("live.db3-wal")));
        sqlite3_close(database);
        const auto before = snapshot(at({}));
        QCOMPARE(scanNumbers(openDataset(at("crash/a.db3"))), (QList{0, 0}));
        QCOMPARE(scanNumbers(openDataset(at("live.db3"))), (QList{0, 0}));
        QVERIFY(snapshot(at({})) == before);
    }

    void aDamagedChunkCostsOnlyItsScans() {
        recordDrive(*Recorder::create(at("a.mcap"), {.chunkBytes = 1}), 40);
        QByteArray bytes = readFile(at("a.mcap"));
        const std::vector<Vec3f> points = drivePoints(30);
        bytes[bytes.indexOf(QByteArrayView(reinterpret_cast<const char*>(points.data()), 24))] = 1;
        writeFile(at("a.mcap"), bytes);
        Dataset dataset = openDataset(at("a.mcap"));
        QVERIFY(refusalOf([&] { loadFrame(dataset.frames[30]); }).contains("points-000030: The chunk at byte"));
        dataset.frames.erase(dataset.frames.begin() + 30);
        QCOMPARE(scanNumbers(dataset).size(), 39);
    }

    void aChunkPastTheLimitIsRefused() {
        recordDrive(*Recorder::create(at("a.bag"), {.compression = "lz4", .chunkBytes = 1 << 20}), 1);
        QByteArray bytes = readFile(at("a.bag"));
        writeFile(at("a.bag"), bytes.replace(bytes.indexOf("size=") + 5, 4, "\xFF\xFF\xFF\x7F"));
        QVERIFY(refusalOf([&] { scanNumbers(openDataset(at("a.bag"))); }).contains("the limit is 1073741824"));
    }

    void scansComeInTheOrderOfTime_data() { addKinds(); }
    void scansComeInTheOrderOfTime() {
        QFETCH(QString, name);
        QFETCH(RecorderOptions, options);
        {
            const auto recorder = Recorder::create(at(name), options);
            for (const int number : {3, 0, 7, 1, 2, 9, 4, 8, 5, 6, 11, 10}) {
                recorder->scan(number * 0.1, drivePoints(number));
            }
        }
        QCOMPARE(scanNumbers(openDataset(at(name))), upTo(12));
    }

    void aCloudMayHaveAnyFieldsPaddingAndByteOrder() {
        const CloudLayout layout{
            {{"ring", 1, 4}, {"z", 3, 8}, {"_", 11, 2}, {"y", 12, 3, 0}, {"x", 14, 5}, {"n", 18, 1, 2}, {"far", 19, 7}},
            21,
            2,
            1,
            30,
            true};
        const QByteArray point = QByteArray::fromHex("ff 0102 4004000000000000 ff fffe 00000007 0809 ff");
        for (const Spelling spelling : kSpellings) {
            QStringList warnings;
            const Table table =
                decode(spelling, ros::Use::PointCloud,
                       cloudMessage(spelling, 0, "odd", layout, point + "123456789" + point), &warnings);
            QCOMPARE(table.height, 2U);
            QCOMPARE(table.columns.size(), 5U);
            QCOMPARE(Positions(table)[1], (Vec3d{7, -2, 2.5}));
            QCOMPARE(table.find("ring")->value(1), 258);
            QCOMPARE(table.find("n")->value(1, 1), 9);
            QVERIFY(warnings.size() == 1 && warnings.front().contains("far"));
        }
        const auto refusal = [](const CloudLayout& bad) {
            return refusalOf([&] {
                decode(Spelling::Cdr, ros::Use::PointCloud,
                       cloudMessage(Spelling::Cdr, 0, "a", bad, QByteArray(24, 1)));
            });
        };
        QCOMPARE(refusal({.height = 2, .width = 1, .rowStep = 999}), "");
        QVERIFY(refusal({.width = 3}).contains("promises 3 points"));
        QVERIFY(refusal({.width = 0}).contains("no points"));
        QVERIFY(refusal({.fields = {{"range"}}, .width = 1}).contains("no field x"));
    }

    void livoxMessagesAreRead() {
        for (const Spelling spelling : kSpellings) {
            const Table table = decode(spelling, ros::Use::LivoxCloud, livoxMessage(spelling, 0, drivePoints(4)));
            QCOMPARE(Positions(table)[7], (Vec3d{5, 7, -2}));
            QCOMPARE(findIntensity(table)->value(7), 57);
            QCOMPARE(table.find("offset_time")->value(7), 7000);
            QCOMPARE(table.find("line")->value(7), 7);
        }
        const Table old =
            decode(Spelling::Ros1, ros::Use::LivoxCloud, livoxMessage(Spelling::Ros1, 0, drivePoints(4), false));
        QVERIFY(old.find("tag") == nullptr && old.find("line")->value(7) == 7);
        Recorder::create(at("a.db3"))
            ->write("/livox", "livox_ros_driver2/CustomMsg", 0, livoxMessage(Spelling::Cdr, 0, drivePoints(4)));
        QCOMPARE(scanNumbers(openDataset(at("a.db3"))), QList{4});
    }

    void aBagThatRosWroteIsRead() {
        const QString path = sourcePath("tests/core/recording/by-rosbag.bag");
        QVERIFY(refusalOf([&] { openDataset(path); }).endsWith("--topic: /livox/lidar, /points"));
        QVERIFY(refusalOf([&] { openDataset(path, {"/odom"}); }).contains("no scans on the topic /odom"));
        for (const char* topic : {"/livox/lidar", "points"}) {
            const Dataset dataset = openDataset(path, {topic});
            QCOMPARE(scanNumbers(dataset), upTo(3));
            QCOMPARE(Positions(loadFrame(dataset.frames[2]).table)[7], (Vec3d{3, 7, -2}));
            QVERIFY(isNear(poseOf(dataset.frames[2])->translation, {2, 0, 0}));
        }
    }

    void aSplitRecordingIsOneDrive() {
        QByteArray metadata = "rosbag2_bagfile_information:\n  relative_file_paths:\n";
        for (int part = 0; part < 11; ++part) {
            recordDrive(*Recorder::create(at(QString("run/run_%1.mcap").arg(part))), 2, 2 * part);
            metadata += "  - run/run_" + QByteArray::number(part) + ".mcap\n";
        }
        const Dataset whole = openDataset(at("run"));
        QCOMPARE(scanNumbers(whole), upTo(22));
        const Dataset last = openDataset(at("run/run_10.mcap"));
        QCOMPARE(scanNumbers(last), (QList{20, 21}));
        QCOMPARE(last.frames[1].ownPath, whole.frames[21].ownPath);
        QCOMPARE(loadFrame(last.frames[0]).cloud.points.front().z, 0);

        writeFile(at("run/metadata.yaml"), metadata);
        removeFile(at("run/run_1.mcap"));
        const Dataset holed = openDataset(at("run/metadata.yaml"));
        QCOMPARE(holed.frames.back().ownPath, whole.frames.back().ownPath);
        QVERIFY(holed.frames.size() == 20 && holed.frames.front().remarks.front().contains("run_1.mcap"));
    }

    void aFolderOfRecordingsHasASubsetForEach() {
        recordDrive(*Recorder::create(at("a.bag")), 3);
        recordDrive(*Recorder::create(at("a.mcap")), 3);
        recordDrive(*Recorder::create(at("b/b_0.db3")), 3);
        Recorder::create(at("c.bag"))->write("/velodyne_packets", "velodyne_msgs/VelodyneScan", 0, "raw");
        const Dataset dataset = openDataset(at({}), {.every = 2});
        QCOMPARE(subsetsOf(dataset), (std::vector<QString>{"a-bag", "a-mcap", "b"}));
        QCOMPARE(scanNumbers(dataset), (QList{0, 2, 0, 2, 0, 2}));
        QVERIFY(dataset.frames.front().remarks.front().contains("velodyne_pointcloud"));

        writeFile(at("taken-out.pcd"), cloudText(3));
        QCOMPARE(openDataset(at({})).frames.size(), 1U);
    }

    void noTwoTopicsShareAFileName() {
        const QByteArrayList topics{"/lidar/top", "/lidar_top", "/lidar-top", "/points", "points", "/rear/left"};
        {
            const auto recorder = Recorder::create(at("a.bag"));
            for (const QByteArray& topic : topics) {
                recorder->scan(0, drivePoints(0), topic);
            }
        }
        const auto scanOn = [&](const QString& topic) { return openDataset(at("a.bag"), {topic}).frames.at(0); };
        QSet<QString> paths;
        for (const QByteArray& topic : topics) {
            paths << scanOn(topic).listedPath() << scanOn(topic).ownPath;
        }
        QCOMPARE(paths.size(), 2 * topics.size());
        QCOMPARE(scanOn("/rear/left").name, "rear_left-000000");
        QCOMPARE(scanOn("/lidar_top").name, "lidar_top-000000");
        QCOMPARE(scanOn("/lidar/top").name, "lidar-top-000000");
        QCOMPARE(scanOn("/lidar/top").ownPath, at("a.bag.logos/topic.lidar.top/000000.logos-labels"));

        const QString released = at("a.bag.logos/topic.points/000000.logos-labels");
        writeFile(released, "labels");
        QVERIFY(scanOn("points").ownPath == released && scanOn("/points").ownPath == released);
    }

    void labelsThatARenamingLeftBehindAreReported() {
        const auto remarks = [&](const QString& name) { return openDataset(at(name)).frames.front().remarks; };
        recordDrive(*Recorder::create(at("run/old.bag")), 2);
        writeFile(openDataset(at("run/old.bag")).frames[1].ownPath, "labels");
        QCOMPARE(remarks("run/old.bag") + remarks("run"), QStringList());
        QVERIFY(QFile::rename(at("run/old.bag"), at("run/new.bag")));
        for (const char* opened : {"run/new.bag", "run", ""}) {
            QCOMPARE(remarks(opened).size(), 1);
            QVERIFY(remarks(opened)[0].startsWith(at("run/old.bag.logos: ")) && remarks(opened)[0].contains("rename"));
        }
        QVERIFY(QDir().rename(at("run/old.bag.logos"), at("run/new.bag.logos")));
        QCOMPARE(remarks("run/new.bag"), QStringList());

        recordDrive(*Recorder::create(at("ros2/b_0.db3")), 2);
        makeFolder(at("ros2/a_0.db3.logos"));
        writeFile(at("clouds/new.pcd"), cloudText(3));
        writeFile(at("clouds/old.pcd.logos-labels"), "labels");
        QVERIFY(remarks("ros2").value(0).contains("a_0.db3.logos: "));
        QVERIFY(remarks("clouds").value(0).contains("old.pcd.logos-labels: "));
    }

    void whatHoldsNoScansIsExplained() {
        const auto refusal = [&](const QString& name) { return refusalOf([&] { openDataset(at(name)); }); };
        Recorder::create(at("a.mcap"))->write("/lidar_packets", "ouster_sensor_msgs/PacketMsg", 0, "raw");
        QVERIFY(refusal("a.mcap").contains("raw packets") && refusal("a.mcap").contains("ros2 launch ouster_ros"));
        Recorder::create(at("b.db3"))->write("/imu", "sensor_msgs/Imu", 0, "raw");
        QVERIFY(refusal("b.db3").contains("/imu (sensor_msgs/msg/Imu)"));
        writeFile(at("c.db3.zstd"), "\x28\xB5\x2F\xFD");
        QVERIFY(refusal("c.db3.zstd").contains("zstd -d"));
        writeFile(at("d.bag"), "#ROSRECORD V1.2\n");
        QVERIFY(refusal("d.bag").contains("rosbag fix"));
    }
};

QTEST_GUILESS_MAIN(RecordingTest)
#include "recording_test.moc"
