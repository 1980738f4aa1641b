#include "core/io/staged_file.h"
#include "core/store/lock.h"
#include "tests/core/store/faults.h"
#include "tests/core/store/session.h"
#include "tests/support/street.h"

#include <QTemporaryDir>
#include <QTest>

#include <csignal>

#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace logos;
using namespace logos::annotate;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::store;
using namespace logos::test;

/// Edits stay with their points, and files stay whole, on any file system.
class KeepingTest : public QObject {
    Q_OBJECT

    QString at(const QString& name) const { return m_folder->filePath(name); }
    QString state() const { return at("state"); }

    /// Returns the signal that ended the child, or 0.
    static int inChild(const std::function<void()>& work) {
        const pid_t child = fork();
        if (child == 0) {
            work();
            _exit(0);
        }
        int status = 0;
        waitpid(child, &status, 0);
        return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    }

    void saveAStone(const QString& path) const {
        Session session(path, state());
        session.stroke({3}, Truth::Positive);
        session.mark(Status::Done);
        session.save(0);
    }

    std::unique_ptr<QTemporaryDir> m_folder;

private slots:
    void init() {
        m_folder = std::make_unique<QTemporaryDir>();
        injectFault(Fault::None);
        actAsNetworkHome(false);
    }

    void labelsForOtherPointsAreKeptAndNotUsed() {
        writeFile(at("a.bin"), Street().bin());
        saveAStone(at("a.bin"));
        const QByteArray saved = readFile(at("a.bin.logos-labels"));
        writeFile(at("a.bin"), Street(0.02F).bin());

        Session session(at("a.bin"), state());
        QCOMPARE(session.saved(0)->problem->path(), at("a.bin.logos-labels"));
        QVERIFY(!session.annotations(0)->hasTruth() && session.annotations(0)->notes == FrameNotes());
        session.make(difference(*session.annotations(0), *session.saved(0)->setAside));
        QCOMPARE(session.trySave(), SaveProblem::Unreadable);
        QCOMPARE(readFile(at("a.bin.logos-labels")), saved);
        QVERIFY(!session.trySave(Overwrite::Yes));
        QVERIFY(!reload(session.ref()).problem && reload(session.ref()).annotations.truth[3] == Truth::Positive);
        QCOMPARE(snapshot(at({})).keys(saved).size(), 1);
    }

    void theSamePointsInAnotherOrderDoNotMatch() {
        Street street;
        writeFile(at("a.bin"), street.bin());
        saveAStone(at("a.bin"));
        std::rotate(street.values.begin(), street.values.begin() + 4, street.values.end());
        writeFile(at("a.bin"), street.bin());
        QVERIFY(reload(onlyFrame(at("a.bin"))).setAside);
    }

    void theSamePointsInAnotherEncodingMatch() {
        writeFile(at("a.bin"), Street().bin());
        saveAStone(at("a.bin"));
        for (const int decimals : {8, 3, 2}) {
            writeFile(at("a.csv"), Street().csv(decimals));
            writeFile(at("a.csv.logos-labels"), readFile(at("a.bin.logos-labels")));
            const LoadedAnnotations loaded = reload(onlyFrame(at("a.csv")));
            QVERIFY(!loaded.problem && loaded.annotations.truth[3] == Truth::Positive);
        }
    }

    void tosegLabelsThatWeSavedStayWithTheirPointsToo() {
        const QString cloud = writeToseg(at("data"), storedByNo());
        saveAStone(cloud);
        writeFile(cloud, readFile(cloud).replace(" 0 0\n", " 1 0\n"));
        const LoadedAnnotations loaded = reload(onlyFrame(cloud));
        QVERIFY(loaded.problem && !loaded.annotations.hasTruth() && loaded.setAside->truth[3] == Truth::Positive);
    }

    void aJournalIsNotReplayedOnOtherPoints() {
        writeFile(at("a.bin"), Street().bin());
        Session(at("a.bin"), state()).stroke({3}, Truth::Positive);
        writeFile(at("a.bin"), Street(0.02F).bin());
        QVERIFY_THROWS_EXCEPTION(FileError, Session(at("a.bin"), state()).restore(0));
        writeFile(at("a.bin"), Street().bin());
        QCOMPARE(Session(at("a.bin"), state()).restore(0).rows.size(), 1);
    }

