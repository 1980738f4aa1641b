#include "core/dataset/load.h"
#include "core/dataset/predictions.h"
#include "core/dataset/provenance.h"
#include "core/io/file.h"
#include "core/io/kitti/kitti_label.h"
#include "core/io/toseg/toseg_names.h"
#include "tests/core/dataset/fixture.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>
#include <QTest>

using namespace logos;
using namespace logos::annotate;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::store;
using namespace logos::test;

namespace {

bool isInPaper(const FrameRef& frame) {
    return frame.source->isInPaper(frame);
}

QStringList listed(const QString& path, QString FrameRef::* field = &FrameRef::relativePath) {
    QStringList values;
    for (const FrameRef& frame : openDataset(path).frames) {
        values << frame.*field;
    }
    return values;
}

QString writeKitti(const QString& sequence, const QString& name, const std::vector<std::uint32_t>& labels) {
    const std::vector<float> points{1, 0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0, 4, 0, 0, 0};
    const std::span<const std::byte> bytes = std::as_bytes(std::span(points));
    writeFile(sequence + "/velodyne/" + name + ".bin", QByteArrayView(bytes.data(), std::ssize(bytes)));
    writeFile(sequence + "/labels/" + name + ".label", encodeKittiLabels(labels));
    return sequence + "/velodyne/" + name + ".bin";
}

QByteArray pcdText(const QString& fields, const QString& types, const QStringList& rows) {
    return QString("FIELDS %1\nSIZE%2\nTYPE %3\nWIDTH %4\nHEIGHT 1\nPOINTS %4\nDATA ascii\n%5\n")
        .arg(fields, QString(" 4").repeated(fields.count(' ') + 1), types, QString::number(rows.size()),
             rows.join('\n'))
        .toLatin1();
}

} // namespace

class DatasetTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString at(const QString& relative = {}) const { return QDir::cleanPath(m_folder->path() + "/数据 a/" + relative); }
    LoadedAnnotations loadToseg(const TosegFrame& frame) const { return reload(onlyFrame(writeToseg(at(), frame))); }

