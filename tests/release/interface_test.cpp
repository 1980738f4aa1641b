#include "tests/support/paths.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace logos::test;

/// Scripts written against any release keep working.
class InterfaceTest : public QObject {
    Q_OBJECT

    static QString inRelease(const QString& name) {
        QFETCH_GLOBAL(QString, release);
        return sourcePath("tests/release/" + release + '/' + name);
    }

    static QByteArray printed(const QString& name) {
        QFile file(inRelease("printed/" + name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QByteArray run(const QString& program, const QStringList& arguments) const {
        QProcess process;
        process.setWorkingDirectory(m_folder->path());
        process.start(programPath(program), arguments);
        return process.waitForFinished(-1) && process.exitCode() == 0 ? process.readAllStandardOutput() : QByteArray();
    }

    /// Each flag with the name of its value, and once more with each word that it takes.
    static QSet<QString> flagsIn(const QString& help) {
        static const QRegularExpression option(R"(^  (-\S+)(?: (\S+))?(.*)$)", QRegularExpression::MultilineOption);
        QSet<QString> flags;
        for (const QRegularExpressionMatch& line : option.globalMatch(help)) {
            for (const QString& name : line.captured(1).split(',')) {
                flags << name + (line.hasCaptured(2) ? " VALUE" : "");
                const bool listsWords = line.captured(2) == "NAME" || line.captured(2) == "AXIS";
                const QString words = line.captured(3).section(": ", -1).remove(" (required)");
                for (const QString& word : listsWords ? words.split(", ") : QStringList()) {
                    flags << name + ' ' + word;
                }
            }
        }
        return flags;
    }

    /// The path of every key, with the type of its value unless that is null.
    static void collectKeys(const QJsonValue& value, const QString& path, QSet<QString>& keys) {
        keys << path;
        if (!value.isNull()) {
            keys << path + ':' + QString::number(value.type());
        }
        const QJsonObject object = value.toObject();
        for (const QString& key : object.keys()) {
            collectKeys(object[key], path + '/' + key, keys);
        }
        for (const QJsonValue item : value.toArray()) {
            collectKeys(item, path + "[]", keys);
        }
    }

    static QSet<QString> keysIn(const QByteArray& json) {
        QSet<QString> keys;
        collectKeys(QJsonDocument::fromJson(json).object(), {}, keys);
        return keys;
    }

    std::optional<QTemporaryDir> m_folder;

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("release");
        QTest::addColumn<int>("commands");
        QTest::addColumn<int>("commandLines");
        QTest::newRow("1.0.0") << "1.0.0" << 8 << 6;
        QTest::newRow("fb8aae0") << "fb8aae0" << 10 << 4;
    }

    void initTestCase() { qputenv("LC_ALL", "C.UTF-8"); }

    void init() { QVERIFY(QFile::link(inRelease("stored"), m_folder.emplace().filePath("stored"))); }

    void everyFlagAndChoiceIsStillThere() {
        QFETCH_GLOBAL(int, commands);
        QStringList names = QDir(inRelease("printed")).entryList({"*.help"}).replaceInStrings(".help", "");
        names.removeOne("studio");
        QCOMPARE(names.size(), commands);
        for (const QString& command : names) {
            const QSet<QString> released = flagsIn(printed(command + ".help"));
            QVERIFY(released.size() > 5);
            QCOMPARE((released - flagsIn(run("logos", {command, "--help"}))).values(), QStringList());
        }
#ifdef LOGOS_HAS_STUDIO
        const QSet<QString> released = flagsIn(printed("studio.help"));
        QVERIFY(released.contains("--view driver"));
        QCOMPARE((released - flagsIn(run("logos-studio", {"--help"}))).values(), QStringList());
#endif
    }

    void everyJsonKeyIsStillThereWithItsType() {
        const QStringList lines = QString(printed("commands.txt")).split('\n', Qt::SkipEmptyParts);
        QFETCH_GLOBAL(int, commandLines);
        QCOMPARE(lines.size(), commandLines);
        for (const QString& line : lines) {
            const QStringList arguments = line.split(' ');
            const QSet<QString> released = keysIn(printed(arguments.first() + ".json"));
            QVERIFY(released.size() > 10);
            const QStringList lost = (released - keysIn(run("logos", arguments))).values();
            QVERIFY2(lost.isEmpty(), qPrintable(line + " lost " + lost.join(' ')));
        }
    }

    void posesAreStillKittiRowsFromTheFirstScan() {
        const QByteArrayList before = printed("poses.txt").split('\n');
        if (before.size() == 1) {
            return; // That release had no such command.
        }
        run("logos", QString(printed("commands.txt")).section('\n', 0, 0).split(' '));
        const QByteArrayList now = run("logos", {"poses", "sample/Simulated-Road/town", "--every", "2"}).split('\n');
        QCOMPARE(now.size(), before.size());
        for (qsizetype row = 0; row < now.size(); ++row) {
            const auto isNear = [](const QByteArray& a, const QByteArray& b) {
                return std::abs(a.toDouble() - b.toDouble()) < 0.25; // The estimate may improve.
            };
            QVERIFY2(std::ranges::equal(now[row].split(' '), before[row].split(' '), isNear), now[row]);
        }
    }
};

QTEST_GUILESS_MAIN(InterfaceTest)
#include "interface_test.moc"