    void aPaintedClassSurvivesAKillAndASave() {
        Street().writeKitti(at("00"), kKittiIds);
        const Row pavement = Street().firstRowOf(Street::Part::Pavement);
        const auto nameAt = [](const LoadedAnnotations& loaded, Row row) {
            return classAt(loaded.classes.get(), loaded.annotations, row)->name;
        };
        {
            Session session(at("00"), state());
            const SourceClasses& classes = *session.saved(0)->classes;
            session.make(paintClass(*session.annotations(0), std::vector<Row>{0, 1, pavement},
                                    *classes.scheme->find(80), classes));
            session.make(session.stroke({1}, Truth::Road).inverse());
        }
        Session session(at("00"), state());
        const Edit restored = session.restore(0);
        session.save(0);
        const LoadedAnnotations loaded = reload(session.ref());
        QVERIFY(nameAt(loaded, 1) == "pole" && nameAt(loaded, pavement) == "pole" && nameAt(loaded, 2) == "road");
        session.make(restored.inverse());
        QVERIFY(session.annotations(0)->chosen.empty());
    }

    void aSavedFrameIsReadAgainAfterAColleagueChangesIt() {
        const QString cloud = writeToseg(at("data"), storedByNo());
        Session mine(cloud, state());
        mine.stroke({0}, Truth::Positive);
        mine.save(0);
        QVERIFY(mine.adopt(0, reload(mine.ref())));
        Session theirs(cloud, at("their state"));
        theirs.stroke({1}, Truth::Negative);
        theirs.save(0);
        QVERIFY(!mine.adopt(0, reload(mine.ref())));
        QCOMPARE(mine.truth(), theirs.truth());
    }

    void withoutFlockALiveLockHoldsAndADeadOneDoesNot() {
        actAsNetworkHome(true);
        const QString cloud = writeToseg(at("data"), storedByNo());
        QCOMPARE(inChild([&] {
                     Session session(cloud, state());
                     session.stroke({0}, Truth::Positive);
                     raise(SIGKILL);
                 }),
                 SIGKILL);
        QCOMPARE(unsavedDatasets(state()).size(), 1);
        const Session first(cloud, state());
        QVERIFY(!first.lockError() && first.recoverable().size() == 1);
        QVERIFY(Session(cloud, state()).lockError());

        // Another machine's lock is judged by its age alone.
        for (const QFileInfo& lock : QDir(at("state/locks-1")).entryInfoList({"*.lock"})) {
            QFile file(lock.filePath());
            QVERIFY(file.open(QIODevice::Append) &&
                    file.setFileTime(QDateTime::currentDateTime().addSecs(-600), QFile::FileModificationTime));
        }
        QVERIFY(lockedFrames(state()).isEmpty());
    }

    void aSaveKeepsTheFilesGroupAndMode() {
        const QString cloud = writeToseg(at("data"), storedByNo());
        const QByteArray labels = filesOf(onlyFrame(cloud)).labels.toUtf8();
        std::array<gid_t, 64> groups{};
        const int count = getgroups(groups.size(), groups.data());
        const gid_t group = geteuid() == 0 ? 4321 : count > 0 ? groups.at(count - 1) : getegid();
        QVERIFY(chown(labels, geteuid(), group) == 0 && chmod(labels, 0660) == 0);
        saveAStone(cloud);
        struct stat status{};
        QVERIFY(stat(labels, &status) == 0 && authorsRead(labels).at(3) == 2);
        QCOMPARE(status.st_gid, group);
        QCOMPARE(status.st_mode & ALLPERMS, 0660U);
    }

    void aFullQuotaAtAnyStepLeavesTheOldFile() {
        for (const bool isNetwork : {false, true}) {
            actAsNetworkHome(isNetwork);
            int failures = 0;
            for (int step = 0; step < 6; ++step) {
                writeFile(at("out/a.pcd"), "old");
                injectFault(Fault::DiskFull, step);
                QByteArray expected = "new";
                try {
                    writeFile(at("out/a.pcd"), "new");
                } catch (const SaveError& error) {
                    failures += error.problem() == SaveProblem::DiskFull ? 1 : 0;
                    expected = "old";
                }
                injectFault(Fault::None);
                QCOMPARE(snapshot(at("out")), (QMap<QString, QByteArray>{{"a.pcd", expected}}));
            }
            QVERIFY(failures >= 3); // The write, the sync and the rename.
        }
    }

    void ctrlCLeavesNoDraft() {
        actAsNetworkHome(true);
        makeFolder(at("labels"));
        for (int step = 0; step < 3; ++step) {
            QCOMPARE(inChild([&] {
                         std::signal(SIGINT, SIG_DFL); // A test that runs in the background ignores it.
                         removeDraftsOnSignals();
                         injectFault(Fault::Interrupt, step);
                         writeFile(at("labels/000000.label"), "labels");
                     }),
                     SIGINT);
            QCOMPARE(snapshot(at("labels")).keys(), QStringList());
        }
    }
};

QTEST_GUILESS_MAIN(KeepingTest)
#include "keeping_test.moc"
