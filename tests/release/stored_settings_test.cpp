#include "tests/release/released_files.h"
#include "ui/window/preferences.h"

#include <QTest>

using namespace logos;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::test;
using namespace logos::ui;

/// What the Studio of release fb8aae0 remembered is still remembered.
class StoredSettingsTest : public QObject {
    Q_OBJECT

private slots:
    void everySettingIsRead() {
        const ReleasedFiles files("fb8aae0", "/tmp/logos-v2");
        const QString drive = files.at("drive/drive.mcap");
        writeFile(files.at("settings.ini"),
                  readFile(files.at("settings.ini"))
                      .replace("/tmp/logos-v2", files.at({}).toUtf8())
                      .replace("cf9472276579f9edd62dba08995e6d5f", files.keyOf("drive/drive.mcap").toUtf8()));
        const Preferences preferences(files.at("settings.ini"));

        QVERIFY(preferences.lastDataset() == drive && preferences.recent() == QStringList{drive});
        QCOMPARE(preferences.lastFrame(), "drive/roof_points-000000");
        QVERIFY(preferences.lastOpenOptions() ==
                dataset::OpenOptions({"/roof/points", 2, 0.5, files.at("drive/poses.txt")}));
        QCOMPARE(preferences.scheme(drive), files.at("quarry/quarry.toml"));
        QCOMPARE(preferences.tuned(drive, Preset::Road).value().epsD, 0.08);
        QVERIFY(preferences.language() == Language::English && preferences.display().theme == Theme::Light);
        QVERIFY(!preferences.layout().geometry.isEmpty() && !preferences.layout().docks.isEmpty());

        const PictureSettings picture = preferences.picture();
        QVERIFY(picture.pixels == QSize(1920, 1080) && picture.textPercent == 200);
        QVERIFY(picture.backdrop == Backdrop::White && picture.layers.size() == 1 && !picture.layers.at("grid"));
        QCOMPARE(preferences.lastFigure(), files.at("kerb.pdf"));
    }
};

QTEST_GUILESS_MAIN(StoredSettingsTest)
#include "stored_settings_test.moc"
