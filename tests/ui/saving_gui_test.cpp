#include "core/io/file.h"
#include "core/io/toseg/toseg_labels.h"
#include "tests/ui/driver.h"

#include <QAbstractItemView>
#include <QDirIterator>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

using namespace logos;
using namespace logos::annotate;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::store;
using namespace logos::test;
using namespace logos::ui;

/// The questions and messages around saving, recovering and exporting.
class SavingGuiTest : public QObject {
    Q_OBJECT

    const Yard m_yard;
    const std::vector<Truth> m_corrected = with(m_yard.truth, m_yard.stone(), Truth::Positive);

    static void labelTheStone(Driver& driver) {
        driver.press("W");
        driver.clickAt(Yard::kStone - Vec3d{static_cast<double>(driver.shown().index), 0, 0});
    }

    static QStringList cloudsUnder(const QString& folder) {
        QStringList files;
        for (QDirIterator found(folder, {"*.pcd"}, QDir::Files, QDirIterator::Subdirectories); found.hasNext();) {
            files << found.next();
        }
        files.sort();
        return files;
    }

private slots:
    void saveAllWritesOnlyTheModifiedFramesAndRevertGoesBack() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        const QDateTime untouched = QFileInfo(Yard::labelFile(root, 2)).lastModified();
        labelTheStone(driver);
        driver.press("Right");
        labelTheStone(driver);
        const QAbstractItemModel& list = *driver.find<QAbstractItemView>("frame-list").model();
        QVERIFY(list.index(0, 1).data().toString().contains("●"));
        QVERIFY(!list.index(2, 1).data().toString().contains("●"));

        driver.press("Ctrl+Shift+S");
        QVERIFY(Yard::savedTruth(root, 0) == m_corrected && Yard::savedTruth(root, 1) == m_corrected);
        QCOMPARE(QFileInfo(Yard::labelFile(root, 2)).lastModified(), untouched);
        QVERIFY(!list.index(0, 1).data().toString().contains("●"));

