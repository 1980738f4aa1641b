#include "core/io/file.h"
#include "core/store/frame_files.h"
#include "core/store/journal.h"
#include "tests/core/store/faults.h"
#include "tests/core/store/session.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <sys/wait.h>
#include <unistd.h>

#include <random>

using namespace logos;
using namespace logos::annotate;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::store;
using namespace logos::test;

namespace {

/// An action, and the frame's truth and status after it.
struct Step {
    void (*run)(Session&);
    const char* working;
    const char* stored;
};

constexpr std::array<Step, 9> kScript{{
    {[](Session&) {}, "1111224333 0", "1111224333 0"},
    {[](Session& s) { s.stroke({0}, Truth::Negative); }, "4111224333 0", "1111224333 0"},
    {[](Session& s) { s.stroke({1, 4}, Truth::SecondPositive); }, "4311324333 0", "1111224333 0"},
    {[](Session& s) { s.mark(Status::Done); }, "4311324333 1", "1111224333 0"},
    {[](Session& s) { s.save(0); }, "4311324333 1", "4311324333 1"},
    {[](Session& s) { s.stroke({9}, Truth::Road); }, "4311324331 1", "4311324333 1"},
    {[](Session& s) { s.save(0); }, "4311324331 1", "4311324331 1"},
    {[](Session& s) { s.revert(); }, "1111224333 1", "4311324331 1"},
    {[](Session& s) { s.save(0); }, "1111224333 1", "1111224333 1"},
}};

QString describe(const Annotations& annotations) {
    return digits(annotations.truth) + ' ' + QString::number(static_cast<int>(annotations.notes.status));
}

/// Runs `work` in a child that is killed at a step. Returns how often it had called `done`, or nothing if it finished.
template <typename Work>
std::optional<std::size_t> killedAt(int step, const Work& work) {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) {
        qFatal("no pipe");
    }
    const pid_t child = fork();
    if (child == 0) {
        injectFault(Fault::Kill, step);
        work([&] { std::ignore = write(ends[1], "x", 1); });
        _exit(0);
    }
    close(ends[1]);
    int status = 0;
    waitpid(child, &status, 0);
    std::array<char, 64> marks{};
    const ssize_t count = read(ends[0], marks.data(), marks.size());
    close(ends[0]);
    if (status != 0 && WTERMSIG(status) != SIGKILL) {
        qFatal("the child failed by itself");
    }
    return status == 0 ? std::nullopt : std::optional<std::size_t>(count);
}

/// What a frame should be, kept with no code of the workspace's.
struct Model {
    Annotations original;
    Annotations stored;
    std::vector<Annotations> states; ///< Before each edit of the history, and after the last.
    std::vector<Edit> history;
    std::size_t position = 0;

    const Annotations& now() const { return states[position]; }

    void push(Edit edit, Annotations next) {
        history.resize(position);
        states.resize(++position);
        history.push_back(std::move(edit));
        states.push_back(std::move(next));
    }

    void restart(Annotations annotations) { *this = {original, stored, {std::move(annotations)}, {}, 0}; }
};

void editAtRandom(Session& session, std::size_t frame, Model& model, std::mt19937& random) {
    Annotations next = model.now();
    const auto kind = random() % 8;
    if (kind == 0) {
        next.notes.status = static_cast<Status>(random() % 3);
        next.notes.hints = {{static_cast<Row>(random() % 10), HintKind::NotRoad}};
        model.push(session.make(changeNotes(*session.annotations(frame), next.notes), frame), next);
    } else if (kind == 1) {
        next.truth = model.original.truth;
        model.push(session.revert(frame), next);
    } else {
        const auto truth = static_cast<Truth>(random() % 5);
        std::vector<Row> rows(random() % 6);
        for (Row& row : rows) {
            row = static_cast<Row>(random() % 10);
            next.truth[row] = truth;
        }
        model.push(session.stroke(rows, truth, frame), next);
    }
}

