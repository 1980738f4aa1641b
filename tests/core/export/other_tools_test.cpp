#include "core/dataset/placement_advice.h"
#include "core/export/exporter.h"
#include "core/io/kitti/kitti_label.h"
#include "core/io/pcd/pcd.h"
#include "tests/core/io/samples.h"
#include "tests/core/store/session.h"
#include "tests/support/paths.h"
#include "tests/support/street.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <set>

using namespace logos;
using namespace logos::annotate;
using namespace logos::batch;
using namespace logos::dataset;
using namespace logos::exports;
using namespace logos::io;
using namespace logos::test;

/// What we export arrives whole in a dataset's own tools, in PCL and in Open3D.
class OtherToolsTest : public QObject {
    Q_OBJECT

    QString at(const QString& name) const { return m_folder->filePath(name); }

    ExportOutcome run(const QString& opened, ExportContent content, ExportFormat format) const {
        return exportFrames(DatasetLoader(openDataset(at(opened))), {}, {content, format, at("out")});
    }

    QString native(const QString& opened) const {
        return run(opened, ExportContent::Truth, ExportFormat::Native).exported.at(0).path;
    }
    QString predicted(const QString& opened, ExportFormat format) const {
        return run(opened, ExportContent::Prediction, format).exported.at(0).path;
    }

    static std::vector<std::uint32_t> idsIn(const QString& path) {
        Input input(path);
        return readKittiLabels(input);
    }

    static QByteArray readWithPcl(const QString& path) {
        QProcess reader;
        reader.start(programPath("pcl_reader"), {path});
        reader.waitForFinished(-1);
        return reader.readAllStandardOutput();
    }

    const Street m_street;
    std::unique_ptr<QTemporaryDir> m_folder;

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void anUneditedFrameComesOutByteForByte() {
        const QString kitti = m_street.writeKitti(at("kitti/00"), {40, 4242, 10 | 7U << 16U, 72});
        QCOMPARE(native("kitti"), at("out/00/labels/000000.label"));
        QCOMPARE(readFile(native("kitti")), readFile(kitti));

        const QString rellis = m_street.writeKitti(at("rellis/00000"), {23, 3, 8, 12}, "os1_cloud_node_kitti_bin",
                                                   "os1_cloud_node_semantickitti_label_id");
        QCOMPARE(native("rellis"), QString(rellis).replace("/rellis/", "/out/"));
        QCOMPARE(readFile(native("rellis")), readFile(rellis));

        writeToseg(at("toseg"), storedByNo());
        native("toseg");
        QCOMPARE(snapshot(at("out/Roads-gt")), snapshot(at("toseg/Roads-gt")));

        writeFile(at("a.csv"), m_street.csv(3, "label", {0, 1, 1, 1}));
        QCOMPARE(readFile(native("a.csv")), readFile(at("a.csv")));
    }

    void onlyEditedPointsGetOtherIds() {
        std::vector<std::uint32_t> expected = idsIn(m_street.writeKitti(at("00"), kKittiIds));
        const Row car = m_street.firstRowOf(Street::Part::Car);
        Session session(at("00"), at("state"));
        const SourceClasses& classes = *session.saved(0)->classes;
        session.stroke({0, car}, Truth::Positive);
        session.stroke({1}, Truth::Negative);
        session.stroke({car + 1}, Truth::Road);
        session.stroke({car + 2}, Truth::Unlabelled);
        session.make(
            paintClass(*session.annotations(0), std::vector<Row>{2, car + 3}, *classes.scheme->find(10), classes));
        session.make(
            paintClass(*session.annotations(0), std::vector<Row>{car + 4}, *classes.scheme->find(18), classes));
        session.save(0);
        for (const auto& [row, id] :
             std::map<Row, std::uint32_t>{{0, 99}, {1, 99}, {2, 10}, {car + 1, 40}, {car + 2, 0}, {car + 4, 18}}) {
            expected[row] = id;
        }
        QCOMPARE(idsIn(native("00")), expected);
        QVERIFY(run("00", ExportContent::Truth, ExportFormat::Label).warnings.join(' ').contains("drops"));
    }

    void pointsThatWereNotEditedFollowTheDataset() {
        const QString labels = m_street.writeKitti(at("00"), kKittiIds);
        for (const Row row : {0, 1}) {
            Session session(at("00"), at("state"));
            session.stroke({row}, Truth::Positive);
            session.save(0);
        }
        std::vector<std::uint32_t> ids = idsIn(labels);
        ids[2] = 10 | 7U << 16U; // A colleague's correction.
        writeFile(labels, encodeKittiLabels(ids));
        QVERIFY(run("00", ExportContent::Truth, ExportFormat::Native).warnings.join(' ').contains("have changed"));
        ids[0] = ids[1] = 99;
        QCOMPARE(idsIn(native("00")), ids);

        writeFile(at("my.toml"), readFile(":/schemes/semantickitti.toml")
                                     .replace(R"(#6496f5", role = "unsigned)", R"(#6496f5", role = "road)"));
        LoadOptions options;
        options.scheme = readSchemeFile(at("my.toml"));
        exportFrames(DatasetLoader(openDataset(at("00")), options), {},
                     {.content = ExportContent::Truth,
                      .format = ExportFormat::Native,
                      .destination = at("mine"),
                      .load = options});
        const std::vector<std::uint32_t> mine = idsIn(at("mine/labels/000000.label"));
        QVERIFY(std::equal(mine.begin() + 2, mine.end(), ids.begin() + 2));
    }

