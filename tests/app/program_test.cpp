#include "core/io/file.h"
#include "core/io/parameter_file.h"
#include "tests/core/io/reading.h"
#include "tests/core/io/samples.h"
#include "tests/core/recording/recorder.h"
#include "tests/support/paths.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <cmath>
#include <csignal>
#include <sys/resource.h>

using namespace logos;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::test;

namespace {

constexpr int kStone = 820;

/// A square of road in map coordinates, with one stone, and then a NaN and a 0,0,0 row.
QByteArray mapRoad(int seed = 0) {
    QByteArray text = "x,y,z,ring\n";
    for (int row = 0; row < 1600; ++row) {
        const int line = row / 40;
        text += QString("%1,%2,%3,%4\n")
                    .arg(500000.001 + row % 40 * 0.25, 0, 'f', 3)
                    .arg(5400000.002 + line * 0.25, 0, 'f', 3)
                    .arg(row == kStone ? "300.4" : "300.1")
                    .arg(row + seed)
                    .toUtf8();
    }
    return text + "nan,nan,nan,1\n0,0,0,2\n";
}

struct Ended {
    int status = -1;
    QByteArray out;
    QString errors;

    bool saysInOneLine(const QString& words) const {
        return out.isEmpty() && errors.count('\n') == 1 && errors.contains(words);
    }
};

struct Conditions {
    QStringList environment{"LC_ALL=C.UTF-8"};
    std::function<void()> limit{};
};

} // namespace

/// Runs the built `logos` as a user's script would.
class ProgramTest : public QObject {
    Q_OBJECT

    QString path(const QString& relative) const { return m_folder->filePath(relative); }

