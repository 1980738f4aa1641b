#include "core/dataset/predictions.h"
#include "core/export/exporter.h"
#include "core/io/file.h"
#include "core/io/kitti/kitti_label.h"
#include "core/io/parameter_file.h"
#include "core/io/pcd/pcd.h"
#include "core/io/text/pose_text.h"
#include "core/io/toseg/toseg_labels.h"
#include "core/store/save.h"
#include "tests/core/io/reading.h"

#include <QFile>
#include <QTemporaryDir>
#include <QTest>

using namespace logos;
using namespace logos::annotate;
using namespace logos::batch;
using namespace logos::dataset;
using namespace logos::exports;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::store;
using namespace logos::test;

namespace {

constexpr std::size_t kSide = 40;
constexpr std::size_t kRows = kSide * kSide;
constexpr Row kNoReturn = 0;
constexpr Row kStone = 820;
constexpr Row kHole = 410;

Table withFloats(Table table) {
    for (const char* axis : {"x", "y", "z"}) {
        table.put(converted(*table.find(axis), ScalarType::Float32));
    }
    return table;
}

/// A flat square of road with a stone and a hole of one point each, and a 0,0,0 row.
Table road() {
    QByteArray text = "x,y,z,ring\n0,0,0,0\n";
    for (std::size_t row = 1; row < kRows; ++row) {
        const char* z = row == kStone ? "-1.4" : row == kHole ? "-2" : "-1.7";
        text += QString("%1.125,%2.5,%3,%4\n").arg(row % kSide).arg(row / kSide).arg(z).arg(row).toUtf8();
    }
    Table table = read("road.csv", text);
    for (const char* axis : {"x", "y"}) {
        Values values = valuesOf(table, axis);
        std::ranges::transform(values, values.begin(), [](double value) { return value / 4; });
        table.put(Column::from<double>(axis, ScalarType::Float64, {values.constData(), kRows}));
    }
    return table;
}

std::vector<Truth> roadTruth() {
    std::vector truth(kRows, Truth::Road);
    truth[kNoReturn] = Truth::Unlabelled;
    truth[kStone] = Truth::SecondPositive;
    truth[kHole] = Truth::Negative;
    return truth;
}

template <typename Column>
Values landmarks(const Column& values) {
    Values found;
    for (const Row row : {kNoReturn, Row{1}, kStone, kHole}) {
        found.append(static_cast<double>(values.at(row)));
    }
    return found;
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

    QString path(const QString& relative) const { return m_folder->filePath(relative); }

    ExportOutcome run(ExportContent content, ExportFormat format, const QString& opened = "root", const Job& job = {},
                      const store::EditedFrames& unsaved = {}) const {
        return exportFrames(DatasetLoader(openDataset(path(opened)), {}, unsaved), job, {content, format, path("out")});
    }

    std::unique_ptr<QTemporaryDir> m_folder;

private slots:
    void init() {
        m_folder = std::make_unique<QTemporaryDir>();
        for (const QString number : {"1", "2"}) {
            writeFile(path("root/Set/easy/raw-a-" + number + ".pcd"), encodePcd(road()));
            writeFile(path("root/Set/easy/raw-a-" + number + ".txt"), encodePose({.translation = {5, 0, 0}}));
            writeFile(path("root/Set-gt/easy/a-gt-" + number + ".pcd"), encodeToseg(roadTruth()).labels);
        }
    }

    void tosegLabelsFollowTheAuthorsRule() {
        run(ExportContent::Truth, ExportFormat::TosegLabels);
        const auto files = filesBelow(path("out"));
        QCOMPARE(files.keys(), (QStringList{"Set-gt/easy/a-gt-1.json", "Set-gt/easy/a-gt-1.pcd",
                                            "Set-gt/easy/a-gt-2.json", "Set-gt/easy/a-gt-2.pcd"}));
        QByteArray wanted;
        for (const Truth truth : roadTruth()) {
            wanted += raw(static_cast<std::int64_t>(truth));
        }
        QVERIFY(files.last().endsWith("DATA binary\n" + wanted));
    }

    void tosegResultsAreColouredAndInTheVehicleFrame() {
        run(ExportContent::Prediction, ExportFormat::TosegResults, "root/Set");
        const PcdFile file = readPcd(path("out/easy/seg-a-1.pcd"));
        QCOMPARE(file.header.encoding, PcdEncoding::Ascii);
        QCOMPARE(landmarks(valuesOf(file.table, "rgb")),
                 (Values{0, 150 << 16 | 255 << 8 | 10, 237 << 16 | 29 << 8 | 33, 68 << 16 | 114 << 8 | 255}));
        QCOMPARE(valuesOf(file.table, "x").first(2), (Values{0, 5 + 1.125 / 4}));
        QVERIFY(readParameters(path("out/easy/logos-parameters.toml")).resolve(Preset::Offroad) ==
                presetParameters(Preset::Road));
    }

    void cloudsKeepEveryFieldAndOpenWithTheirTruth() {
        for (const ExportFormat format : {ExportFormat::Pcd, ExportFormat::Ply, ExportFormat::Csv}) {
            const FrameRef copy = openDataset(run(ExportContent::Truth, format).exported.at(0).path).frames.at(0);
            const Frame frame = loadFrame(copy);
            QCOMPARE(coordinatesOf(frame.table),
                     coordinatesOf(format == ExportFormat::Csv ? road() : withFloats(road())));
            QCOMPARE(valuesOf(frame.table, "ring"), valuesOf(road(), "ring"));
            QVERIFY(loadAnnotations(copy, frame).annotations.truth == roadTruth());
        }
    }

    void theViewpointStaysWithTheFilesOwnCoordinates() {
        Table table = road();
        table.height = kSide;
        table.viewpoint = {1, 2, 3, 0, 0, 0, 1};
        writeFile(path("root/Set/easy/raw-a-1.pcd"), encodePcd(table));
        const DatasetLoader source(openDataset(path("root")), {.read = {}, .placement = {UpAxis::Y, 0.5}});
        const auto exported = [&](ExportFormat format) {
            return readTable(
                exportFrames(source, {.frames = {0}}, {ExportContent::Truth, format, path("out")}).exported.at(0).path);
        };
        table.put(Column::from<Truth>("logos_truth", ScalarType::UInt8, roadTruth()));
        QVERIFY(exported(ExportFormat::Pcd) == withFloats(table));
        QVERIFY(exported(ExportFormat::TosegResults).viewpoint == kViewFromOrigin);
    }

    void onlyAFormatThatLosesAFieldWarns() {
        writeFile(path("plain/a.csv"), "x,y,z,kind,logos_truth\n1,2,3,stone,1\n");
        const ExportOutcome csv = run(ExportContent::Truth, ExportFormat::Csv, "plain");
        QCOMPARE(csv.warnings, QStringList());
        QCOMPARE(readFile(csv.exported.at(0).path), readFile(path("plain/a.csv")));
        for (const ExportFormat format : {ExportFormat::Pcd, ExportFormat::Ply}) {
            QVERIFY(run(ExportContent::Truth, format, "plain").warnings.join(' ').contains("kind was left out"));
        }
    }

    void warningsAboutAFrameNameItsFile() {
        writeFile(path("plain/a.csv"), "x,y,z,label\n1,2,3,stone\n,,,\n");
        const QStringList warnings = run(ExportContent::Prediction, ExportFormat::Csv, "plain").warnings;
        QVERIFY(namesFileAndCause(warnings.value(0), path("plain/a.csv"), "Rows without any value"));
        QVERIFY(namesFileAndCause(warnings.value(1), path("plain/a.csv"), "not read as truth"));
    }

    void everyFormatReadsBackAsThePrediction() {
        const Frame frame = loadFrame(openDataset(path("root")).frames.at(0));
        for (const Choice<ExportFormat>& format : formatChoices()) {
            const QString file = run(ExportContent::Prediction, format.value).exported.at(0).path;
            QCOMPARE(landmarks(loadPrediction(file, frame, LabelScheme::Automatic).predictions),
                     (Values{-128, 0, 1, -1}));
        }
    }

    void labelFilesUseTheDocumentedClasses() {
        Input input(run(ExportContent::Truth, ExportFormat::Label).exported.at(0).path);
        QCOMPARE(landmarks(readKittiLabels(input)), (Values{0, 40, 103, 104}));
    }

    void gaussiansLieOnTheRoad() {
        const Table table = readTable(run(ExportContent::Gaussians, ExportFormat::Csv).exported.at(0).path);
        QVERIFY(valuesOf(table, "kept").contains(1));
        QVERIFY(std::ranges::all_of(valuesOf(table, "z"), [](double z) { return std::abs(z + 1.7) < 0.05; }));
        QVERIFY(std::ranges::min(valuesOf(table, "x")) > 5);
    }

    void changesCountSavedAndUnsavedEdits() {
        const FrameRef first = openDataset(path("root")).frames.at(0);
        Annotations edited{roadTruth(), {}};
        edited.truth[1] = edited.truth[2] = Truth::Positive;
        commitSave(first, planSave(first, loadAnnotations(first, loadFrame(first)), edited, Overwrite::No));
        edited = {roadTruth(), {}};
        edited.truth[kHole] = Truth::Road;
        run(ExportContent::Changes, ExportFormat::Csv, "root", {}, {{1, {edited}}});
        QCOMPARE(readFile(path("out/changes.csv")), "frame,from,to,points\nSet/easy/raw-a-1.pcd,road,positive,2\n"
                                                    "Set/easy/raw-a-2.pcd,negative,road,1\n");
    }

    void aBadFrameLeavesNothingAndStopsNoOther() {
        writeFile(path("root/Set-gt/easy/a-gt-1.pcd"), encodeToseg(std::vector(5, Truth::Road)).labels);
        const ExportOutcome outcome = run(ExportContent::Truth, ExportFormat::Ply, "root/Set/easy");
        QCOMPARE(outcome.problems.size(), 1U);
        QVERIFY(outcome.problems[0].message.contains("a-gt-1.pcd"));
        QCOMPARE(filesBelow(path("out")).keys(), QStringList{"raw-a-2.ply"});
    }

    void nothingOfTheDatasetIsOverwritten() {
        writeFile(path("root/Set/hard/raw-b-1.pcd"), encodePcd(road()));
        writeFile(path("root/Set-gt/hard/b-gt-1.pcd"), encodeToseg(roadTruth()).labels);
        QVERIFY(QFile::link(path("root"), path("link")));
        const auto before = filesBelow(path("root"));
        const DatasetLoader source(openDataset(path("root/Set/easy")));
        for (const ExportRequest& request : std::initializer_list<ExportRequest>{
                 {ExportContent::Prediction, ExportFormat::Pcd, path("link/Set/easy")},
                 {ExportContent::Prediction, ExportFormat::TosegLabels, path("root/new/../Set-gt/easy")},
                 {ExportContent::Prediction, ExportFormat::Pcd, path("root/Set-gt/hard/b-gt-1.pcd"), true}}) {
            QVERIFY_THROWS_EXCEPTION(FileError, exportFrames(source, {.frames = {0}}, request));
        }
        QVERIFY(filesBelow(path("root")) == before);
    }

    void namesakesStayApart() {
        writeFile(path("plain/a.pcd"), encodePcd(road()));
        writeFile(path("plain/a.xyz"), "1 2 3\n");
        run(ExportContent::Prediction, ExportFormat::Label, "plain");
        QCOMPARE(filesBelow(path("out")).keys(), (QStringList{"a.pcd.label", "a.xyz.label", "logos-parameters.toml"}));
        QVERIFY_THROWS_EXCEPTION(FileError, run(ExportContent::Truth, ExportFormat::Label, "plain"));
    }

    void stoppingKeepsTheFinishedFiles() {
        const std::stop_source stop;
        const Job job{
            .threads = 1, .stop = stop.get_token(), .progress = [&](std::size_t, std::size_t) { stop.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, run(ExportContent::Truth, ExportFormat::Pcd, "root", job));
        QCOMPARE(filesBelow(path("out")).size(), 1);
    }
};

QTEST_GUILESS_MAIN(ExportTest)
#include "export_test.moc"