/// One of edit, undo, redo and save.
void actAtRandom(Session& session, std::size_t frame, Model& model, std::mt19937& random) {
    const auto action = random() % 6;
    if (action == 0 && model.position > 0) {
        session.make(model.history[--model.position].inverse(), frame);
    } else if (action == 1 && model.position < model.history.size()) {
        session.make(model.history[model.position++], frame);
    } else if (action == 2) {
        session.save(frame);
        model.stored = model.now();
    } else {
        editAtRandom(session, frame, model, random);
    }
}

} // namespace

class RecoveryTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString data() const { return m_folder->filePath("data"); }
    QString state() const { return m_folder->filePath("state"); }
    QString onlyJournal() const { return QDir(journalFolder(state())).entryInfoList(QDir::Files).at(0).filePath(); }

    FrameRef freshFrame() {
        m_folder.emplace();
        return onlyFrame(writeToseg(data(), storedByNo()));
    }

    QString restored() const {
        Session session(data(), state());
        session.restore(0);
        return describe(*session.annotations(0));
    }

    /// Leaves a save cut short between the label file and its JSON.
    FrameRef interruptedSave() {
        FrameRef frame = freshFrame();
        Session session(data(), state());
        session.stroke({0}, Truth::Positive);
        for (int step = 0; !hasInterruptedSave(frame) || authorsRead(filesOf(frame).labels) == storedByNo().values;
             ++step) {
            injectFault(Fault::DiskFull, step);
            if (!session.trySave()) {
                break;
            }
        }
        injectFault(Fault::None);
        return frame;
    }