    Ended logos(const QString& arguments, const Conditions& conditions = {}) const {
        QProcess process;
        process.setWorkingDirectory(m_folder->path());
        process.setEnvironment(conditions.environment);
        process.setChildProcessModifier(conditions.limit);
        process.start(programPath("logos"), QProcess::splitCommand(arguments));
        const bool hasExited = process.waitForFinished(120000) && process.exitStatus() == QProcess::NormalExit;
        return {hasExited ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
    }

    QMap<QString, QByteArray> filesBelow(const QString& folder) const { return test::filesBelow(path(folder)); }

    void writeLogs() const {
        int seed = 0;
        for (const QString name : {"a/1.csv", "a/2.csv", "a/10.csv", "b/1.csv", "offroad/1.csv"}) {
            writeFile(path("logs/" + name), mapRoad(++seed));
        }
    }

    std::unique_ptr<QTemporaryDir> m_folder;

private slots:
    void init() {
        m_folder = std::make_unique<QTemporaryDir>();
        writeFile(path("in.csv"), mapRoad());
    }

    void everyCommandHasHelpWithExamples() {
        QVERIFY(logos("--version").out.startsWith("logos 1."));
        const QString help = logos("--help").out;
        const QStringList lines = help.section("Subcommands:\n", 1).section("\n\n", 0, 0).split('\n');
        QVERIFY(lines.size() >= 3);
        for (const QString& line : lines) {
            const QString name = line.simplified().section(' ', 0, 0);
            const Ended ended = logos(name + " --help");
            QVERIFY2(ended.status == 0 && ended.out.contains("Examples:\n  logos " + name.toUtf8()), qPrintable(name));
        }
    }

    void infoDescribesTheFile() {
        const QJsonObject info = QJsonDocument::fromJson(logos("info in.csv --json").out).object();
        QCOMPARE(info["points"], 1602);
        QCOMPARE(info["valid"], 1600);
        QCOMPARE(info["min"], (QJsonArray{500000.001, 5400000.002, 300.1}));
        QCOMPARE(info["max"], (QJsonArray{500009.751, 5400009.752, 300.4}));
        QCOMPARE(info["fields"], (QJsonArray{"x", "y", "z", "ring"}));
    }

    void infoDescribesAFolder() {
        recordDrive(*Recorder::create(path("bags/a.bag")), 3);
        recordDrive(*Recorder::create(path("bags/b/b_0.db3")), 2);
        writeFile(path("bags/broken.bag"), "no");
        const Ended text = logos("info bags");
        QVERIFY2(text.status == 0 && text.errors.count("broken.bag") == 1, qPrintable(text.errors));
        QVERIFY(text.out.startsWith("file    a.bag\ntopic   /points") && text.out.contains("frames  5 of /points"));
        const QJsonDocument info = QJsonDocument::fromJson(logos("info bags --json").out);
        QCOMPARE(info["frames"], 5);
        QCOMPARE(info["topics"][0]["messages"], 5);
        QCOMPARE(info["recordings"][1]["path"], "b");
        QCOMPARE(info["recordings"][1]["topics"][0]["messages"], 2);

        writeLogs();
        QVERIFY(logos("info logs").out.startsWith("frames  5\nposes   no\n\nfirst   a/1.csv\npoints  1602\n"));
    }

    void pointceptsAttributesAreNoScans() {
        const QByteArray points = npy("'<f4'", "(2, 3)", kFloats);
        for (const QString name : {"a/coord", "a/color", "a/normal", "a/lang_feat", "b/color"}) {
            writeFile(path("scenes/" + name + ".npy"), points);
        }
        writeFile(path("scenes/a/segment20.npy"), npy("'<i2'", "(2,)", "1234"));
        writeFile(path("scenes/a/pose.npy"), npy("'<f4'", "(4, 4)", QByteArray(64, '\x40')));
        writeFile(path("scenes/a/scan.npy"), npy("'<f4'", "(4, 3)", kFloats + kFloats));
        const Ended ended = logos("segment scenes -o out");
        QVERIFY2(ended.status == 0 && ended.errors.contains("a/color.npy: "), qPrintable(ended.errors));
        QCOMPARE(filesBelow("out").keys().filter(".pcd"), (QStringList{"a/coord.pcd", "a/scan.pcd", "b/color.pcd"}));
        QVERIFY(logos("segment scenes/a/normal.npy -o normal.pcd").saysInOneLine("coord.npy"));
    }

    void segmentKeepsEveryRowAndField() {
        QCOMPARE(logos("segment in.csv -o once.pcd --eps-d 1").status, 0);
        QCOMPARE(logos("segment once.pcd -o twice.pcd --roi=500001,500020,0,6e6").status, 0);
        Table table = readTable(path("twice.pcd"));
        const Values labels = valuesOf(table, "logos_label");
        QCOMPARE((Values{labels[0], labels[10], labels[kStone], labels[1600], labels[1601]}),
                 (Values{-128, 0, 1, -128, -128}));
        QVERIFY(std::abs(valuesOf(table, "logos_distance")[kStone] - 0.3) < 0.02);
        QVERIFY(std::isnan(valuesOf(table, "logos_distance")[0]));
        QCOMPARE(table.columns.size(), 6U);
        table.columns.resize(4);
        QVERIFY(table == readTable(path("in.csv")));
    }

    void millimetresAreNoticed() {
        QByteArray text = "x,y,z\n";
        for (int row = 0; row < 400; ++row) {
            text += QString("%1,%2,-1700\n").arg(row % 20 * 500).arg(row / 20 * 500).toUtf8();
        }
        writeFile(path("mm.csv"), text);
        for (const QString command : {"info mm.csv", "segment mm.csv -o out.pcd", "obstacles mm.csv"}) {
            QVERIFY2(logos(command).errors.contains("mm.csv: The coordinates look like millimetres"),
                     qPrintable(command));
            QVERIFY2(!logos(command + " --scale 0.001").errors.contains("millimetres"), qPrintable(command));
        }
    }

    void flagsBeatTheConfigWhichBeatsThePreset() {
        writeFile(path("mine.toml"), "eps_d = 0.2\neps_c = 0.3\n");
        QCOMPARE(logos("segment in.csv -o out --preset offroad --config mine.toml --eps-d 0.1 --window 5").status, 0);
        const Parameters used = readParameters(path("out/logos-parameters.toml")).resolve(Preset::Road);
        QCOMPARE((Values{used.epsD, used.epsC, used.window, used.stride}), (Values{0.1, 0.3, 5, 2.5}));
        QCOMPARE(used.preset, Preset::Offroad);
    }

    void failures_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        QTest::newRow("fly") << 2 << "\"fly\"";
        QTest::newRow("info") << 2 << "FILE";
        QTest::newRow("segment in.csv") << 2 << "--output";
        QTest::newRow("segment in.csv -o out --fast") << 2 << "\"--fast\"";
        QTest::newRow("segment in.csv -o out --window") << 2 << "--window";
        QTest::newRow("segment in.csv -o out --window -4") << 2 << "--window must lie between";
        QTest::newRow("segment in.csv -o out --eps-d nan") << 2 << "--eps-d";
        QTest::newRow("segment in.csv -o out --method magic") << 2 << "logos-robust";
        QTest::newRow("segment in.csv -o out --roi=1,0,0,1") << 2 << "--roi";
        QTest::newRow("segment in.csv -o out --shard 2/2") << 2 << "--shard";
        QTest::newRow("segment in.csv in.csv -o out.pcd") << 2 << "folder";
        QTest::newRow("export in.csv -o out --what truth") << 2 << "--format";
        QTest::newRow("export in.csv -o out --what truth --format ply") << 1 << "no ground truth";
        QTest::newRow("segment gone.pcd -o out.pcd") << 1 << "gone.pcd: ";
        QTest::newRow("segment in.csv -o out.pcd --config in.csv") << 1 << "in.csv: ";
        QTest::newRow("segment in.csv -o ./in.csv") << 1 << "overwrite";
    }

