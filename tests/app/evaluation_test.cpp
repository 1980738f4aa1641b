#include "core/io/file.h"
#include "tests/support/paths.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace logos;
using namespace logos::io;

namespace {

struct Output {
    int status = -1;
    QByteArray results;
    QString messages;

    QJsonValue operator[](const char* key) const { return QJsonDocument::fromJson(results).object().value(key); }
};

/// A level yard labelled road, with three points of a stone: two labelled rightly and one as a pothole.
QByteArray labelledYard() {
    QByteArray text = "x,y,z,label\n5.0,0.1,0.3,1\n5.1,0.1,0.3,1\n5.1,0.2,0.3,-1\n";
    for (int x = 1; x <= 40; ++x) {
        for (int y = -20; y < 20; ++y) {
            text += QString("%1,%2,0.1,%3\n").arg(x / 4.0).arg(y / 4.0).arg(x == 40 && y == 0 ? 1 : 0).toUtf8();
        }
    }
    return text;
}

} // namespace

/// `logos simulate`, `eval`, `tune`, `fit` and `obstacles`, from outside.
class EvaluationTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        const Output made = run("simulate sample --frames 3 --density 0.2 --mistakes 2 --json");
        QCOMPARE(made.status, 0);
        QCOMPARE(made["mistakes"].toArray().size(), 2);
        QVERIFY(QFile::exists(path("sample/" + made["mistakes"][0]["frame"].toString())));
        writeFile(path("yard/=1+1 <b>%1.csv"), labelledYard());
    }

    void simulatingRepeatsAndNeverOverwrites() {
        QCOMPARE(run("simulate -o again --frames 1 --density 0.2").status, 0);
        const QString frame = "/Simulated-Road/street/raw-street-1.pcd";
        QCOMPARE(readFile(path("again" + frame)), readFile(path("sample" + frame)));
        QCOMPARE(run("simulate again --seed 2").status, 1);
        QCOMPARE(readFile(path("again" + frame)), readFile(path("sample" + frame)));
    }

    void scoresMatchACountByHand() {
        const QJsonValue subset = run("eval yard --method plane --json")["subsets"][0];
        QCOMPARE(subset["name"].toString(), "yard");
        QCOMPARE((QList{subset["tp"].toInt(), subset["tn"].toInt(), subset["fp"].toInt(), subset["fn"].toInt()}),
                 (QList{2, 1599, 1, 1}));
        QCOMPARE(subset["f1"].toDouble(), 4.0 / 6);
        QCOMPARE(subset["iou"].toDouble(), 0.5);
        QCOMPARE(subset["f1_sign_blind"].toDouble(), 6.0 / 7);
        QCOMPARE(run("eval yard --method plane --score-box=0,9,-9,9 --json")["subsets"][0]["f1"].toDouble(), 0.8);
        QCOMPARE(run("eval yard --method plane --roi=0,9,-9,9 --json")["subsets"][0]["fp"].toInt(), 1 + 4 * 40);
    }

    void eachSubsetTakesItsOwnPresetAtAnyThreadCount() {
        const Output all = run("eval sample --json");
        QCOMPARE(all["subsets"][0]["preset"].toString(), "offroad");
        QCOMPARE(all["subsets"][1]["preset"].toString(), "road");
        QVERIFY(all["simulated"].toBool());
        QCOMPARE(run("eval sample --json --threads 1").results, all.results);
        QCOMPARE(run("eval sample/Simulated-Road/street --json")["subsets"][0], all["subsets"][1]);
        QVERIFY(run("eval sample").results.contains("simulated"));
        QVERIFY(run("eval sample --csv").results.startsWith("name,preset,method,simulated,frames,accuracy,"));
    }

    void anotherProgramsOutputScoresAsItsMethodDoes() {
        QCOMPARE(run("export sample -o theirs --what prediction --format toseg-results --method plane").status, 0);
        const Output scored = run("eval sample --predictions Rival=theirs --json");
        QCOMPARE(scored["subsets"][1]["method"].toString(), "Rival");
        QCOMPARE(scored["subsets"][1]["f1"], run("eval sample --method plane --json")["subsets"][1]["f1"]);

        QCOMPARE(run("segment sample/Simulated-Road -o street-only").status, 0);
        const Output partial = run("eval sample --predictions street-only --json");
        QCOMPARE(partial.status, 1);
        QCOMPARE(partial["problems"].toArray().size(), 3);
        QCOMPARE(partial["subsets"].toArray().size(), 1);
    }

    void oneCommandRunsEveryExperiment() {
        const Output all = run("eval sample/Simulated-Road --all --json --report page.html");
        QCOMPARE(all.status, 0);
        QCOMPARE(all["methods"].toArray().size(), 6);
        QCOMPARE(all["central"].toArray().size(), 2 * 6);
        QCOMPARE(all["thinning"].toArray().size(), 2 * 6);
        QCOMPARE(all["thinning"][0]["f1"], all["subsets"][0]["f1"]);
        QVERIFY(all["thinning"][5]["points_per_frame"].toInt() < all["thinning"][1]["points_per_frame"].toInt());
        QCOMPARE(all["ablations"][3]["f1"], all["subsets"][0]["f1"]);
        QCOMPARE(all["ablations"][2]["f1"], run("eval sample/Simulated-Road --pruning off --json")["subsets"][0]["f1"]);
        QVERIFY(all["times"][0]["ms"].toDouble() > 0);

        const QByteArray page = readFile(path("page.html"));
        QCOMPARE(page.count("<svg"), 3 + 3); // Curve, bars and thinning; then the frames.
        QVERIFY(page.contains("(simulated)"));
        QVERIFY(!page.contains("paper_") && !page.contains("src=") && !page.contains("href="));
    }

    void thePapersFiguresNeedThePublishedFrames() {
        const QString clouds = "public/TOSeg-Road/road_hard/raw-livox-2-7";
        const QString truth = "public/TOSeg-Road-gt/road_hard/livox-2-gt-7";
        const auto original = [&](const char* name) { return readFile(path(QString("sample/Simulated-Road") + name)); };
        writeFile(path(clouds + ".pcd"), original("/street/raw-street-1.pcd"));
        writeFile(path(clouds + ".txt"), original("/street/raw-street-1.txt"));
        writeFile(path(truth + ".pcd"), original("-gt/street/street-gt-1.pcd"));
        QVERIFY(!run("eval public --json").results.contains("paper_"));

        // The labelling service's keys stand in for the real files.
        QByteArray segments = original("-gt/street/street-gt-1.json");
        writeFile(path(truth + ".json"),
                  segments.insert(segments.indexOf('{') + 1, R"("dataId":1,"sourceId":1,"createdBy":1,)"));
        const Output published = run("eval public --ablations --json");
        QCOMPARE(published["subsets"][0]["paper_f1"].toDouble(), 0.957);
        QCOMPARE(published["ablations"][0]["paper_iou"].toDouble(), 0.551);
        QVERIFY(!run("eval public --score-box=0,9,-9,9 --json").results.contains("paper_"));
        writeFile(path("public/logos-simulated.json"), readFile(path("sample/logos-simulated.json")));
        QVERIFY(!run("eval public --json").results.contains("paper_"));
    }

    void fileNamesStayText() {
        QVERIFY(run("eval yard --each-frame --csv --report yard.html").results.contains(",'=1+1 <b>%1.csv\n"));
        const QByteArray page = readFile(path("yard.html"));
        QVERIFY(page.contains("=1+1 &lt;b&gt;%1.csv") && !page.contains("<b>"));
    }

    void aLowerConfidenceListsMoreInTheSameOrder() {
        const QString command = "obstacles sample/Simulated-Road/street/raw-street-1.pcd --json";
        const QJsonArray sure = run(command)["obstacles"].toArray();
        const QJsonArray all = run(command + " --min-confidence 0")["obstacles"].toArray();
        QVERIFY(!sure.isEmpty() && all.size() > sure.size());
        QCOMPARE(all[sure.size() - 1], sure.last());
        QVERIFY(sure.last()["confidence"].toDouble() >= 0.5 && all[sure.size()]["confidence"].toDouble() <= 0.5);
        QCOMPARE(run(command + " --min-confidence 2").status, 2);
    }

    void objectsAreScoredAndJoinCsvOnlyWhenAsked() {
        const QJsonValue all = run("eval sample --json")["objects"][0];
        QCOMPARE(all["by"].toString(), "all");
        QVERIFY(all["found"].toInt() > all["missed"].toInt() + all["phantoms"].toInt());
        QVERIFY(!run("eval sample --csv").results.contains("phantoms"));
        QVERIFY(run("eval sample --csv --objects").results.contains("phantoms"));
    }

    void fittingTakesLabelledScansAndNeverOverwritesThem() {
        QCOMPARE(run("simulate hard --hard --frames 1 --mistakes 0").status, 0);
        const Output fitted = run("fit hard --scenes 5 -o weights.txt --json");
        QCOMPARE(fitted.status, 0);
        QCOMPARE(fitted["figures"].toArray().size(), 4); // The simulated scenes, two places and their mean.
        QVERIFY(readFile(path("weights.txt")).contains("[obstacles]"));
        QCOMPARE(run("fit hard --scenes 5 -o hard/Simulated-Road/street/raw-street-1.pcd").status, 1);
    }

    void obstaclesComeWithTheirMeasures() {
        const QJsonArray found = run("obstacles yard --method plane --json")["obstacles"].toArray();
        QCOMPARE(found.size(), 1);
        QCOMPARE(found[0]["kind"].toString(), "stone");
        QCOMPARE(found[0]["height"].toDouble(), 0.2);
        QCOMPARE(found[0]["points"].toInt(), 3);
        const QByteArray header = "frame,kind,x,y,z,length,width,height,points,confidence\n";
        QVERIFY(run("obstacles yard --method plane --csv").results.startsWith(header + "'=1+1 <b>%1.csv,stone,5.0"));
        QCOMPARE(run("obstacles yard --eps-d 1 --csv").results, header);
    }

    void tunedValuesAreAConfigThatScoresBetter() {
        const QJsonValue tuned = run("tune sample/Simulated-Road --eps-d 0.2 -o tuned.toml --json")["tuned"][0];
        QCOMPARE(tuned["held_out_frames"].toInt(), 1);
        QVERIFY(tuned["held_out_gain"].toDouble() > 0);
        const Output checked = run("eval sample/Simulated-Road --config tuned.toml --each-frame --json");
        QCOMPARE(checked["frames"][2]["f1"], tuned["held_out_f1_after"]);
    }

    void aBadFrameIsReportedAndTheRestAreDone() {
        writeFile(path("mixed/good.csv"), labelledYard());
        writeFile(path("mixed/bad.pcd"), "FIELDS");
        for (const QString command : {"eval", "tune", "obstacles"}) {
            const Output output = run(command + " mixed --json");
            QCOMPARE(output.status, 1);
            QCOMPARE(output.messages.count("bad.pcd"), 1);
            QCOMPARE(output["problems"].toArray().size(), 1);
        }
    }

    void refusals_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("status");
        writeFile(path("bare.csv"), "x,y,z\n1,2,3\n");
        for (const char* arguments : {"eval missing", "eval bare.csv", "tune bare.csv", "eval yard --predictions no",
                                      "eval sample --report sample/Simulated-Road/street/raw-street-1.txt",
                                      "tune bare.csv -o bare.csv", "simulate bare.csv"}) {
            QTest::newRow(arguments) << arguments << 1;
        }
        for (const char* arguments : {"eval", "eval sample --json --csv", "eval sample --score-box=1,0,0,1",
                                      "tune sample -o both.toml", "simulate", "simulate new --frames 0"}) {
            QTest::newRow(arguments) << arguments << 2;
        }
    }

    void refusals() {
        QFETCH(QString, arguments);
        const Output output = run(arguments);
        QTEST(output.status, "status");
        QCOMPARE(output.results, "");
        QVERIFY(!output.messages.isEmpty());
    }

private:
    QString path(const QString& relative) const { return m_folder.filePath(relative); }

    Output run(const QString& arguments) const {
        QProcess logos;
        logos.setWorkingDirectory(m_folder.path());
        logos.setEnvironment({"LC_ALL=C.UTF-8"});
        logos.start(test::programPath("logos"), arguments.split(' '));
        logos.waitForFinished(-1);
        const int status = logos.exitStatus() == QProcess::NormalExit ? logos.exitCode() : -1;
        return {status, logos.readAllStandardOutput(), logos.readAllStandardError()};
    }

    QTemporaryDir m_folder;
};

QTEST_GUILESS_MAIN(EvaluationTest)
#include "evaluation_test.moc"
