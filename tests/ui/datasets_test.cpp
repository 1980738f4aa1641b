#include "core/io/kitti/kitti_label.h"
#include "tests/core/recording/recorder.h"
#include "tests/support/street.h"
#include "tests/ui/driver.h"
#include "ui/panels/short_names.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>
#include <QTreeView>

#include <numbers>

using namespace logos;
using namespace logos::batch;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::test;
using namespace logos::ui;

/// The window with other people's datasets, and what it says and remembers of each.
class DatasetsTest : public QObject {
    Q_OBJECT

    static constexpr Vec3d kCarRoof{8.1, 5.4, -0.2};

    const Yard m_yard;
    const Street m_street;

    /// The yard on two topics, for two seconds at 1 m a scan. The second scanner hangs upside down, 2 m up.
    QString recordYard(const Driver& driver) const {
        const auto recorder = Recorder::create(driver.path("yard.mcap"), {.compression = "lz4"});
        recorder->transforms(0, {{"base_link", "under", {0, 0, 2}, 0, std::numbers::pi}}, "/tf_static");
        std::vector<Vec3f> hanging;
        hanging.reserve(m_yard.points.size());
        for (const Vec3f point : m_yard.points) {
            hanging.push_back({-point.x, point.y, 2 - point.z});
        }
        for (int scan = 0; scan <= 20; ++scan) {
            recorder->transforms(scan * 0.1, {{"odom", "base_link", {static_cast<double>(scan), 0, 0}}});
            recorder->scan(scan * 0.1, drivePoints(scan), "/front");
            recorder->scan(scan * 0.1, hanging, "/under", "under");
        }
        return driver.path("yard.mcap");
    }

