#include "core/dataset/load.h"
#include "core/io/scheme_file.h"
#include "tests/core/dataset/fixture.h"
#include "tests/support/paths.h"
#include "tests/support/street.h"

#include <QTemporaryDir>
#include <QTest>

using namespace logos;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::store;
using namespace logos::test;

/// What other datasets' numbers and files are taken for.
class SchemeTest : public QObject {
    Q_OBJECT

    QString at(const QString& name = {}) const { return m_folder->filePath(name); }

    LoadedAnnotations load(const QString& name, const LabelScheme& scheme = {}) const {
        const FrameRef frame = onlyFrame(at(name));
        return loadAnnotations(frame, loadFrame(frame), scheme);
    }

    /// The truth of the road, the pavement, the car and the wall.
    QString partsOf(const LoadedAnnotations& loaded) const {
        std::vector<Truth> truth;
        for (const Street::Part part :
             {Street::Part::Road, Street::Part::Pavement, Street::Part::Car, Street::Part::Wall}) {
            truth.push_back(loaded.annotations.truth[m_street.firstRowOf(part)]);
        }
        return digits(truth);
    }

    static QString refusalOf(const QByteArray& toml) {
        try {
            Input input("mine.toml", toml);
            readScheme(input);
            return {};
        } catch (const FileError& error) {
            return error.message();
        }
    }

    const Street m_street;
    std::unique_ptr<QTemporaryDir> m_folder;

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void everyBuiltInSchemeWritesIdsThatItsToolsKnow() {
        for (const Choice<LabelScheme>& choice : schemeChoices().subspan(1, 7)) {
            const Scheme& scheme = *choice.value.named();
            for (std::size_t truth = 0; truth < kTruthCount; ++truth) {
                const SchemeClass* written = scheme.find(scheme.written.at(truth));
                QVERIFY(written != nullptr && written->isPaintable);
                QCOMPARE(written->role == Truth::Road, truth == static_cast<std::size_t>(Truth::Road));
                QCOMPARE(written->role == Truth::Unlabelled, truth == 0);
            }
        }
    }

    void aUsersSchemeAppliesToLabelFiles() {
        m_street.writeKitti(at("00"), {2, 3, 900 | 5U << 16U, 77});
        writeFile(at("mine.toml"),
                  "instances = true\nothers = 'unsigned'\n[[classes]]\nid = 2\nname = 'Straße'\nrole = 'road'\n"
                  "[[classes]]\nid = 3\nname = 'kerb'\nrole = 'not-scored'\n"
                  "[[classes]]\nid = 900\nname = 'rock'\ncolour = '#ff8000'\nrole = 'positive'\n");
        const LoadedAnnotations loaded = load("00", readSchemeFile(at("mine.toml")));
        QCOMPARE(partsOf(loaded), "1025");
        QVERIFY(!loaded.problem && loaded.warnings.isEmpty());
        const Scheme& scheme = *loaded.classes->scheme;
        QVERIFY(scheme.name == "mine" && scheme.find(2)->name == "Straße" && scheme.find(900)->colour == 0xFF8000U);
        QCOMPARE(scheme.written, (std::array<ClassId, kTruthCount>{3, 2, 900, 900, 900, 900}));
        QCOMPARE(partsOf(load("00", LabelScheme::None)), "0000");
    }

    void aBadSchemeIsRefusedWithItsLine() {
        const QByteArray road = "classes = [\n{id = 1, name = 'a', role = 'road'},\n";
        QCOMPARE(refusalOf(road + ']'), "");
        QCOMPARE(refusalOf(road + "{id = 1, name = 'b', role = 'road'}]"),
                 "mine.toml: Line 3: Two classes have the id 1.");
        QVERIFY(refusalOf(road + "{id = 2, name = 'b', role = 'tree'}]").contains("Line 3: role must be one of: road"));
        QVERIFY(refusalOf(road + "{id = 2, name = 'b', role = 'road', colour = 'red'}]").contains("#ff8000"));
        QVERIFY(refusalOf(road + "{id = 2.5, name = 'b', role = 'road'}]").contains("whole number"));
        QVERIFY(refusalOf(road + "{id = 2, role = 'road'}]").contains("needs an id, a name and a role"));
        QVERIFY(refusalOf(road + "{id = 2, name = 'Stra\xDF' , role = 'road'}]").contains("UTF-8"));
        QVERIFY(refusalOf(road + "]\n[write]\nroad = 9").contains("Line 5: No class has the id 9."));
        QVERIFY(refusalOf("format_version = 2\n" + road + ']').contains("newer release"));
        QVERIFY(refusalOf("classes = []").contains("no class with the role"));
    }

