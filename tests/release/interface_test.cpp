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

/// Scripts written against release 1.0.0 keep working.
class InterfaceTest : public QObject {
    Q_OBJECT

    static QByteArray printed(const QString& name) {
        QFile file(sourcePath("tests/release/1.0.0/printed/" + name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QByteArray run(const QString& program, const QStringList& arguments) const {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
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

    QTemporaryDir m_folder;

private slots:
    void initTestCase() { qputenv("LC_ALL", "C.UTF-8"); }

    void everyFlagAndChoiceIsStillThere() {
        for (const QString command : {"segment", "info", "export", "eval", "tune", "obstacles", "simulate", "bench"}) {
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
        QCOMPARE(lines.size(), 6);
        for (const QString& line : lines) {
            const QStringList arguments = line.split(' ');
            const QSet<QString> released = keysIn(printed(arguments.first() + ".json"));
            QVERIFY(released.size() > 10);
            const QStringList lost = (released - keysIn(run("logos", arguments))).values();
            QVERIFY2(lost.isEmpty(), qPrintable(line + " lost " + lost.join(' ')));
        }
    }
};

QTEST_GUILESS_MAIN(InterfaceTest)
#include "interface_test.moc"
