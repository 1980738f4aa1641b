#include "tests/support/street.h"
#include "tests/ui/driver.h"

#include <QAbstractItemView>
#include <QAction>
#include <QComboBox>

#include <random>
#include <set>

using namespace logos;
using namespace logos::annotate;
using namespace logos::dataset;
using namespace logos::io;
using namespace logos::segment;
using namespace logos::store;
using namespace logos::test;
using namespace logos::ui;

/// The window under a hand that does not wait for it.
class HurriedTest : public QObject {
    Q_OBJECT

    static void hit(Driver& driver, const QString& keys) {
        QTest::keySequence(driver.window().windowHandle(), QKeySequence(keys));
    }

    static void useMethod(Driver& driver, Method method) {
        driver.document().parameters.edit([method](Parameters& edited) { edited.method = method; });
    }

    /// Every command but those that open a dialog or end the window.
    static QList<QAction*> quietCommands(Driver& driver) {
        static const QRegularExpression loud("^(open|quit|close-dataset|about|manual|shortcuts|language|save-as)|…");
        QList<QAction*> actions = driver.window().findChildren<QAction*>();
        actions.removeIf([](const QAction* action) {
            return !action->property(kCommandTitle).isValid() || action->objectName().contains(loud) ||
                   action->text().contains(loud);
        });
        return actions;
    }

    static void doSomething(Driver& driver, std::mt19937& random, const QString& predictions) {
        const auto below = [&](qsizetype count) { return static_cast<int>(random() % count); };
        const auto somewhere = [&] { return QPointF(below(driver.view().width()), below(driver.view().height())); };
        static const QStringList keys{"Tab",    "A",   "K", "Right", "Left", "Ctrl+Z", "Ctrl+Y",  "Ctrl+S", "Ctrl+K",
                                      "Return", "Esc", "C", "W",     "B",    "U",      "Shift+C", "J",      "L"};
        Document& document = driver.document();
        if (const int choice = below(20); choice < 7) {
            const QList<QAction*> commands = quietCommands(driver);
            commands[below(commands.size())]->trigger();
        } else if (choice < 13) {
            driver.view().setFocus();
            hit(driver, keys[below(keys.size())]);
        } else if (choice < 16) {
            driver.mouse(QTest::MousePress, driver.view(), somewhere());
            driver.mouse(QTest::MouseMove, driver.view(), somewhere());
            driver.mouse(QTest::MouseRelease, driver.view(), somewhere());
        } else if (choice == 16) {
            document.frames.show(below(std::ssize(document.editor.dataset().frames)));
        } else if (choice == 17) {
            useMethod(driver, std::array{Method::LogosRobust, Method::Logos, Method::TaTos}.at(below(3)));
        } else if (choice == 18) {
            document.segmenter.loadPredictions(document.editor.dataset(), predictions);
        } else {
            QTest::qWait(below(80));
        }
    }