    void labelsThatWereNotReadAreNotErased() {
        m_street.writeKitti(at("00"), {1001, 1002, 1003, 1004});
        Session session(at("00"), at("state"));
        session.stroke({0}, Truth::Road);
        session.save(0);
        QCOMPARE(run("00", ExportContent::Truth, ExportFormat::Native).problems.size(), 1);

        m_street.writeKitti(at("01"), kKittiIds);
        LoadOptions options;
        options.scheme = LabelScheme::None;
        exportFrames(DatasetLoader(openDataset(at("01")), options), {},
                     {.content = ExportContent::Truth,
                      .format = ExportFormat::Native,
                      .destination = at("out"),
                      .load = options});
        QVERIFY(!QFileInfo::exists(at("out/labels/000000.label")));
    }

    void aFrameWithoutLabelsTakesTheSchemeOfItsSequence() {
        m_street.writeKitti(at("00"), {22, 15, 7, 9});
        QVERIFY(QFile::copy(at("00/velodyne/000000.bin"), at("00/velodyne/000001.bin")));
        Session session(at("00"), at("state"));
        session.stroke({0}, Truth::Road, 1);
        QCOMPARE(session.saved(1)->classes->scheme, builtIn(BuiltIn::SemanticPoss));
        session.save(1);
        native("00");
        const std::vector<std::uint32_t> ids = idsIn(at("out/labels/000001.label"));
        QCOMPARE(std::set(ids.begin(), ids.end()), (std::set<std::uint32_t>{0, 22}));
    }

    void pointsWithNormalsAreNoTrajectory() {
        for (const char* name : {"a.csv", "b.csv"}) {
            writeFile(at(name),
                      "x,y,z,intensity,normal_x,normal_y,normal_z,curvature\n1,0,0,5,0,0,1,0\n2,0,0,5,0,0,1,0\n");
        }
        writeFile(at("c.bin"), m_street.bin());
        QCOMPARE(openDataset(at("")).frames.size(), 3);
    }

    void aMeshIsNotStrippedOfItsFaces() {
        writeFile(at("a.ply"),
                  "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\n"
                  "property float z\nproperty int label\nelement face 1\n"
                  "property list uchar int vertex_indices\nend_header\n0 0 0 0\n1 0 0 0\n0 1 1 1\n3 0 1 2\n");
        Session session(at("a.ply"), at("state"));
        session.stroke({1}, Truth::Obstacle);
        session.save(0);
        QCOMPARE(run("a.ply", ExportContent::Truth, ExportFormat::Native).problems.size(), 1);
    }

    void deepColoursAreReadByPcl() {
        writeFile(at("a.ply"), "ply\nformat ascii 1.0\nelement vertex 1\nproperty float x\nproperty float y\n"
                               "property float z\nproperty ushort red\nproperty ushort green\nproperty ushort blue\n"
                               "end_header\n1 2 3 65535 32768 255\n");
        const QString path = predicted("a.ply", ExportFormat::Ply);
        QCOMPARE(readWithPcl(path), "1.000 2.000 3.000 255 128 0\n");
        QCOMPARE(readTable(path).find("blue16")->value(0), 255);
    }

    void editsAreMergedIntoAFieldAndIntoToseg() {
        writeFile(at("a.pcd"), cloudText(3, {}, {0, 1, -1}));
        const QString cloud = writeToseg(at("toseg"), storedByNo());
        for (const QString& path : {at("a.pcd"), cloud}) {
            Session session(path, at("state"));
            session.stroke({0}, Truth::Negative);
            const DatasetLoader unsaved(session.dataset(), {}, {{0, {session.annotations(0)}}});
            exportFrames(unsaved, {}, {ExportContent::Truth, ExportFormat::Native, at("out")});
        }
        QCOMPARE(readFile(at("out/a.pcd")), cloudText(3, {}, {-1, 1, -1}));
        QCOMPARE(authorsRead(at("out/scan-1-gt-1.pcd")), (std::vector<std::int64_t>{3, 1, 1, 1, 2, 2, 3, 4, 4, 4}));
    }

    void aNativePredictionHoldsNothingOfTheTruth() {
        m_street.writeKitti(at("00"), kKittiIds);
        QCOMPARE(predicted("00", ExportFormat::Native), at("out/predictions/000000.label"));
        const std::vector<std::uint32_t> ids = idsIn(at("out/predictions/000000.label"));
        QCOMPARE(std::set(ids.begin(), ids.end()), (std::set<std::uint32_t>{40, 99}));
    }