private slots:
    void init() { m_folder.emplace(); }

    void aFolderListsOnlyCloudsInNumericOrder() {
        for (const char* name :
             {"s10.pcd", "s9.pcd", "S100.pcd", "b/2.pcd", "b/1.bin", "s9.txt", "poses.txt", "README.txt", ".DS_Store",
              "._s9.pcd", "s9.pcd.logos-labels", "a-gt-1.pcd", "s9.label"}) {
            writeFile(at(name), "1");
        }
        QVERIFY(QFile::link(at(), at("b/loop")));
        QCOMPARE(listed(at()), (QStringList{"s9.pcd", "s10.pcd", "S100.pcd", "b/1.bin", "b/2.pcd"}));
        QCOMPARE(subsetsOf(openDataset(at())), (std::vector<QString>{"数据 a", "b"}));
    }

    void aMissingOrEmptyFolderIsRefused() {
        QVERIFY_THROWS_EXCEPTION(FileError, openDataset(at()));
        makeFolder(at());
        QVERIFY_THROWS_EXCEPTION(FileError, openDataset(at()));
    }

    void tosegOpensAtEveryLevel() {
        const QString cloud = writeToseg(at(), storedByNo(), 100);
        writeToseg(at(), storedByNo(), 99);
        writeToseg(at(), storedByNo(), 5, "hard");
        writeFile(at("results/easy/seg-scan-1-99.pcd"), cloudText(10));
        const auto before = snapshot(at());
        const QStringList all{"raw-scan-1-99", "raw-scan-1-100", "raw-scan-1-5"};
        for (const char* folder : {"", "Roads", "Roads-gt"}) {
            QCOMPARE(listed(at(folder), &FrameRef::name), all);
        }
        QCOMPARE(listed(at("Roads/hard") + '/', &FrameRef::name), all.mid(2));
        QCOMPARE(subsetsOf(openDataset(at())), (std::vector<QString>{"easy", "hard"}));
        QCOMPARE(openDataset(cloud).root, at());
        QVERIFY(QFile::link(at("Roads/easy"), m_folder->filePath("link")));
        QCOMPARE(filesOf(onlyFrame(m_folder->filePath("link"))).labels, at("Roads-gt/easy/scan-1-gt-99.pcd"));

        const FrameRef alone = onlyFrame(cloud);
        const Frame frame = loadFrame(alone, {{}, {UpAxis::Z, 2}, {}});
        QCOMPARE(frame.cloud.points[0], (Vec3f{20, 2, 0}));
        QCOMPARE(vehicleToWorld(alone, frame)->apply({20, 2, 0}), (Vec3d{1, 0, 0}));
        QCOMPARE(digits(reload(alone).annotations.truth), "1111224333");
        QCOMPARE(snapshot(at()), before);
    }

    void aBadPoseIsAnErrorAndAMissingOneAWarning() {
        const QString cloud = writeToseg(at(), storedByNo());
        const QString pose = filesOf(onlyFrame(cloud)).poses.at(0);
        writeFile(pose, "1 2 3");
        QVERIFY_THROWS_EXCEPTION(FileError, loadFrame(onlyFrame(cloud)));
        QFile::remove(pose);
        QStringList warnings;
        QCOMPARE(loadFrame(onlyFrame(cloud), {}, &warnings).cloud.points[0], (Vec3f{1, 0, 0}));
        QCOMPARE(warnings.size(), 1);
    }

    void namesChooseThePresetAndKeepSubsetsApart() {
        writeToseg(at("a"), storedByNo());
        writeToseg(at("b"), storedByNo());
        writeToseg(at("b"), storedByNo(), 1, "Off-road_turn");
        const Dataset dataset = openDataset(at());
        QCOMPARE(subsetsOf(dataset), (std::vector<QString>{"a/Roads/easy", "b/Roads/easy", "Off-road_turn"}));
        QCOMPARE(dataset.frames[0].preset, Preset::Road);
        QCOMPARE(dataset.frames[2].preset, Preset::Offroad);
        QCOMPARE(openDataset(dataset.frames[2].path).frames.front().preset, Preset::Offroad);
        QVERIFY(dataset.frames[0].sequence != dataset.frames[1].sequence);
    }

    void onlyEvidenceMakesDataSimulatedOrPublished() {
        const QString cloud = at("TOSeg-Road/road_easy/raw-livox-2-1.pcd");
        const QString json = at("TOSeg-Road-gt/road_easy/livox-2-gt-1.json");
        writeFile(cloud, cloudText(1));
        writeFile(json, R"([{"segments":[]}])");
        QVERIFY(!openDataset(at()).simulated && !isInPaper(onlyFrame(cloud)));
        writeFile(json, R"([{"dataId":1,"sourceId":2,"segments":[{"createdBy":3}]}])");
        QVERIFY(isInPaper(onlyFrame(cloud)));
        markSimulated(at());
        QVERIFY(openDataset(cloud).simulated && !isInPaper(onlyFrame(cloud)));
    }

    void countsTellSegmentNumbersFromClasses() {
        for (const auto& [frame, source] :
             {std::pair(storedByNo(), StoredBy::Segment), std::pair(storedByClass(), StoredBy::Class)}) {
            const LoadedAnnotations loaded = loadToseg(frame);
            QCOMPARE(digits(loaded.annotations.truth), "1111224333");
            QCOMPARE(loaded.storedBy, source);
            QVERIFY(loaded.warnings.isEmpty() && !loaded.problem);
        }
    }

    void withoutJsonValuesAreClasses() {
        const LoadedAnnotations loaded = loadToseg({{1, 3, 4, 0, 9}, {}, 0, {}});
        QCOMPARE(digits(loaded.annotations.truth), "13400");
        QVERIFY(loaded.warnings.join("").contains("none of TOSeg's classes"));
    }

    void whenBothFitTheOtherFramesDecide() {
        const TosegFrame even{{1, 3, 4}, {{1, 1, 1}, {3, 4, 1}, {4, 3, 1}}, 0, {}};
        QVERIFY(loadToseg(even).warnings.join("").contains("no other frame tells"));
        writeToseg(at(), storedByNo(), 2, "hard");
        QCOMPARE(digits(loadToseg(even).annotations.truth), "143");
        writeToseg(at(), storedByClass(), 2);
        QCOMPARE(digits(loadToseg(even).annotations.truth), "134");
        QVERIFY(loadToseg(even).warnings.join("").contains("like those of the other frames"));
    }

    void whenNeitherFitsTheCloserOneIsTakenWithAWarning() {
        TosegFrame frame = storedByNo();
        frame.values[0] = 2;
        const LoadedAnnotations loaded = loadToseg(frame);
        QCOMPARE(digits(loaded.annotations.truth), "2111224333");
        QVERIFY(loaded.warnings.join("").contains("do not match"));
    }

    void labelsMayLeaveOutInvalidPoints() {
        QCOMPARE(digits(loadToseg({{1, 2, 4}, {}, 5, {0, 3}}).annotations.truth), "01204");
        QCOMPARE(digits(loadToseg({{1, 1, 2, 1, 4}, {}, 5, {0, 3}}).annotations.truth), "01204");
    }

    void aWrongLengthOrBrokenJsonIsReportedAndTheCloudOpens() {
        const LoadedAnnotations loaded = loadToseg({{1, 2, 4}, {}, 7, {0}});
        QCOMPARE(digits(loaded.annotations.truth), "0000000");
        QCOMPARE(loaded.problem->cause(), "The file has 3 labels, but the cloud has 7 points.");

        const FrameRef frame = onlyFrame(writeToseg(at(), storedByNo()));
        for (const char* json :
             {"[{\"segments\":[", "[]", "7", R"([{"segments":[3]}])", R"([{"segments":[{"no":1}]}])"}) {
            writeFile(tosegSegmentsPath(filesOf(frame).labels), json);
            QCOMPARE(reload(frame).problem->path(), tosegSegmentsPath(filesOf(frame).labels));
            QVERIFY(!reload(frame).annotations.hasTruth());
        }
    }

    void semanticKittiHasTruthAndScannerPoses() {
        const QString cloud = writeKitti(at("sequences/00"), "000001", {40, 60 | 7U << 16U, 48, 72});
        writeKitti(at("sequences/01"), "000002", {40});
        writeFile(at("poses/00.txt"), "1");
        writeFile(at("sequences/00/voxels/000001.bin"), "1");
        writeFile(at("sequences/00/poses.txt"), "1 0 0 0 0 1 0 0 0 0 1 0\n1 0 0 0 0 1 0 0 0 0 1 5\n");
        writeFile(at("sequences/00/calib.txt"), "Tr: 0 -1 0 0 0 0 -1 0 1 0 0 0\n");
        QCOMPARE(listed(at(), &FrameRef::subset), (QStringList{"00", "01"}));
        QCOMPARE(listed(at("sequences/00")), QStringList{"velodyne/000001.bin"});
        const FrameRef frame = onlyFrame(cloud);
        QCOMPARE(digits(reload(frame).annotations.truth), "1150");
        QCOMPARE(vehicleToWorld(frame, loadFrame(frame))->apply({}), (Vec3d{5, 0, 0}));
        writeFile(at("sequences/00/calib.txt"), "P0: 7 0 6 0 0 7 1 0 0 0 1 0\n");
        QVERIFY(length(vehicleToWorld(frame, loadFrame(frame))->apply({}) - Vec3d{5, 0, 0}) < 1e-9);
        QVERIFY(reload(openDataset(at()).frames[1]).problem->cause().contains("1 labels"));
    }

    void aLabelFieldIsReadThroughAScheme() {
        const auto read = [&](const std::vector<int>& labels, const LabelScheme& scheme = LabelScheme::Automatic) {
            writeFile(at("a.pcd"), cloudText(labels.size(), {}, labels));
            const FrameRef frame = onlyFrame(at("a.pcd"));
            return digits(loadAnnotations(frame, loadFrame(frame), scheme).annotations.truth);
        };
        QCOMPARE(read({0, 1, -1, -128}), "1240");
        QCOMPARE(read({0, 1, -128}), "150");
        QCOMPARE(read({0, 1, -128}, LabelScheme(builtIn(BuiltIn::RoadIsOne))), "510");
        QCOMPARE(read({0, 1, 3, 4}), "0134");
        QCOMPARE(read({40, 10, 104}), "154");
        QCOMPARE(read({0, 0}), "00");
        QCOMPARE(read({7, 8, 9}), "000");
        QCOMPARE(read({0, 1, -1}, LabelScheme::None), "000");
    }

    void versionOneOfOurLabelFileIsPinned() {
        const QByteArray file = R"({"format":"logos-labels","version":1,"points":4,"has_truth":true,"notes":{)"
                                R"("status":"flagged","hints":[{"row":2,"kind":"not-road"}],"confirmed":[1,3],)"
                                R"("truth_from_logos":true}})"
                                "\n1350";
        writeFile(at("a.pcd"), cloudText(4));
        const FrameRef frame = onlyFrame(at("a.pcd"));
        writeFile(at("a.pcd.logos-labels"), file);
        const FrameNotes notes{Status::Flagged, {{2, HintKind::NotRoad}}, {1, 3}, true};
        QCOMPARE(reload(frame).annotations, (Annotations{truthOf("1350"), notes}));
        QCOMPARE(peekNotes(frame), notes);
        QVERIFY(!loadOriginal(frame, loadFrame(frame)).annotations.hasTruth());

        writeFile(frame.ownPath, QByteArray(file).replace("\"version\":1", "\"version\":3"));
        QVERIFY(reload(frame).problem->cause().contains("newer release"));
        for (const QByteArray& bad : {file.chopped(1), file.chopped(4), file.left(30), file.chopped(1) + '6',
                                      QByteArray(file).replace("\"row\":2", "\"row\":4")}) {
            writeFile(frame.ownPath, bad);
            QVERIFY(reload(frame).problem && !reload(frame).annotations.hasTruth());
        }
    }

    void predictionsAreMatchedByNameAndFolder() {
        writeToseg(at(), storedByNo(), 1);
        writeToseg(at(), storedByNo(), 2);
        writeToseg(at(), storedByNo(), 1, "hard");
        const std::vector<QString> files{
            at("results/easy/seg-scan-1-1.pcd"), {}, at("results/hard/raw-scan-1-1.label")};
        writeFile(files[0], "1");
        writeFile(files[2], "1");
        const Dataset dataset = openDataset(at());
        QCOMPARE(matchPredictions(dataset, at("results")), files);
        QCOMPARE(matchPredictions(dataset, files[2]), (std::vector<QString>{{}, {}, files[2]}));
        QCOMPARE(matchPredictions(dataset, at("Roads-gt"))[1], filesOf(dataset.frames[1]).labels);
        QCOMPARE(matchPredictions(openDataset(dataset.frames[2].path), at("results")), std::vector{files[2]});
        QVERIFY_THROWS_EXCEPTION(FileError, matchPredictions(dataset, at("Roads")));
    }

    void predictionsLoadFromEveryKindOfFile() {
        const FrameRef ref = onlyFrame(writeToseg(at(), {{1, 2, 3}, {{1, 1, 1}, {2, 3, 1}, {3, 4, 1}}, 4, {3}}));
        const Frame frame = loadFrame(ref);
        const std::vector expected{Prediction::Road, Prediction::Positive, Prediction::Negative, Prediction::None};
        const auto load = [&](const QString& name, const QByteArray& bytes) {
            writeFile(at(name), bytes);
            return loadPrediction(at(name), frame);
        };
        QCOMPARE(loadPrediction(filesOf(ref).labels, frame).predictions, expected);
        QCOMPARE(load("a.label", encodeKittiLabels(std::vector<std::uint32_t>{40, 72, 104, 40})).predictions, expected);
        QCOMPARE(loadPrediction(at("a.label"), frame, LabelScheme(builtIn(BuiltIn::Rellis))).predictions, expected);
        const QStringList colours{"1 0 0 9895690", "2 0 0 15539489", "3 0 0 4281758463", "0 0 0 9895690"};
        QVERIFY_THROWS_EXCEPTION(FileError, load("a.pcd", pcdText("x y z rgb", "F F F U", colours)));
        QCOMPARE(
            load("a.pcd", pcdText("x y z rgb", "F F F U", colours).replace("4281758463", "4282675967")).predictions,
            expected);
        const Segmentation ours =
            load("a.pcd", pcdText("logos_label logos_distance", "I F", {"0 0", "1 0.5", "-1 -0.25", "-128 nan"}));
        QCOMPARE(ours.predictionsAt(1), expected);
        QCOMPARE(ours.distance[2], -0.25F);
        QVERIFY_THROWS_EXCEPTION(FileError, load("a.pcd", cloudText(2, {}, {0, 1})));
        QVERIFY_THROWS_EXCEPTION(FileError, load("a.pcd", cloudText(4)));
    }

    void theSharedDatasetsLoadWithoutComplaint() {
        if (realDataPath("toseg-sim").isEmpty()) {
            QSKIP("no real scans");
        }
        for (const auto& [name, count] : {std::pair("toseg-sim", 40U), std::pair("semantickitti", 12U)}) {
            const Dataset dataset = openDataset(realDataPath(name));
            QCOMPARE(dataset.frames.size(), count);
            for (const FrameRef& frame : dataset.frames) {
                const LoadedAnnotations loaded = reload(frame);
                QVERIFY(loaded.annotations.hasTruth() && !loaded.problem && loaded.warnings.isEmpty());
                QVERIFY(!frame.source->isInPaper(frame));
            }
        }
    }
};

QTEST_GUILESS_MAIN(DatasetTest)
#include "dataset_test.moc"