    void semanticPossIsKnownByItsIds() {
        m_street.writeKitti(at("00"), {22, 22, 7, 15});
        const LoadedAnnotations loaded = load("00");
        QCOMPARE(partsOf(loaded), "1155");
        QVERIFY(loaded.warnings.join(' ').contains("semanticposs"));
    }

    void rellisIsReadInItsOwnLayout() {
        m_street.writeKitti(at("00000"), {23, 3, 8, 12}, "os1_cloud_node_kitti_bin",
                            "os1_cloud_node_semantickitti_label_id");
        writeFile(at("00000/os1_cloud_node_color_ply/000000.ply"), "ply");
        QCOMPARE(openDataset(at()).frames.size(), 1);
        const LoadedAnnotations loaded = load({});
        QCOMPARE(partsOf(loaded), "1055");
        QVERIFY(loaded.warnings.isEmpty() && loaded.classes->scheme->name == "RELLIS-3D");
    }

    void theRealRellisFrameHasItsTrack() {
        if (realDataPath("rellis").isEmpty()) {
            QSKIP("no real scans");
        }
        const LoadedAnnotations loaded = reload(onlyFrame(realDataPath("rellis")));
        QVERIFY(!loaded.problem && loaded.warnings.isEmpty());
        QVERIFY(std::ranges::count(loaded.annotations.truth, Truth::Road) > 20'000);
    }

    void labelsWithNoRoadAreRefusedUnlessTheSchemeIsNamed() {
        const QString file = m_street.writeKitti(at("00"), {300, 301, 302, 303});
        const LoadedAnnotations guessed = load("00");
        QVERIFY(guessed.problem && guessed.problem->path() == file && !guessed.annotations.hasTruth());
        const LoadedAnnotations named = load("00", LabelScheme(builtIn(BuiltIn::SemanticKitti)));
        QVERIFY(!named.problem && named.warnings.join(' ').contains("contradict"));
    }

    void aRoadOnTheWallsIsRefused() {
        writeFile(at("a.csv"), m_street.csv(3, "label", {1, 0, 0, 0}));
        QVERIFY(load("a.csv").problem->cause().contains("stand on walls"));
        const LoadedAnnotations named = load("a.csv", LabelScheme(builtIn(BuiltIn::RoadIsOne)));
        QVERIFY(partsOf(named) == "1555" && named.warnings.isEmpty());
    }

    void aSchemeForGroundFiltersLeavesADatasetsIdsAlone() {
        m_street.writeKitti(at("00"), kKittiIds);
        QCOMPARE(partsOf(load("00", LabelScheme(builtIn(BuiltIn::RoadIsOne)))), "1555");
        m_street.writeKitti(at("00"), {1, 0, 0, 0});
        QCOMPARE(partsOf(load("00", LabelScheme(builtIn(BuiltIn::RoadIsOne)))), "1555");
    }

    void cloudComparesFieldIsTruth() {
        writeFile(at("a.csv"), m_street.csv(3, "scalar_Label", {0, 1, 1, 1}));
        QCOMPARE(partsOf(load("a.csv")), "1555");
    }

    void tracksAndLabelsBesideTheScansAreNoFramesAndAreMentioned() {
        writeFile(at("scan.txt"), "1 2 3 0 0 0 0 1\n1 2 4 0 0 0 0 1\n");
        writeFile(at("run.txt"), "1.0 0 0 0 0 0 0 1\n1.1 1 0 0 0 0 0.6 0.8\n");
        writeFile(at("odom.txt"), "1 0 0 0 0 1 0 0 0 0 1 0\n1 0 0 2 0 1 0 0 0 0 1 0\n");
        writeFile(at("fix.csv"), "time,latitude,longitude,altitude\n1,48.1,9.2,300\n");
        writeFile(at("oxts/data/0000000000.txt"), QByteArray("48.5 ").repeated(30) + '\n');
        writeFile(at("lidarseg/v1.0-mini/0a_lidarseg.bin"), QByteArray(800, 24));
        const Dataset dataset = openDataset(at());
        QVERIFY(dataset.frames.size() == 1 && dataset.frames[0].name == "scan");
        QStringList warnings;
        loadFrame(dataset.frames[0], {}, &warnings);
        QVERIFY(warnings.at(0).contains("0a_lidarseg.bin: These labels are not read") &&
                warnings.at(1).endsWith("this one: 4."));
    }
};

QTEST_GUILESS_MAIN(SchemeTest)
#include "scheme_test.moc"
