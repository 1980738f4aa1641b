#include "core/io/error.h"
#include "core/store/viewpoints.h"
#include "tests/core/store/session.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include <thread>

using namespace logos;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::store;
using namespace logos::test;

class ViewpointsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString at(const QString& relative) const { return m_folder->filePath("data/" + relative); }
    QString state() const { return m_folder->filePath("state"); }

    static store::Viewpoint viewpoint(const QString& name, std::size_t frame = 0) {
        return {name,
                frame,
                {512345.678, -5e6, 0.1},
                -170.25,
                35,
                4.5,
                true,
                {{"grid", false}, {"size", 3.0}, {"by", "truth"}}};
    }

    Viewpoints::Place save(const QString& opened, const store::Viewpoint& one) const {
        return Viewpoints(openDataset(opened), state()).save(one);
    }

    /// "name@frame" for each, and then the problems.
    QString listed(const QString& opened, const QString& stateFolder = {}) const {
        QStringList names;
        QStringList problems;
        for (const store::Viewpoint& one :
             Viewpoints(openDataset(opened), stateFolder.isEmpty() ? state() : stateFolder).list(problems)) {
            names << QString("%1@%2").arg(one.name).arg(one.frame);
        }
        return (names + problems).join(' ');
    }

private slots:
    void init() {
        m_folder.emplace();
        writeFile(at("a.pcd"), cloudText(3));
        writeFile(at("b.pcd"), cloudText(3));
    }

    void everyValueComesBack() {
        const store::Viewpoint one = viewpoint("Bordstein \"石\"\n2", 1);
        QCOMPARE(save(at(""), one), Viewpoints::Place::WithDataset);
        QStringList problems;
        QVERIFY(Viewpoints(openDataset(at("")), state()).list(problems) == std::vector{one});
        QCOMPARE(openDataset(at("")).frames.size(), 2U);
    }

    void theyAreFoundThroughAnyPathToTheirFrame() {
        const QString root = m_folder->filePath("toseg");
        writeToseg(root, storedByNo(), 1, "easy");
        const QString cloud = writeToseg(root, storedByNo(), 2, "hard");
        save(cloud, viewpoint("kerb"));
        QCOMPARE(listed(root), "kerb@1");
        QCOMPARE(listed(root + "/Roads/easy"), "");
        save(root + "/Roads/easy", viewpoint("kerb"));
        QCOMPARE(listed(root), "kerb@0 kerb@1");
        save(root, viewpoint("kerb"));
        QCOMPARE(listed(root), "kerb@0");
        QVERIFY(QDir().rename(root, root + "-moved"));
        QCOMPARE(listed(root + "-moved"), "kerb@0");
    }

    void cloudsInOneFolderKeepTheirOwn() {
        const auto before = snapshot(at(""));
        save(at("a.pcd"), viewpoint("fig10"));
        save(at("b.pcd"), viewpoint("fig10"));
        save(at("b.pcd"), viewpoint("fig9"));
        Viewpoints(openDataset(at("a.pcd")), state()).remove(viewpoint("fig10"));
        QCOMPARE(listed(at("")), "fig9@1 fig10@1");
        for (const char* name : {"fig9", "fig10"}) {
            Viewpoints(openDataset(at("")), state()).remove(viewpoint(name, 1));
        }
        QCOMPARE(snapshot(at("")), before);
    }

    void twoStudiosKeepEachOthers() {
        const auto saveMany = [this](const QString& prefix) {
            for (int number = 0; number < 8; ++number) {
                save(at(""), viewpoint(prefix + QString::number(number)));
            }
        };
        std::jthread other(saveMany, "other");
        saveMany("one");
        other.join();
        QCOMPARE(listed(at("")).count('@'), 16);
    }

    void thoseOfAReadOnlyDatasetStayWithTheUserUntilSaveAs() {
        save(at(""), viewpoint("theirs"));
        save(at(""), viewpoint("replaced"));
        QFile::setPermissions(at(""), QFile::ReadOwner | QFile::ExeOwner);
        const auto unlock = qScopeGuard([&] { QFile::setPermissions(at(""), QFile::Permissions(0x7700)); });
        const auto before = snapshot(at(""));
        QCOMPARE(save(at(""), viewpoint("mine", 1)), Viewpoints::Place::WithUser);
        QCOMPARE(save(at(""), viewpoint("replaced", 1)), Viewpoints::Place::WithUser);
        QVERIFY_THROWS_EXCEPTION(SaveError, Viewpoints(openDataset(at("")), state()).remove(viewpoint("theirs")));
        QCOMPARE(listed(at("")), "mine@1 replaced@1 theirs@0");
        QCOMPARE(snapshot(at("")), before);

        Session(at(""), state()).saveAs(m_folder->filePath("copy"));
        QCOMPARE(listed(m_folder->filePath("copy"), m_folder->filePath("another user")), "mine@1 replaced@1 theirs@0");
    }

    void aFileThatCannotBeReadIsNamedAndKept() {
        const QString path = at("logos-viewpoints.jsonl");
        save(at(""), viewpoint("kerb"));
        const QByteArray good = readFile(path);
        int copies = 0;
        for (const auto& [from, to, cause] :
             {std::tuple{"\"version\":1", "\"version\":2", "newer"},
              {"\"version\"", "\"verison\"", "Line 1: The first line must be {\"format\""},
              {"\"distance\":4.5", "\"distance\":0", "Line 2: distance "},
              {"\"pitch\":35.0", "\"pitch\":\"35\"", "Line 2: pitch needs a number"},
              {"\"pitch\":35.0", "\"pitch\":135", "Line 2: pitch must lie between -90 and 90"},
              {"\"pitch\"", "\"pich\"", "Line 2: \"pich\" is not a key"},
              {"\"pitch\"", "\"heading\"", "Line 2: The JSON is ambiguous"},
              {"\"pitch\":35.0,", "", "Line 2: pitch needs a number"},
              {",0.1]", "]", "Line 2: target needs three numbers"},
              {"\"kerb\"", "7", "Line 2: name needs"},
              {":true", ":\"yes\"", "Line 2: orthographic needs true or false"},
              {"\n{\"name\":", "\n\n\n{\"name\";", "Line 4: The JSON is broken near"},
              {"\"kerb\"", "\"石石石石石石石石石石石石\" ?", "near \"石石"},
              {"}}", "}", "Line 2: The JSON is cut off"}}) {
            const QByteArray bad = QByteArray(good).replace(from, to);
            writeFile(path, bad);
            QVERIFY2(listed(at("")).contains("logos-viewpoints.jsonl") && listed(at("")).contains(cause), to);
            QVERIFY_THROWS_EXCEPTION(FileError, save(at(""), viewpoint("stone")));
            QCOMPARE(readFile(path), bad);
            Session(at(""), state()).saveAs(m_folder->filePath(QString::number(++copies))); // Edits come first.
        }
    }

    void aTypoThatCostsNoCameraIsNamedAndKept() {
        const QString path = at("logos-viewpoints.jsonl");
        save(at(""), viewpoint("kerb"));
        const QByteArray good = readFile(path);
        for (const auto& [from, to, cause] : {std::tuple{"\"look\"", "\"lok\"", "Line 2: \"lok\" is not a key"},
                                              {"\"grid\":false", "\"grid\":[0]", "Line 2: look needs"}}) {
            writeFile(path, QByteArray(good).replace(from, to));
            save(at(""), viewpoint("stone"));
            QVERIFY2(listed(at("")).startsWith("kerb@0 stone@0 " + path + ": " + cause), qPrintable(listed(at(""))));
        }
    }

    void aFileThatAWindowsEditorSavedIsRead() {
        const QString path = at("logos-viewpoints.jsonl");
        save(at(""), viewpoint("石"));
        const QString text = QChar(QChar::ByteOrderMark) + QString(readFile(path)).replace("\n", "\r\n");
        for (const QStringConverter::Encoding encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE}) {
            writeFile(path, QByteArray(QStringEncoder(encoding)(text)));
            QCOMPARE(listed(at("")), "石@0");
        }
    }
};

QTEST_GUILESS_MAIN(ViewpointsTest)
#include "viewpoints_test.moc"