    void failures() {
        QFETCH(int, status);
        QFETCH(QString, words);
        const auto before = filesBelow("");
        const Ended ended = logos(QTest::currentDataTag());
        QCOMPARE(ended.status, status);
        QVERIFY2(ended.saysInOneLine(words), qPrintable(ended.errors));
        QVERIFY(filesBelow("") == before);
    }

    void aBatchMirrorsItsInputsAndOutlivesABadOne() {
        writeLogs();
        writeFile(path("logs/a/2.csv"), mapRoad().chopped(5));
        const Ended ended = logos("segment logs/a logs/b/1.csv -o out");
        QCOMPARE(ended.status, 1);
        QVERIFY(ended.errors.contains("2.csv: Line 1603") && ended.errors.contains("4 of 4"));
        QCOMPARE(filesBelow("out").keys(),
                 (QStringList{"a/1.pcd", "a/10.pcd", "a/logos-parameters.toml", "b/1.pcd", "b/logos-parameters.toml"}));
    }

    void twoShardsGiveExactlyOneRun() {
        writeLogs();
        QCOMPARE(logos("segment logs -o whole").out.count('\n'), 5);
        QCOMPARE(logos("segment logs -o parts --shard 0/2 --threads 1").out.count('\n'), 3);
        QCOMPARE(logos("segment logs -o parts --shard 1/2").out.count('\n'), 2);
        QVERIFY(filesBelow("parts") == filesBelow("whole"));
        QVERIFY(filesBelow("whole")["offroad/1.pcd"].contains("preset=offroad"));
    }

    void onlyWhatIsReallyFinishedIsSkipped() {
        writeLogs();
        const QString command = "segment logs -o logs/out --skip-finished";
        QCOMPARE(logos(command + " --shard 0/2").out.count('\n'), 3);
        QCOMPARE(logos(command).out.count('\n'), 2);
        QCOMPARE(logos(command).out.count('\n'), 0);
        QFile changed(path("logs/b/1.csv"));
        QVERIFY(changed.open(QIODevice::Append) &&
                changed.setFileTime(QDateTime::currentDateTime().addDays(1), QFile::FileModificationTime));
        QCOMPARE(logos(command).out.count('\n'), 1);
        QCOMPARE(logos(command + " --eps-d 0.2").out.count('\n'), 5);
    }

    void theOutputOfOtherPointsIsNotFinished() {
        {
            const auto recorder = Recorder::create(path("a.bag"));
            recorder->scan(0, drivePoints(0), "/lidar/top");
            recorder->scan(0, drivePoints(1), "/lidar_top");
        }
        recordDrive(*Recorder::create(path("monday/run_0.db3")), 1);
        recordDrive(*Recorder::create(path("tuesday/run_0.db3")), 1, 1);
        writeFile(path("monday/in.csv"), mapRoad().replace("300.", "200."));
        for (const QString input : {"a.bag --topic /lidar/top", "a.bag --topic /lidar_top", "monday/run_0.db3",
                                    "tuesday/run_0.db3", "in.csv", "monday/in.csv"}) {
            QVERIFY2(logos("segment -o out --skip-finished " + input).out.count('\n') == 1, qPrintable(input));
            QVERIFY2(logos("segment -o out --skip-finished " + input).saysInOneLine("finished: 1"), qPrintable(input));
        }
        QCOMPARE(filesBelow("out/a").keys().filter(".pcd").size(), 2);
    }