    static void expectScanChooser(Driver& driver, int topic, double metres = 0) {
        driver.expectDialog([=](QWidget& dialog) {
            QCOMPARE(dialog.findChild<QListWidget*>("scans-topic")->count(), 2);
            dialog.findChild<QListWidget*>("scans-topic")->setCurrentRow(topic);
            dialog.findChild<QDoubleSpinBox*>("scans-metres")->setValue(metres);
            dialog.findChild<QAbstractButton*>("scans-open")->click();
        });
    }

private slots:
    void aRecordingIsChosenScrubbedEditedAndRecovered() {
        Driver driver;
        const QString path = recordYard(driver);
        const QByteArray recorded = readFile(path);
        driver.expectFileDialog(path);
        expectScanChooser(driver, 1);
        driver.command("open");
        QTRY_VERIFY_WITH_TIMEOUT(driver.shown().frame, 60'000);
        driver.settle();
        QCOMPARE(driver.shown().ref.name, "under-000000");
        QCOMPARE(driver.noticeText(), "");

        auto& timeline = driver.find<QSlider>("timeline");
        const QPointF middle = QRectF(timeline.rect()).center();
        driver.drag(timeline, {{timeline.width() - 2.0, middle.y()}, middle + QPointF(100, 0), middle});
        driver.settle();
        QCOMPARE(driver.shown().index, 10U);
        driver.press("Right");
        QCOMPARE(timeline.value(), 11);
        QCOMPARE(driver.find<QLabel>("timeline-clock").text(), "0:01.1 / 0:02.0");

        expectScanChooser(driver, 1, 4.5);
        driver.command("choose-scans");
        driver.settle();
        QCOMPARE(timeline.maximum(), 4);
        QCOMPARE(driver.shown().ref.name, "under-000010");
        driver.press("W");
        driver.clickAt(Yard::kStone);
        const std::vector<Truth> edited = driver.truth();
        QCOMPARE(edited[m_yard.stone().front()], Truth::Positive);

        driver.restart();
        driver.expectQuestion("restore", "under-000010");
        driver.studio().resume({});
        driver.settle();
        QVERIFY(driver.shown().index == 2 && driver.truth() == edited);
        driver.press("Ctrl+S");

        writeFile(driver.path("poses.tum"), "1700000000 0 0 0 0 0 0 1\n1700000002 200 0 0 0 0 0 1\n");
        driver.expectFileDialog(driver.path("poses.tum"));
        driver.command("poses-file");
        driver.settle();
        QCOMPARE(driver.document().editor.dataset().frames.size(), 21U);
        QVERIFY(driver.shown().index == 10 && driver.truth() == edited);
        QCOMPARE(readFile(path), recorded);

        driver.openYard(m_yard);
        QVERIFY(!driver.find("timeline").isVisible());
    }

    void aCarIsPreviewedPaintedWithAClassAndExported() {
        Driver driver;
        m_street.writeKitti(driver.path("00"), kKittiIds);
        driver.open(driver.path("00"));
        driver.command("colour-class");
        driver.lookDown(kCarRoof, 12);
        QVERIFY(driver.count(QColor(0x6496f5), kCarRoof) > 0);
        driver.mouse(QTest::MouseMove, driver.view(), driver.pixelOf(kCarRoof));
        QVERIFY(driver.find<QLabel>("hover").text().contains("Truth: car"));

        driver.choose("ink", driver.find<QComboBox>("ink").findText("truck"));
        driver.press("W");
        driver.clickAt(kCarRoof);
        QVERIFY(driver.noticeText().contains("Preview") && !driver.window().isWindowModified());
        driver.press("Return");
        driver.expectDialog([&](QWidget& dialog) {
            driver.find<QLineEdit>("export-folder").setText(driver.path("out"));
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        driver.press("Ctrl+E");
        Input exported(driver.path("out/labels/000000.label"));
        const std::vector<std::uint32_t> ids = readKittiLabels(exported);
        std::map<Street::Part, int> trucks;
        for (std::size_t row = 0; row < ids.size(); ++row) {
            trucks[m_street.parts[row]] += ids[row] == 18 ? 1 : 0;
        }
        QCOMPARE(trucks[Street::Part::Car], std::ranges::count(m_street.parts, Street::Part::Car));
        QVERIFY(trucks[Street::Part::Road] + trucks[Street::Part::Wall] == 0 && trucks[Street::Part::Pavement] < 10);
    }

    void aSuspectHasItsClassBesideIt() {
        Driver driver;
        Street street;
        for (std::size_t row = 0; row < street.parts.size(); ++row) {
            const bool isPatch = std::hypot(street.values[4 * row] - 6, street.values[4 * row + 1]) < 0.5F;
            street.parts[row] = isPatch ? Street::Part::Car : street.parts[row];
        }
        street.writeKitti(driver.path("00"), kKittiIds);
        driver.open(driver.path("00"));
        driver.press("Tab");
        QVERIFY(driver.find<QLabel>("suspect-question").text().contains("Truth: car (Obstacle"));
    }

    void labelsForOtherPointsAreUsedOnlyWhenAsked() {
        Driver driver;
        writeFile(driver.path("a.bin"), m_street.bin());
        driver.open(driver.path("a.bin"));
        driver.press("Ctrl+L");
        driver.press("Ctrl+S");
        writeFile(driver.path("a.bin"), Street(0.5F).bin());
        driver.open(driver.path("a.bin"));
        QVERIFY(!driver.shown().annotations->hasTruth() && driver.noticeText().contains("other points"));
        driver.click("notice-choice");
        QVERIFY(driver.shown().annotations->hasTruth());
    }

    void theListLabelsNothingInARecordingThatWasReplaced_data() {
        QTest::addColumn<bool>("isBeforeJ");
        QTest::newRow("before J") << true;
        QTest::newRow("between J and L") << false;
    }

    void theListLabelsNothingInARecordingThatWasReplaced() {
        QFETCH(bool, isBeforeJ);
        Driver driver;
        const auto record = [&](std::ptrdiff_t shift) {
            const auto recorder = Recorder::create(driver.path("yard.mcap"), {});
            for (int scan = 0; scan < 5; ++scan) {
                std::vector<Vec3f> points = m_yard.points;
                std::ranges::for_each(points, [&](Vec3f& point) { point.x -= static_cast<float>(scan); });
                std::ranges::rotate(points, points.begin() + shift);
                recorder->transforms(scan * 0.1, {{"odom", "base_link", {static_cast<double>(scan), 0, 0}}});
                recorder->scan(scan * 0.1, points, "/front");
            }
        };
        record(0);
        driver.open(driver.path("yard.mcap"));
        driver.command("find-objects");
        QVERIFY(driver.document().driveWalk.count(DriveList::Objects) > 0);
        for (const bool isJ : {true, false}) {
            if (isJ == isBeforeJ) {
                record(5000);
            }
            driver.press(isJ ? "J" : "L");
        }
        QVERIFY(driver.document().editor.workspace().modifiedFrames().empty());
        QVERIFY2(driver.noticeText().contains("yard.mcap") && driver.noticeText().contains("changed"),
                 qPrintable(driver.noticeText()));
    }

    void carryRefusesWhenTheOriginalCannotBeRead() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        writeFile(root + "/Yard-logos/level/yard-1-gt-0.pcd.original", "broken");
        driver.press("C");
        QVERIFY(!driver.document().proposal.isPending() && driver.noticeText().contains("yard-1-gt-0.pcd"));
    }

    void scoresFromOtherSettingsAreMarked() {
        Driver driver;
        driver.openYard(m_yard);
        const auto cell = [&](int row, int role) {
            return driver.find<QTreeView>("frame-list").model()->index(row, 2).data(role).toString();
        };
        QCOMPARE(cell(1, Qt::DisplayRole), "0.997");
        driver.choose("method", 1);
        QVERIFY(!cell(0, Qt::DisplayRole).startsWith('(') && cell(1, Qt::DisplayRole) == "(0.997)");
        QVERIFY(cell(1, Qt::ToolTipRole).contains("logos-robust"));
        driver.press("F5");
        QVERIFY(!cell(1, Qt::DisplayRole).startsWith('('));
    }

    void tunedValuesAreRememberedForTheirDataset() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        driver.document().parameters.edit([](Parameters& edited) { edited.epsD = 0.08; });
        writeFile(driver.path("other.bin"), m_street.bin());
        driver.open(driver.path("other.bin"));
        QCOMPARE(driver.document().parameters->epsD, 0.05);
        driver.document().parameters.edit([](Parameters& edited) { edited.epsD = 0.03; });
        driver.restart();
        driver.open(root);
        QCOMPARE(driver.shown().recipe.parameters.epsD, 0.08);
        driver.open(driver.path("other.bin"));
        QCOMPARE(driver.document().parameters->epsD, 0.03);
    }

    void aChosenSchemeIsRememberedForItsDataset() {
        Driver driver;
        m_street.writeKitti(driver.path("00"), kKittiIds);
        writeFile(driver.path("mine.toml"), R"(name = "Mine"
others = "unsigned"
classes = [{ id = 40, name = "tarmac", role = "road" }])");
        const auto schemeAfterRestart = [&] {
            driver.restart();
            driver.open(driver.path("00"));
            return driver.document().loadOptions->scheme;
        };
        driver.open(driver.path("00"));
        driver.expectFileDialog(driver.path("mine.toml"));
        driver.command("scheme-file");
        QVERIFY(schemeAfterRestart().named());
        QCOMPARE(driver.shown().classes->scheme->name, "Mine");

        QVERIFY(QFile::remove(driver.path("mine.toml")));
        QVERIFY(schemeAfterRestart() == dataset::LabelScheme::Automatic && driver.noticeText().contains("mine.toml"));
        driver.command("scheme-none");
        QVERIFY(schemeAfterRestart() == dataset::LabelScheme::None);
        driver.command("scheme-auto");
        QVERIFY(schemeAfterRestart() == dataset::LabelScheme::Automatic);
    }

    void valuesThatDidNoBetterOnHeldOutFramesAreNotOffered() {
        Driver driver;
        driver.openYard(m_yard);
        driver.command("show-tuning");
        Tuning tuning;
        tuning.tuned.frames = tuning.heldOut.frames = {0};
        tuning.tuned.before.add(Truth::Positive, Prediction::Positive);
        tuning.tuned.after = tuning.heldOut.before = tuning.heldOut.after = tuning.tuned.before;
        const auto isRefused = [&] {
            driver.document().tuner.lastTuning.set(std::make_shared<Tuning>(tuning));
            return driver.find<QLabel>("tuning-text").text().startsWith("Keep your values") &&
                   driver.find("apply-tuning").isHidden();
        };
        QVERIFY(isRefused());
        tuning.heldOut.after.add(Truth::Road, Prediction::Positive);
        QVERIFY(isRefused());
    }

    void adviceTurnsOneFileAndCanBeTakenBack() {
        Driver driver;
        std::vector<Vec3f> lying = m_yard.points;
        for (Vec3f& point : lying) {
            point = {point.x, point.z, -point.y};
        }
        writePoints(driver.path("mixed/1.pcd"), lying);
        m_yard.writeCloud(driver.path("mixed/2_offroad.pcd"));
        driver.open(driver.path("mixed"));
        driver.click("notice-choice");
        QVERIFY(driver.shown().frame->cloud.points == m_yard.points && driver.find("preset-cause").isHidden());
        driver.press("Right");
        QVERIFY(driver.shown().frame->cloud.points == m_yard.points && driver.noticeText().isEmpty());
        QVERIFY(driver.find("preset-cause").isVisible() &&
                driver.find<QLabel>("preset-cause").text().contains("2_offroad.pcd"));
        driver.press("Left");
        driver.click("notice-choice");
        QVERIFY(driver.shown().frame->cloud.points == lying);
    }

    void theWindowFitsAFullHdScreenAtScaleTwo() {
        const QSize screen(960, 500);
        Driver driver(screen);
        m_street.writeKitti(driver.path("00"), kKittiIds);
        driver.open(driver.path("00"));
        driver.lookDown(kCarRoof, 12);
        driver.mouse(QTest::MouseMove, driver.view(), driver.pixelOf(kCarRoof));
        for (const char* command : {"show-profile", "show-suspects", "show-obstacles", "show-tuning", "language-de"}) {
            driver.command(command);
            QCOMPARE(driver.window().size(), screen);
            QVERIFY2(driver.find("parameters-dock").geometry().right() < screen.width(), command);
        }
    }

    void shortNamesTellFramesApart() {
        QCOMPARE(shortNames({"00/000000", "01/000000", "01/000001"}),
                 (QStringList{"00/…0000", "01/…0000", "01/…0001"}));
        QCOMPARE(shortNames({"raw-livox-2-100_final", "raw-livox-3-100_final"}), (QStringList{"…2-…", "…3-…"}));
        QCOMPARE(shortNames({"1532402927647951", "1532402927747951"}), (QStringList{"…647951", "…747951"}));
    }
};

int main(int argc, char** argv) {
    return runTests<DatasetsTest>(argc, argv);
}

#include "datasets_test.moc"
