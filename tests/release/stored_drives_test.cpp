#include "core/segment/model/model.h"
#include "core/store/viewpoints.h"
#include "tests/core/store/session.h"
#include "tests/release/released_files.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace logos;
using namespace logos::annotate;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::store;
using namespace logos::test;

/// What users stored with release fb8aae0, the first with drives and recordings, opens whole.
class StoredDrivesTest : public QObject {
    Q_OBJECT

    QString at(const QString& name) const { return m_files->at(name); }

    static QList<ClassId> chosenAt(const Annotations& annotations, Row first, Row last) {
        QList<ClassId> ids;
        for (Row row = first; row <= last; ++row) {
            ids.append(annotations.chosenAt(row));
        }
        return ids;
    }

    std::vector<store::Viewpoint> viewpointsOf(const QString& name) const {
        QStringList problems;
        const std::vector<store::Viewpoint> all = Viewpoints(openDataset(at(name)), at("state")).list(problems);
        return problems.isEmpty() ? all : std::vector<store::Viewpoint>();
    }

    std::optional<ReleasedFiles> m_files;

private slots:
    void init() { m_files.emplace("fb8aae0", "/tmp/logos-v2"); }

    void aLabelFileKeepsItsClassesAndNotes() {
        const LoadedAnnotations loaded = reload(openDataset(at("kitti")).frames.at(0));
        QVERIFY(!loaded.problem && loaded.warnings.isEmpty());
        QCOMPARE(digits(loaded.annotations.truth), m_files->truth("kitti-saved"));
        QCOMPARE(chosenAt(loaded.annotations, 19, 24), (QList{kNoClass, 10, 10, 10, 10, kNoClass}));
        QVERIFY(loaded.annotations.notes ==
                FrameNotes({Status::Done, {{30, HintKind::Road}, {31, HintKind::NotRoad}}, {40, 41}, true}));
    }

    void aLabelFileTellsItsEditsFromTheDatasetsLabels() {
        const QString labels = at("kitti/00/labels/000000.label");
        QByteArray bytes = readFile(labels);
        QString expected = m_files->truth("kitti-saved");
        for (const qsizetype row : {0, 10}) { // Only the second was edited.
            bytes[4 * row] = 103;
        }
        writeFile(labels, bytes);
        QCOMPARE(digits(reload(openDataset(at("kitti")).frames.at(0)).annotations.truth), expected.replace(0, 1, '3'));
    }

    void aLabelFileKnowsItsPoints() {
        const QString scan = at("kitti/00/velodyne/000000.bin");
        writeFile(scan, readFile(scan).mid(16) + readFile(scan).left(16));
        QVERIFY(reload(onlyFrame(scan)).problem);
    }

    void aSavedTosegFrameOpensAndReverts() {
        Session session(at("toseg"), at("state"));
        QCOMPARE(session.truth(), m_files->truth("toseg"));
        QVERIFY(session.annotations(0)->notes.status == Status::Done);
        session.revert();
        session.save(0);
        QCOMPARE(readFile(at("toseg/Simulated-Road-gt/town/town-gt-1.pcd")),
                 readFile(sourcePath("tests/release/fb8aae0/stored/toseg/Simulated-Road-logos/town/"
                                     "town-gt-1.pcd.original")));
    }

    void aSchemeFileReadsTheLabelsPaintedWithIt() {
        const LabelScheme scheme = readSchemeFile(at("quarry/quarry.toml"));
        const Scheme& quarry = *scheme.named();
        QVERIFY(quarry.name == "Quarry" && quarry.hasInstances && quarry.others == Truth::Obstacle);
        QVERIFY(quarry.classes.size() == 7 && quarry.find(5)->colour == 0xFF8000U && !quarry.find(4)->isPaintable);
        QCOMPARE(quarry.written.at(static_cast<std::size_t>(Truth::Positive)), 5);
        const FrameRef frame = onlyFrame(at("quarry/scan.csv"));
        const Annotations loaded = loadAnnotations(frame, loadFrame(frame), scheme).annotations;
        QCOMPARE(digits(loaded.truth), m_files->truth("quarry"));
        QCOMPARE(chosenAt(loaded, 5, 8), (QList{6, 6, 6, kNoClass}));
    }