    const Yard m_yard;

private slots:
    void aPinOfAnotherProgramsOutputOutlivesIt() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        useMethod(driver, Method::TaTos);
        driver.document().segmenter.loadPredictions(driver.document().editor.dataset(), root + "/Yard-gt");
        driver.settle();
        driver.document().segmenter.dropPredictions();
        hit(driver, "Ctrl+K");
        driver.clickCell("frame-list", 1);
        QCOMPARE((*driver.shown().pinnedPredictions)[m_yard.stone().front()], Prediction::Road);
        QCOMPARE((*driver.shown().predictions)[m_yard.stone().front()], Prediction::Positive);
    }

    void randomCommandsCrashNothingAndLoseNoEdit_data() {
        QTest::addColumn<int>("seed");
        const int seeds = std::max(2, qEnvironmentVariableIntValue("LOGOS_SEEDS"));
        for (int seed = 1; seed <= seeds; ++seed) {
            QTest::addRow("%d", seed) << seed;
        }
    }

    void randomCommandsCrashNothingAndLoseNoEdit() {
        QFETCH(int, seed);
        std::mt19937 random(seed);
        Driver driver;
        QString root = driver.path("street");
        if (seed % 2 == 0) {
            for (const char* sequence : {"/00", "/01", "/02"}) {
                Street().writeKitti(root + sequence, kKittiIds);
            }
            driver.open(root);
        } else {
            root = driver.openYard(m_yard);
        }
        for (int step = 0; step < 250; ++step) {
            doSomething(driver, random, seed % 2 == 0 ? root : root + "/Yard-gt");
            QCoreApplication::processEvents();
        }
        driver.document().frames.playing.set(false);
        driver.settle();

        const Workspace& workspace = driver.document().editor.workspace();
        std::map<std::size_t, Annotations> edited;
        for (const std::size_t frame : workspace.modifiedFrames()) {
            edited[frame] = *workspace.annotations(frame);
        }
        driver.command("save-all");
        for (const auto& [frame, annotations] : edited) {
            const FrameRef& ref = workspace.dataset().frames[frame];
            const LoadOptions& options = *driver.document().loadOptions; // The commands may have turned the scan.
            QVERIFY(loadAnnotations(ref, loadFrame(ref, options), options.scheme).annotations == annotations);
        }
    }

    void quickKeysAllCountAndEachSuspectIsDrawnFirst() {
        Driver driver;
        driver.openYard(m_yard);
        std::set<std::size_t> drawn;
        connect(driver.window().findChild<VtkWidget*>(), &VtkWidget::aboutToDraw, &driver, [&] {
            if (driver.document().suspectWalk.isDeciding() && !driver.view().isFlying()) {
                drawn.insert(driver.shown().index);
            }
        });
        connect(&driver.document().editor, &Editor::labelsChanged, &driver,
                [&](const std::vector<std::size_t>& frames) { QVERIFY(drawn.contains(frames.at(0))); });
        for (int pair = 0; pair < 4; ++pair) {
            hit(driver, "Tab");
            hit(driver, "A");
        }
        hit(driver, "Ctrl+Shift+S");
        driver.settle();
        for (int frame = 0; frame < 3; ++frame) {
            QVERIFY(Yard::savedTruth(driver.path("yard"), frame) ==
                    with(m_yard.truth, m_yard.stone(), Truth::Positive));
        }
        driver.document().editor.disconnect(&driver);
        driver.window().findChild<VtkWidget*>()->disconnect(&driver);
    }

    void aMarkGoesToTheFrameThatWasAskedForOrNowhere() {
        Driver driver;
        const QString root = driver.openYard(m_yard);
        writeFile(root + "/Yard/level/raw-yard-1-2.pcd", "broken");
        // Keys would let events through, and the failure could then come before the last of them.
        for (const char* command : {"next", "done", "next", "flagged"}) {
            driver.window().findChild<QAction*>(command)->trigger();
        }
        driver.settle();
        QCOMPARE(driver.document().editor.workspace().modifiedFrames(), std::vector<std::size_t>{1});
        QCOMPARE(driver.shown().annotations->notes.status, Status::Done);
    }

    void aGestureDoesNotOvertakeKeysThatWait() {
        Driver driver;
        driver.openYard(m_yard);
        Document& document = driver.document();
        document.frames.reload(*document.loadOptions);
        document.queue.submit(Waits::ForFrame, [] {});
        QVERIFY(*document.queue.isWaiting);
        document.labeller.label({{DrawnRow{0}}}, Ink{Truth::Negative}, "Brush");
        QVERIFY(document.editor.workspace().modifiedFrames().empty());
    }

    void anUndoneDecisionCanBeMadeAgain() {
        Driver driver;
        driver.openYard(m_yard);
        for (const char* key : {"Tab", "A", "Ctrl+Z"}) {
            driver.press(key);
        }
        QVERIFY(driver.window().findChild<QAction*>("take-logos")->isEnabled());
        driver.press("K");
        QCOMPARE(driver.shown().annotations->notes.confirmed, m_yard.stone());
        QVERIFY(!driver.window().findChild<QAction*>("take-logos")->isEnabled());
    }

    void keysDuringAnOpenDoNotCancelIt() {
        Driver driver;
        driver.openYard(m_yard);
        writeFile(driver.path("next.bin"), Street().bin());
        driver.document().frames.open(driver.path("next.bin"));
        hit(driver, "Right");
        hit(driver, "Ctrl+S");
        driver.settle();
        QCOMPARE(driver.shown().ref.name, "next");
    }
};

int main(int argc, char** argv) {
    return runTests<HurriedTest>(argc, argv);
}

#include "hurried_test.moc"