    void pclReadsTextCloudsAndColours() {
        writeFile(at("a.csv"), "X,Y,Z\n1.25,-78.372,0.1\n4,5,6.001\n");
        const std::vector<float> xyz{1, 2};
        const std::vector<std::uint32_t> colours{0xFFF01020, 0xFF102030};
        const auto column = [&](const char* name) { return Column::from<float>(name, ScalarType::Float32, xyz); };
        writeFile(at("b.pcd"), encodePcd(Table{2,
                                               {column("x"), column("y"), column("z"),
                                                Column::from<std::uint32_t>("rgb", ScalarType::Float32, colours)}}));
        for (const ExportFormat format : {ExportFormat::Pcd, ExportFormat::Ply}) {
            QCOMPARE(readWithPcl(predicted("a.csv", format)), "1.250 -78.372 0.100 0 0 0\n4.000 5.000 6.001 0 0 0\n");
            QCOMPARE(readWithPcl(predicted("b.pcd", format)),
                     "1.000 1.000 1.000 240 16 32\n2.000 2.000 2.000 16 32 48\n");
        }
        const QByteArray csv = readFile(predicted("b.pcd", ExportFormat::Csv));
        QVERIFY(csv.startsWith("x,y,z,red,green,blue,logos_label") && csv.contains("\n1,1,1,240,16,32,"));
    }

    void mapCoordinatesStayDoublesWithAWarning() {
        writeFile(at("a.csv"), "x,y,z\n500000.12,4000000.34,10\n500001.12,4000000.34,10\n");
        const ExportOutcome outcome = run("a.csv", ExportContent::Prediction, ExportFormat::Pcd);
        QVERIFY(outcome.warnings.join(' ').contains("as zeros"));
        QCOMPARE(readTable(outcome.exported.at(0).path).find("y")->value(0), 4000000.34);
    }

    void aLasFileComesOutInTypesThatPclAndOpen3dTake() {
        writeFile(at("a.las"), las(2, 1, QByteArray(16, '\1')));
        const QByteArray ply = readFile(predicted("a.las", ExportFormat::Ply));
        QVERIFY(ply.contains("property float intensity") && ply.contains("property int logos_label"));
        QVERIFY(!ply.contains("property char") && !ply.contains("short"));
        const Vec3d first = Positions(readTable(at("a.las")))[0];
        QVERIFY(readWithPcl(predicted("a.las", ExportFormat::Pcd))
                    .startsWith(QString::asprintf("%.3f %.3f %.3f", first.x, first.y, first.z).toUtf8()));
    }

    void aCutOffOutputIsNotTakenForFinished() {
        writeFile(at("a.bin"), m_street.bin());
        const QString output = predicted("a.bin", ExportFormat::Pcd);
        const auto again = [&] {
            return exportFrames(DatasetLoader(openDataset(at("a.bin"))), {},
                                {.destination = at("out"), .skipsFinished = true})
                .alreadyFinished;
        };
        QCOMPARE(again(), 1);
        QVERIFY(QFile::resize(output, 8192));
        QCOMPARE(again(), 0);
    }

    void aLasFilesTwoUnitsAreAdvisedApart() {
        const auto advice = [&](quint16 id, const QByteArray& record, const Placement& current = {}) {
            writeFile(at("a.las"), withExtendedRecord(las(4, 0, QByteArray(8, '\1')), "LASF_Projection", id, record));
            const auto advised = suggestPlacement(makeFrame(readTable(at("a.las"))), current);
            return advised ? flagsOf(advised->placement) : QString();
        };
        const auto key = [](quint16 id, quint16 value) { return raw(id, quint16{0}, quint16{1}, value); };
        const QByteArray mixed = key(1, 2) + key(3076, 9001) + key(4099, 9002);
        QCOMPARE(advice(34735, mixed), "--height-scale 0.3048");
        QCOMPARE(advice(34735, mixed, {UpAxis::Z, 1, 0.3048}), "");
        QCOMPARE(advice(34735, key(1, 1) + key(3076, 9003)), "--scale 0.3048006096");
        QCOMPARE(advice(34735, key(1, 1) + key(3076, 9001)), "");
        QCOMPARE(
            advice(
                2112,
                R"(COMPD_CS["a",PROJCS["b",GEOGCS["c",UNIT["degree",0.017]],UNIT["foot",0.3048]],VERT_CS["d",UNIT["metre",1]]])"),
            "--scale 0.3048 --height-scale 1");
        QCOMPARE((Placement{UpAxis::Y, 1, 0.5}.pose().apply({1, 2, 3})), (Vec3d{1, -3, 1}));
    }
};

QTEST_GUILESS_MAIN(OtherToolsTest)
#include "other_tools_test.moc"