        driver.restart();
        driver.open(root);
        driver.command("revert");
        driver.press("Ctrl+S");
        QVERIFY(Yard::savedTruth(root, 0) == m_yard.truth);
    }

    void closingAsks() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        labelTheStone(driver);
        driver.expectQuestion("cancel", "raw-yard-1-0");
        driver.press("Ctrl+Q");
        QVERIFY(driver.window().isVisible() && driver.truth() == m_corrected);

        driver.expectQuestion("discard");
        driver.press("Ctrl+W");
        driver.open(root);
        QVERIFY(driver.truth() == m_yard.truth);

        labelTheStone(driver);
        driver.expectQuestion("save");
        driver.open(root);
        QVERIFY(driver.truth() == m_corrected && Yard::savedTruth(root, 0) == m_corrected);
    }

    void theNextStartOffersEveryEditBack() {
        Driver driver;
        driver.openYard(m_yard);
        driver.press("Right");
        labelTheStone(driver);
        driver.press("Right");
        driver.press("F");

        driver.restart();
        driver.expectQuestion("later", "raw-yard-1-2");
        driver.studio().resume({});
        driver.settle();
        driver.restart();
        driver.expectQuestion("restore", "raw-yard-1-1");
        driver.studio().resume({});
        driver.settle();
        QCOMPARE(driver.shown().index, 1U);
        QVERIFY(driver.truth() == m_corrected);
        QCOMPARE(driver.document().summaries.records()[2].status, Status::Flagged);
        driver.press("Ctrl+Z");
        QVERIFY(driver.truth() == m_yard.truth);
    }

    void aFileChangedBySomeoneElseIsNotOverwrittenUnasked() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        labelTheStone(driver);
        const std::vector<Truth> theirs = with(m_yard.truth, {0}, Truth::Negative);
        writeFile(Yard::labelFile(root, 0), encodeToseg(theirs).labels);

        driver.expectQuestion("cancel", "yard-1-gt-0.pcd");
        driver.press("Ctrl+S");
        QVERIFY(Yard::savedTruth(root, 0) == theirs && driver.window().isWindowModified());

        QDir().mkpath(driver.path("copy"));
        driver.expectQuestion("save-as");
        driver.expectFileDialog(driver.path("copy"));
        driver.press("Ctrl+S");
        QVERIFY(Yard::savedTruth(root, 0) == theirs);
        QVERIFY(Yard::savedTruth(driver.path("copy"), 0) == m_corrected);
        QVERIFY(driver.shown().ref.path.startsWith(driver.path("copy")) && !driver.window().isWindowModified());

        writeFile(Yard::labelFile(driver.path("copy"), 0), encodeToseg(theirs).labels);
        driver.press("Ctrl+Z");
        driver.expectQuestion("overwrite");
        driver.press("Ctrl+S");
        QVERIFY(Yard::savedTruth(driver.path("copy"), 0) == m_yard.truth);
    }

    void aReadOnlyFolderLeadsToSaveAs() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        QFile folder(QFileInfo(Yard::labelFile(root, 0)).path());
        const auto unlock = qScopeGuard([&, before = folder.permissions()] { folder.setPermissions(before); });
        folder.setPermissions(QFile::ReadOwner | QFile::ExeOwner);
        labelTheStone(driver);
        driver.expectQuestion("retry", "read-only");
        driver.expectQuestion("cancel", "read-only");
        driver.press("Ctrl+S");
        QVERIFY(driver.truth() == m_corrected && driver.window().isWindowModified());

        QDir().mkpath(driver.path("copy"));
        driver.expectQuestion("save-as");
        driver.expectFileDialog(driver.path("copy"));
        driver.press("Ctrl+S");
        QVERIFY(Yard::savedTruth(root, 0) == m_yard.truth && Yard::savedTruth(driver.path("copy"), 0) == m_corrected);
        QVERIFY(!driver.window().isWindowModified());
    }

    void afterAChangeOfSchemeWhatIsShownIsWhatComesBack() {
        Driver driver;
        for (const char* name : {"scans/1.csv", "scans/2.csv"}) {
            writeFile(driver.path(name), "x,y,z,label\n1,0,0,1\n2,0,0,1\n1,1,0,2\n2,1,0,2\n");
        }
        driver.open(driver.path("scans"));
        driver.command("scheme-none");
        for (int frame = 0; frame < 2; ++frame) {
            driver.document().labeller.label({{DrawnRow{0}}}, {Truth::Negative}, "Test");
            driver.document().labeller.label({{DrawnRow{2}}}, {Truth::Positive}, "Test");
            driver.press("Right");
        }
        driver.command("scheme-toseg");
        const std::vector shown{Truth::Negative, Truth::Road, Truth::Positive, Truth::Positive};
        QVERIFY(driver.truth() == shown && driver.document().editor.workspace().annotations(0)->truth == shown);
        QVERIFY2(driver.noticeText().contains("now follow the new scheme"), qPrintable(driver.noticeText()));
        // The edit to row 2 agrees with this scheme, and must still outlast it.
        for (const char* scheme : {"scheme-none", "scheme-toseg", "scheme-none"}) {
            driver.command(scheme);
        }
        QCOMPARE(driver.truth()[2], Truth::Positive);
        driver.command("scheme-toseg");
        driver.document().editor.travel(-2);
        QCOMPARE(driver.truth()[0], Truth::Road);
        driver.document().editor.travel(2);
        driver.press("Ctrl+Shift+S");
        driver.restart();
        driver.open(driver.path("scans"));
        QVERIFY(driver.labels() == Labels(2, shown));
        QVERIFY2(!driver.noticeText().contains("changed since"), qPrintable(driver.noticeText()));

        driver.command("scheme-none");
        driver.command("scheme-toseg");
        driver.click("notice-choice");
        QVERIFY(driver.truth() == std::vector({Truth::Road, Truth::Road, Truth::Positive, Truth::Positive}));
        driver.press("Ctrl+Z");
        QVERIFY(driver.truth() == shown);
    }

    void oneAnswerOverwritesAllFramesThatChangedOnDisk() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        driver.press("U");
        labelTheStone(driver);
        for (int frame = 0; frame < 3; ++frame) {
            Yard other;
            other.truth = with(other.truth, other.pothole(), Truth::Road);
            writeFile(Yard::labelFile(root, frame),
                      readFile(Yard::labelFile(other.writeDataset(driver.path("other")), frame)));
        }
        driver.expectQuestion("overwrite-all");
        driver.press("Ctrl+Shift+S");
        for (int frame = 0; frame < 3; ++frame) {
            QVERIFY(Yard::savedTruth(root, frame) == with(m_yard.truth, m_yard.stone(), Truth::Positive));
        }
    }

    void aCloudThatChangedUnderItsEditsIsNotShown() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        labelTheStone(driver);
        driver.press("Right");
        writePoints(root + "/Yard/level/raw-yard-1-0.pcd", {m_yard.points.begin() + 5, m_yard.points.end()});
        driver.press("Left");
        QCOMPARE(driver.shown().index, 1U);
        QVERIFY(driver.noticeText().contains("raw-yard-1-0.pcd") && driver.window().isWindowModified());
    }

    void aSecondStudioLooksButDoesNotEdit() {
        Driver driver;
        const QString root = m_yard.writeDataset(driver.path("yard"));
        auto first = std::make_unique<Workspace>(openDataset(root));
        driver.open(root);
        QVERIFY(driver.noticeText().contains("other Studio"));
        labelTheStone(driver);
        QVERIFY(driver.truth() == m_yard.truth);

        const std::vector<Truth> theirs = with(m_yard.truth, {0}, Truth::Negative);
        writeFile(Yard::labelFile(root, 0), encodeToseg(theirs).labels);
        writeFile(Yard::labelFile(root, 0).chopped(3) + "json", encodeToseg(theirs).json.value());
        first.reset();
        QTRY_VERIFY_WITH_TIMEOUT(driver.noticeText().contains("you can edit"), 60000);
        driver.settle();
        QVERIFY(driver.truth() == theirs);
        labelTheStone(driver);
        driver.press("Ctrl+S");
        QVERIFY(Yard::savedTruth(root, 0) == with(theirs, m_yard.stone(), Truth::Positive));
    }

    void aLabelFileOfTheWrongLengthIsReportedAndTheCloudOpens() {
        Driver driver;
        const QString root = m_yard.writeDataset(driver.path("yard"));
        writeFile(Yard::labelFile(root, 0), encodeToseg(std::span(m_yard.truth).first(777)).labels);
        driver.open(root);
        QVERIFY(driver.shown().result && !driver.shown().annotations->hasTruth());
        const QString notice = driver.document().notices.all().at(Topic::Labels).text;
        QVERIFY(notice.contains("777") && notice.contains(QString::number(m_yard.points.size())));
        QVERIFY(driver.noticeText().contains(notice));
    }

    void aPlainCloudGetsALabelFileBesideIt() {
        Driver driver;
        const QString cloud = driver.path("scan 扫描.pcd");
        m_yard.writeCloud(cloud);
        const QByteArray bytes = readFile(cloud);
        driver.open(cloud);
        driver.press("Ctrl+L");
        driver.press("Ctrl+S");
        driver.restart();
        driver.open(cloud);
        QVERIFY(driver.truth() == m_corrected);
        QCOMPARE(readFile(cloud), bytes);
    }

    void anExportWhoseNamesCollideSaysSo() {
        Driver driver;
        for (const char* name : {"a.pcd", "a.xyz.pcd"}) {
            m_yard.writeCloud(driver.path("clouds/") + name);
        }
        writeFile(driver.path("clouds/a.xyz"), "1 2 3\n4 5 6.5\n");
        driver.open(driver.path("clouds"));
        QString message;
        driver.expectDialog([&](QWidget& dialog) {
            QTest::keyClick(&dialog, Qt::Key_Return);
            message = dialog.findChild<QLabel*>("export-message")->text();
            dialog.close();
        });
        driver.press("Ctrl+E");
        QVERIFY2(message.contains("same output"), qPrintable(message));
    }

    void aCancelledExportSaysSoAndCanBeRepeated() {
        Driver driver;
        driver.openYard(m_yard);
        QString message;
        driver.expectDialog([&](QWidget& dialog) {
            driver.choose("export-frames", 2);
            driver.find<QLineEdit>("export-folder").setText(driver.path("cancelled"));
            // No event is handled between the two clicks, so the export's outcome cannot arrive first.
            QTest::mouseClick(&driver.find("export-start"), Qt::LeftButton);
            QTest::mouseClick(&driver.find("export-cancel-button"), Qt::LeftButton);
            message = driver.find<QLabel>("export-message").text();
            dialog.close();
        });
        driver.press("Ctrl+E");
        QVERIFY2(message.startsWith("Cancelled"), qPrintable(message));
        for (const QString& file : cloudsUnder(driver.path("cancelled"))) {
            QCOMPARE(readFile(file), encodeToseg(m_yard.truth).labels);
        }

        // The form comes back as it was left, with the whole dataset chosen.
        driver.expectDialog([&](QWidget& dialog) {
            driver.find<QLineEdit>("export-folder").setText(driver.path("out"));
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        driver.press("Ctrl+E");
        QCOMPARE(cloudsUnder(driver.path("out")).size(), 3);
    }

    void exportsHoldUnsavedEdits() {
        Driver driver;
        driver.openYard(m_yard);
        labelTheStone(driver);
        const auto exportAs = [&](int content) {
            driver.expectDialog([&, content](QWidget& dialog) {
                driver.choose("export-content", content);
                driver.choose("export-frames", 2);
                dialog.findChild<QLineEdit*>("export-folder")->setText(driver.path("out"));
                QTest::mouseClick(dialog.findChild<QPushButton*>("export-start"), Qt::LeftButton);
            });
            driver.press("Ctrl+E");
        };
        exportAs(0);
        const QStringList files = cloudsUnder(driver.path("out"));
        QCOMPARE(files.size(), 3);
        QCOMPARE(readFile(files[0]), encodeToseg(m_corrected).labels);

        exportAs(3);
        const QByteArray report = readFile(QDir(driver.path("out")).entryInfoList({"*.csv"}).value(0).filePath());
        QVERIFY2(report.contains("raw-yard-1-0") &&
                     report.contains(QByteArray::number(qulonglong{m_yard.stone().size()})),
                 report);
    }
};

int main(int argc, char** argv) {
    return runTests<SavingGuiTest>(argc, argv);
}

#include "saving_gui_test.moc"