private slots:
    void cleanup() { injectFault(Fault::None); }

    void anySequenceMatchesAPlainModel() {
        for (unsigned seed = 1; seed <= 8; ++seed) {
            freshFrame();
            writeToseg(data(), storedByClass(), 2);
            writeToseg(data(), {{}, {}, 10, {}}, 3);
            writeFile(data() + "/z/plain.pcd", cloudText(10, {}, {0, 0, 0, 0, 1, 1, 1, -1, -1, -128}));
            std::optional<Session> session(std::in_place, data(), state());
            std::vector<Model> models;
            for (const char* truth : {"1111224333", "1111224333", "0000000000", "1111222440"}) {
                const Annotations start{truthOf(truth), {}};
                models.push_back({start, start, {start}, {}, 0});
            }
            std::mt19937 random(seed);
            for (int step = 0; step < 150; ++step) {
                if (const std::size_t frame = random() % 4; random() % 12 != 0) {
                    actAtRandom(*session, frame, models[frame], random);
                } else {
                    session.emplace(data(), state());
                    for (std::size_t each = 0; each < models.size(); ++each) {
                        const bool restores = random() % 4 != 0;
                        restores ? void(session->restore(each)) : session->discardRecoverable(each);
                        models[each].restart(restores ? models[each].now() : models[each].stored);
                    }
                }
                for (std::size_t frame = 0; frame < models.size(); ++frame) {
                    const QByteArray where = QString("seed %1, step %2").arg(seed).arg(step).toLatin1();
                    const LoadedAnnotations stored = reload(session->ref(frame));
                    QVERIFY2(*session->annotations(frame) == models[frame].now(), where);
                    QVERIFY2(stored.annotations == models[frame].stored && !stored.problem, where);
                    QVERIFY2(frame == 3 || stored.warnings.isEmpty(), where);
                    QVERIFY2(session->isModified(frame) == (models[frame].now() != models[frame].stored), where);
                }
            }
        }
    }

    void aKillAtAnyStepLosesNoGestureAndLeavesNoMix() {
        int interruptedSaves = 0;
        for (int step = 0;; ++step) {
            const FrameRef frame = freshFrame();
            const std::optional<std::size_t> done = killedAt(step, [&](const auto& report) {
                Session session(data(), state());
                for (const Step& action : kScript) {
                    action.run(session);
                    report();
                }
            });
            if (!done) {
                break;
            }
            const Step& finished = kScript.at(std::max<std::size_t>(*done, 1) - 1);
            const Step& running = kScript.at(std::min(*done, kScript.size() - 1));
            interruptedSaves += hasInterruptedSave(frame) ? 1 : 0;

            const auto asLeft = snapshot(data());
            const LoadedAnnotations seen = reload(frame);
            const QString stored = describe(seen.annotations);
            QVERIFY2(stored == finished.stored || stored == running.stored, qPrintable(stored));
            QVERIFY(seen.warnings.isEmpty() && !seen.problem);
            QCOMPARE(peekNotes(frame), seen.annotations.notes);
            QCOMPARE(digits(loadOriginal(frame, loadFrame(frame)).annotations.truth), "1111224333");
            QCOMPARE(snapshot(data()), asLeft);

            const bool isOffered = !unsavedDatasets(state()).empty();
            const QString working = restored();
            QVERIFY2(working == finished.working || working == running.working, qPrintable(working));
            QCOMPARE(isOffered, working != stored);
            QVERIFY(!hasInterruptedSave(frame));
            QCOMPARE(reload(frame).stamp, seen.stamp);
        }
        QVERIFY(interruptedSaves >= 3);
    }

    void aGestureInSeveralFramesIsRecoveredWholeOrNotAtAll() {
        const auto truthOf = [](const Session& session) { return session.truth(0) + ' ' + session.truth(1); };
        const QStringList states{"1111224333 1111224333", "1411224333 1111224333", "4411224333 4111224333",
                                 "1411224333 1111224333"};
        for (int step = 0;; ++step) {
            freshFrame();
            writeToseg(data(), storedByNo(), 2);
            const std::optional<std::size_t> done = killedAt(step, [&](const auto& report) {
                Session session(data(), state());
                session.stroke({1}, Truth::Negative);
                report();
                for (const Truth value : {Truth::Negative, Truth::Road}) {
                    session.strokeThrough({1, 0}, 0, value);
                    report();
                }
            });
            Session session(data(), state());
            session.restore(0);
            session.restore(1);
            const QStringList allowed = states.mid(static_cast<qsizetype>(done.value_or(3)), 2);
            QVERIFY2(allowed.contains(truthOf(session)), qPrintable(truthOf(session)));
            if (!done) {
                QVERIFY(step > 10);
                break;
            }
        }
    }

    void aGestureThatMetAFullDiskIsRecoveredWholeOrNotAtAll() {
        std::vector<std::size_t> frames(10);
        std::iota(frames.begin(), frames.end(), 0);
        for (const bool editsAgain : {false, true}) {
            for (int step = 0, struck = 1; struck != 0; step += 3) {
                freshFrame();
                for (int number = 2; number <= std::ssize(frames); ++number) {
                    writeToseg(data(), storedByNo(), number);
                }
                std::optional<Session> session(std::in_place, data(), state());
                injectFault(Fault::DiskFull, step);
                const bool isReported = session->strokeThrough(frames, 0, Truth::Negative).has_value();
                struck = faultHasStruck() ? 1 : 0;
                injectFault(Fault::None);
                if (editsAgain) {
                    session->stroke({1}, Truth::Negative, 4);
                }
                session.emplace(data(), state());
                const auto recovered = std::ranges::count_if(frames, [&](std::size_t frame) {
                    session->restore(frame);
                    return session->truth(frame).startsWith('4');
                });
                QVERIFY2(recovered == 10 || (recovered == 0 && isReported && !editsAgain),
                         qPrintable(QString("%1 at step %2").arg(recovered).arg(step)));
                QCOMPARE(session->truth(4)[1] == '4', editsAgain);
            }
        }
    }

    void aFrameOutOfSightKeepsItsEditsAndTheirProvenance() {
        freshFrame();
        std::optional<Session> session(std::in_place, data(), state());
        const Annotations before = *session->annotations(0);
        session->make(
            inBulk(paint(before, std::vector<Row>{0, 1, 5}, Truth::Negative), Provenance::Carried, before, before.truth)
                .free);
        session->stroke({1}, Truth::Road);
        const Annotations edited = *session->annotations(0);
        QCOMPARE(edited.provenanceAt(0), Provenance::Carried);
        QCOMPARE(edited.provenanceAt(1), Provenance::Hand);
        session->release(0);
        QVERIFY(*session->annotations(0) == edited && session->saved(0)->annotations == before);
        session.emplace(data(), state());
        session->restore(0);
        session->release(0);
        session->save(0);
        QVERIFY(reload(session->ref()).annotations == edited);
    }

    void aKillWhileRecoveringLosesNothingEither() {
        std::optional<std::size_t> killed = 0;
        for (int step = 0; killed; ++step) {
            freshFrame();
            Session(data(), state()).stroke({0}, Truth::Negative);
            killed = killedAt(step, [&](const auto&) {
                Session session(data(), state());
                session.restore(0);
                session.save(0);
            });
            QCOMPARE(restored(), "4111224333 0");
        }
    }

    void aDiskThatFillsAtAnyStepLosesNothing() {
        int failures = 0;
        for (int step = 0, struck = 1; struck != 0; ++step) {
            const FrameRef frame = freshFrame();
            std::optional<Session> session(std::in_place, data(), state());
            const Edit edit = session->stroke({0}, Truth::Negative);
            injectFault(Fault::DiskFull, step);
            const std::optional<SaveProblem> problem = session->trySave();
            struck = faultHasStruck() ? 1 : 0;
            injectFault(Fault::None);
            failures += problem ? 1 : 0;
            QCOMPARE(problem.value_or(SaveProblem::DiskFull), SaveProblem::DiskFull);
            QCOMPARE(session->isModified(0), problem.has_value());
            const QString stored = describe(reload(frame).annotations);
            QVERIFY(stored == "4111224333 0" || (problem && stored == "1111224333 0"));

            // An undo after a save that got only so far must hold too.
            session->make(edit.inverse());
            session.reset();
            QCOMPARE(restored(), "1111224333 0");
        }
        QVERIFY(failures >= 10);
    }

    void savingAgainAfterAFullDiskWorks() {
        std::optional<SaveProblem> problem = SaveProblem::Other;
        for (int step = 0; problem || step < 40; ++step) {
            const FrameRef frame = freshFrame();
            Session session(data(), state());
            session.stroke({0}, Truth::Positive);
            injectFault(Fault::DiskFull, step);
            problem = session.trySave();
            injectFault(Fault::None);
            QCOMPARE(session.trySave(), std::nullopt);
            QCOMPARE(authorsRead(filesOf(frame).labels).at(0), 2);
            QVERIFY(!hasInterruptedSave(frame) && reload(frame).warnings.isEmpty());
        }
    }

    void anEditStandsWhenItsJournalFails() {
        freshFrame();
        std::optional<Session> session(std::in_place, data(), state());
        session->stroke({0}, Truth::Negative);
        injectFault(Fault::DiskFull);
        QVERIFY_THROWS_EXCEPTION(FileError, session->stroke({1}, Truth::Negative));
        injectFault(Fault::None);
        session->stroke({2}, Truth::Negative);
        QFile::remove(onlyJournal());
        session->stroke({3}, Truth::Negative);
        session.reset();
        QCOMPARE(restored(), "4444224333 0");
    }

    void anInterruptedSaveYieldsToSomeoneElsesChange() {
        const FrameRef frame = interruptedSave();
        QVERIFY(hasInterruptedSave(frame));
        writeToseg(data(), {{1, 1, 1, 1, 1, 1, 1, 1, 1, 4}, {{1, 1, 9}, {4, 4, 1}}, 0, {}});
        Session session(data(), state());
        QCOMPARE(session.truth(), "1111111114");
        QVERIFY(session.recoverable().at(0).changedOnDisk);
        session.restore(0);
        QCOMPARE(session.truth(), "2111111114");
    }

    void editsWaitWhileTheirLabelsCannotBeRead() {
        const FrameRef frame = freshFrame();
        Session(data(), state()).stroke({0}, Truth::Unlabelled);
        writeFile(filesOf(frame).labels, "broken");
        QVERIFY_THROWS_EXCEPTION(FileError, restored());
        writeToseg(data(), storedByNo());
        QCOMPARE(restored(), "0111224333 0");
    }

    void editsAreOfferedWhicheverWayTheFrameIsOpened() {
        const FrameRef frame = freshFrame();
        {
            Session session(data(), state());
            session.stroke({0}, Truth::Negative);
            session.stroke({1}, Truth::Negative);
            QVERIFY(unsavedDatasets(state()).empty());
        }
        QCOMPARE(unsavedDatasets(state()).at(0).path, data());
        Session(frame.path, state()).stroke({2}, Truth::Positive); // The offer is put off, and must outlast this.

        std::optional<Session> session(std::in_place, data() + "/Roads", state());
        QCOMPARE(session->recoverable().at(0).gestures, 3U);
        const Edit edit = session->restore(0);
        QCOMPARE(session->truth(), "4421224333");
        session->make(edit.inverse());
        session->stroke({5}, Truth::Road);
        session->discardUnsaved();
        session.reset();
        QVERIFY(unsavedDatasets(state()).empty());
    }

    void versionOneOfTheJournalIsPinned() {
        const FrameRef frame = freshFrame();
        Session(data(), state()).stroke({0}, Truth::Negative);
        const QString journal = onlyJournal();
        const QByteArrayList entries{
            R"({"runs":[0,2,1,4,9,1,3,0]})", R"({"saved_as":"0"})",
            R"({"runs":[],"notes_before":{"status":"to-do"},"notes_after":{"status":"flagged"}})", R"({"runs":[2,1,)"};
        const QByteArray text = "{\"format\":\"logos-journal\",\"version\":1,\"dataset\":\"\",\"cloud\":\"" +
                                frame.path.toUtf8() + "\",\"points\":10,\"stamp\":\"\"}" + '\n' + entries.join('\n');
        writeFile(journal, QByteArray(text).replace("\"version\":1", "\"version\":3"));
        {
            Session session(data(), state());
            QVERIFY(session.recoverable().at(0).problem.contains("newer release"));
            QVERIFY_THROWS_EXCEPTION(FileError, session.restore(0));
            session.discardRecoverable(0);
            QVERIFY(QFile::exists(journal));
        }
        writeFile(journal, QByteArray(text).replace("\"points\":10", "\"points\":11"));
        QVERIFY_THROWS_EXCEPTION(FileError, restored());
        writeFile(journal, text + "\n");
        QVERIFY(Session(data(), state()).recoverable().at(0).isDamaged);
        writeFile(journal, text);
        QVERIFY(!Session(data(), state()).recoverable().at(0).isDamaged);
        QCOMPARE(restored(), "4411224330 2");
    }

    void versionOneOfTheIntentIsPinned() {
        m_folder.emplace();
        const FrameRef frame = onlyFrame(writeToseg(data(), {{}, {}, 1, {}}));
        const QByteArray intent = R"({"format":"logos-save","version":1,)"
                                  R"("labels":{"before":"","after":"a9ab09c03bb92786e79631c8b5e5145b","bytes":64},)"
                                  R"("segments":{"before":"","after":"","bytes":0},)"
                                  R"("own":{"before":"","after":"","bytes":0}})"
                                  "\nFIELDS seg\nSIZE 1\nTYPE U\nWIDTH 1\nHEIGHT 1\nPOINTS 1\nDATA ascii\n3\n";
        const QString path = data() + "/Roads-logos/easy/raw-scan-1-1.logos-save";
        writeFile(path, QByteArray(intent).replace("\"version\":1", "\"version\":2"));
        QVERIFY(Session(data(), state()).saved(0)->problem && QFile::exists(path));
        writeFile(path, intent);
        QCOMPARE(restored(), "3 0");
        QVERIFY(readFile(filesOf(frame).labels).endsWith("ascii\n3\n"));
    }

    void aReaderDuringSavesNeverSeesAMix() {
        const FrameRef frame = freshFrame();
        const Frame cloud = loadFrame(frame);
        const pid_t child = fork();
        if (child == 0) {
            Session session(data(), state());
            for (int round = 0; round < 100; ++round) {
                session.stroke({0, 1, 2}, round % 2 == 0 ? Truth::Negative : Truth::Positive);
                session.save(0);
            }
            _exit(0);
        }
        int status = 0;
        QStringList complaints;
        while (waitpid(child, &status, WNOHANG) == 0) {
            complaints += loadAnnotations(frame, cloud).warnings;
        }
        QCOMPARE(status, 0);
        QCOMPARE(complaints, QStringList());
    }
};

QTEST_GUILESS_MAIN(RecoveryTest)
#include "recovery_test.moc"