    void germanNumbersAndChinesePathsChangeNothing() {
        QCOMPARE(QProcess::execute("localedef", {"-i", "de_DE", "-f", "UTF-8", path("de_DE.UTF-8")}), 0);
        const Conditions german{{"LOCPATH=" + m_folder->path(), "LC_ALL=de_DE.UTF-8"}};
        writeFile(path("点 云/路.csv"), mapRoad());
        writeFile(path("参数.toml"), "eps_c = 0.07\n");
        const QString flags = " --config 参数.toml --eps-d 0.06 --what prediction --format csv";
        QCOMPARE(logos("export in.csv -o plain" + flags, {{"LC_ALL=C"}}).status, 0);
        QCOMPARE(logos("export \"点 云\" -o \"结 果\"" + flags, german).status, 0);
        QCOMPARE(readFile(path("结 果/路.csv")), readFile(path("plain/in.csv")));
        QCOMPARE(readFile(path("结 果/logos-parameters.toml")), readFile(path("plain/logos-parameters.toml")));
        QCOMPARE(logos("info in.csv --json", german).out, logos("info in.csv --json").out);
    }

    void limitsAreEnforcedBeforeAllocating() {
        const Conditions capped{.limit = [] {
            const rlimit memory{800 << 20, 800 << 20};
            setrlimit(RLIMIT_AS, &memory);
        }};
        const QByteArray pcd = "FIELDS x y z\nPOINTS %\nDATA binary\n";
        const QByteArray ply = "ply\nformat ascii 1.0\nelement vertex 99000000\nproperty double x\nend_header\n1\n";
        const std::vector<std::tuple<QString, QByteArray, qint64, QString>> files{
            {"promise.pcd", QByteArray(pcd).replace('%', "99000000"), 100, "promises 99000000 points"},
            {"promise.ply", ply, 0, "promises 99000000 points"},
            {"many.pcd", QByteArray(pcd).replace('%', "200000000"), 2400000000, "limit of 100000000"},
            {"many.bin", "", 4000000000, "limit of 100000000"},
            {"line.txt", "1 2 3 ", 2000000000, "limit of 1048576"},
            {"legal.pcd", QByteArray(pcd).replace('%', "99000000"), 1188000000, "not enough memory"}};
        for (const auto& [name, start, zeros, words] : files) {
            writeFile(path(name), start);
            QVERIFY(QFile::resize(path(name), start.size() + zeros)); // Sparse, so it takes no disk.
            const Ended ended = logos("info " + name, capped);
            QVERIFY2(ended.status == 1 && ended.saysInOneLine(words), qPrintable(ended.errors));
        }
        QCOMPARE(logos("info in.csv", capped).status, 0);
    }

    void aFullDiskLeavesTheOldOutput() {
        writeFile(path("out/a.pcd"), "old");
        const Ended ended = logos("segment in.csv -o out/a.pcd", {.limit = [] {
                                      const rlimit size{1000, 1000};
                                      setrlimit(RLIMIT_FSIZE, &size);
                                      std::signal(SIGXFSZ, SIG_IGN);
                                  }});
        QVERIFY2(ended.status == 1 && ended.saysInOneLine("a.pcd: The file cannot be written"),
                 qPrintable(ended.errors));
        QCOMPARE(filesBelow("out").values(), QByteArrayList{"old"});
    }

    void realFilesMatchAnIndependentReader() {
        const QString table = realDataPath("expected.tsv");
        if (table.isEmpty()) {
            QSKIP("The real scans are not there.");
        }
        for (const QString& line : QString(readFile(table)).split('\n', Qt::SkipEmptyParts).mid(1)) {
            const QStringList cells = line.split('\t');
            const Ended ended = logos("info --json \"" + realDataPath(cells[0]) + '"');
            const QJsonObject info = QJsonDocument::fromJson(ended.out).object();
            QVERIFY2(info["points"].toInt() == cells[1].toInt() && info["valid"].toInt() == cells.value(2).toInt(),
                     qPrintable(line));
            const QStringList bounds = cells.value(3).split(' ', Qt::SkipEmptyParts);
            for (qsizetype index = 0; index < bounds.size(); ++index) {
                const double found = info[index < 3 ? "min" : "max"][index % 3].toDouble();
                QVERIFY2(std::abs(found - bounds[index].toDouble()) < 1e-4, qPrintable(line));
            }
        }
    }
};

QTEST_GUILESS_MAIN(ProgramTest)
#include "program_test.moc"