    void aRecordingFindsItsLabels() {
        const Dataset dataset = openDataset(at("drive/drive.mcap"));
        QVERIFY(dataset.frames.size() == 3 && dataset.frames.front().remarks.isEmpty());
        QCOMPARE(dataset.frames[1].relativePath, "drive/roof_points-000001");
        const Annotations loaded = reload(dataset.frames[1]).annotations;
        QCOMPARE(digits(loaded.truth), m_files->truth("drive-saved"));
        QVERIFY(loaded.notes.status == Status::Done && !reload(dataset.frames[0]).annotations.hasTruth());
    }

    void aJournalKeepsItsClassesAndNotes() {
        m_files->leaveJournal("kitti", "kitti/00/logos-labels/000000.logos-labels");
        Session session(at("kitti"), at("state"));
        const Recoverable offer = session.recoverable().at(0);
        QVERIFY(offer.gestures == 2 && !offer.changedOnDisk && !offer.isDamaged);
        session.restore(0);
        QCOMPARE(session.truth(), m_files->truth("kitti-recovered"));
        QCOMPARE(chosenAt(*session.annotations(0), 20, 26), (QList{10, 10, 30, 30, 30, 30, kNoClass}));
        QVERIFY(session.annotations(0)->notes.status == Status::Flagged);
    }

    // Two gestures crossed three frames. The kill came when the second had reached two of the journals.
    void aGestureCutByAKillIsRecoveredInNoFrame() {
        for (const QString number : {"0", "1", "2"}) {
            m_files->leaveJournal("drive-" + number,
                                  "drive/drive.mcap.logos/topic.roof.points/00000" + number + ".logos-labels");
        }
        const QString underWay = "journals/5333cd4db8ba4424b156b952fce1009b.logos-gesture";
        QVERIFY(QFile::copy(at(underWay), at("state/" + underWay)));
        QCOMPARE(unsavedDatasets(at("state")).at(0).frames, 3U);
        Session session(at("drive/drive.mcap"), at("state"));
        const std::vector<Recoverable> offers = session.recoverable();
        QCOMPARE(offers.size(), 3U);
        for (const Recoverable& offer : offers) {
            QVERIFY(offer.gestures == 1 && offer.sharesGestures && !offer.changedOnDisk && !offer.isDamaged);
            session.restore(offer.frame);
            QCOMPARE(session.truth(offer.frame), m_files->truth("drive-recovered-" + QString::number(offer.frame)));
        }
    }

    void viewpointsKeepEveryValue() {
        const store::Viewpoint kerb = viewpointsOf("drive/drive.mcap").at(0);
        const QByteArray line =
            readFile(at("drive/drive.mcap.logos/topic.roof.points/logos-viewpoints.jsonl")).split('\n').at(1);
        QVERIFY(kerb.name == "kerb" && kerb.frame == 0 && kerb.look.size() == 32);
        QCOMPARE(QJsonObject::fromVariantMap(kerb.look), QJsonDocument::fromJson(line)["look"].toObject());

        writeFile(at("state/viewpoints/" + m_files->keyOf("quarry") + ".jsonl"),
                  readFile(at("users-viewpoints.jsonl")));
        const QVariantMap look{{"grid", false}, {"point-size", 3.0}, {"color-by", "truth"}};
        QVERIFY(viewpointsOf("quarry/scan.csv").at(0) ==
                store::Viewpoint({"rut", 0, {4, -1.5, 0.25}, -170.5, 35, 4.5, true, look}));
    }

    void aWeightsFileKeepsEveryNumber() {
        const auto trees = [](const QByteArray& text) { return text.mid(text.indexOf("\n[road]")); };
        const QByteArray released = readFile(at("weights.txt"));
        const Model model = parseModel(released.toStdString());
        QVERIFY(model.roadRounds.size() == 2 && model.obstacles.size() == 160);
        QVERIFY(trees(QByteArray::fromStdString(encodeModel(model, {}))) == trees(released));
    }
};

QTEST_GUILESS_MAIN(StoredDrivesTest)
#include "stored_drives_test.moc"
