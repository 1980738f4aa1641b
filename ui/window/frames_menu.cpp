#include "ui/style/icons.h"
#include "ui/window/commands.h"

namespace logos::ui {
namespace {

class FramesMenu {
    Q_DECLARE_TR_FUNCTIONS(FramesMenu)

public:
    static void addStepping(QMenu* menu, Commands& commands) {
        Frames& frames = commands.document.frames;
        PanelActions& actions = commands.forPanels;
        actions.previousFrame =
            commands.add(menu, {"previous", tr("&Previous Frame"), {}, {Qt::Key_Left}, Needs::Frame, Keys::InView},
                         commands.inTurn(Waits::ForTurn, [&frames] { frames.step(-1); }));
        actions.nextFrame =
            commands.add(menu, {"next", tr("&Next Frame"), {}, {Qt::Key_Right}, Needs::Frame, Keys::InView},
                         commands.inTurn(Waits::ForTurn, [&frames] { frames.step(1); }));
        actions.play =
            commands.add(menu, {"play", tr("Pla&y or Pause"), {}, {Qt::Key_Space}, Needs::Frame, Keys::InView},
                         [&frames] { frames.playing.set(!*frames.playing); });
        frames.playing.watch(
            actions.play, [play = actions.play, &frames] { play->setIcon(icon(*frames.playing ? "pause" : "play")); });
    }

    // The frames panel carries these out.
    static void addSorting(QMenu* menu, Commands& commands) {
        QMenu* sorting = menu->addMenu(tr("S&ort By"));
        for (const auto& [name, text] : {std::pair{"status", tr("Status")},
                                         {"name", tr("Name")},
                                         {"f1", QString("F1")},
                                         {"suspects", tr("Suspects")}}) {
            commands.forPanels.sortFrames.push_back(commands.add(
                sorting, {QString("sort-") + name, text, tr("Choose it again to reverse the order")}, [] {}));
        }
    }

    static void addStatuses(QMenu* menu, Commands& commands) {
        Document& document = commands.document;
        const auto add = [&](annotate::Status status, const QString& name, const QString& text, Qt::Key key) {
            const auto isOn = [&document, status] {
                return document.shown->frame && document.shown->annotations->notes.status == status;
            };
            return commands.addTicked(menu, {name, text, {}, {key}}, document.shown, isOn,
                                      commands.inTurn(Waits::ForFrame, [&document, isOn, status, text] {
                                          document.labeller.setStatus(isOn() ? annotate::Status::ToDo : status,
                                                                      isOn() ? tr("Mark as To Do") : text);
                                      }));
        };
        add(annotate::Status::ToDo, "to-do", tr("Mark as To Do"), Qt::Key_T);
        commands.forPanels.markDone = add(annotate::Status::Done, "done", tr("Mark as Done"), Qt::Key_D);
        commands.forPanels.markFlagged = add(annotate::Status::Flagged, "flagged", tr("Mark as Flagged"), Qt::Key_F);
    }

    static void addReview(QMenu* menu, Commands& commands) {
        SuspectWalk& suspectWalk = commands.document.suspectWalk;
        PanelActions& actions = commands.forPanels;
        actions.scan = commands.add(
            menu,
            {"scan", tr("&Scan the Dataset"), tr("Scores every frame and finds the suspect labels"), {Qt::Key_F5}},
            [&summaries = commands.document.summaries] { summaries.scan(); });
        actions.scan->setIconText(tr("Scan"));
        actions.nextSuspect =
            commands.add(menu,
                         {"next-suspect",
                          tr("Next S&uspect"),
                          tr("Flies to the next label that looks wrong"),
                          {Qt::Key_Tab},
                          Needs::Frame,
                          Keys::InView},
                         commands.inTurn(Waits::ForSuspects, [&suspectWalk] { suspectWalk.step(1); }));
        actions.nextSuspect->setIconText(tr("Next (Tab)"));
        commands.add(menu,
                     {"previous-suspect",
                      tr("P&revious Suspect"),
                      {},
                      {QKeySequence("Shift+Tab"), QKeySequence("Shift+Backtab")},
                      Needs::Frame,
                      Keys::InView},
                     commands.inTurn(Waits::ForSuspects, [&suspectWalk] { suspectWalk.step(-1); }));
        actions.takeLogos = commands.add(menu,
                                         {"take-logos",
                                          tr("&Accept LOGOS's Label"),
                                          tr("Gives the suspect's points LOGOS's label"),
                                          {Qt::Key_A},
                                          Needs::Nothing},
                                         commands.inTurn(Waits::ForSight, [&suspectWalk] { suspectWalk.takeLogos(); }));
        actions.takeLogos->setIconText(tr("Accept (A)"));
        actions.keepTruth = commands.add(menu,
                                         {"keep-truth",
                                          tr("&Keep the Truth"),
                                          tr("Keeps the suspect's labels, and does not raise it again"),
                                          {Qt::Key_K},
                                          Needs::Nothing},
                                         commands.inTurn(Waits::ForSight, [&suspectWalk] { suspectWalk.keepTruth(); }));
        actions.keepTruth->setIconText(tr("Keep (K)"));
        for (QAction* decision : {actions.takeLogos, actions.keepTruth}) {
            const auto enable = [decision, &document = commands.document] {
                decision->setEnabled(document.suspectWalk.mayDecide() || *document.queue.isWaiting);
            };
            QObject::connect(&suspectWalk, &SuspectWalk::moved, decision, enable);
            QObject::connect(&commands.document.frames.work(), &Background::busyChanged, decision, enable);
            QObject::connect(&commands.document.shown, &Notifier::changed, decision, enable);
            commands.document.queue.isWaiting.watch(decision, enable);
        }
    }
};

} // namespace

void fillFramesMenu(QMenu* menu, Commands& commands) {
    FramesMenu::addStepping(menu, commands);
    FramesMenu::addSorting(menu, commands);
    menu->addSeparator();
    FramesMenu::addStatuses(menu, commands);
    menu->addSeparator();
    FramesMenu::addReview(menu, commands);
}

} // namespace logos::ui
