#include "ui/panels/profile_plot.h"
#include "ui/tools/scene_view.h"
#include "ui/window/commands.h"

namespace logos::ui {
namespace {

struct EditMenu {
    Q_DECLARE_TR_FUNCTIONS(EditMenu)
};

void finishGesture(const Commands& commands) {
    if (commands.view->finishGesture() || commands.window.findChild<ProfilePlot*>()->finishGesture()) {
        return;
    }
    if (commands.document.proposal.isPending()) {
        commands.document.proposal.accept();
    } else {
        commands.view->useToolAtCross();
    }
}

/// Gives up one thing for each press, the most recent kind first.
void cancelGesture(const Commands& commands) {
    Document& document = commands.document;
    const bool hadFocus = commands.view->hasFocus();
    commands.view->activateWindow(); // The focus may be in a floating panel.
    commands.view->setFocus();
    if (document.dropWaitingCommands() || commands.view->cancelGesture() ||
        commands.window.findChild<ProfilePlot*>()->cancelGesture()) {
        return;
    }
    if (document.proposal.isPending() || *document.frames.playing || *document.inspected) {
        document.proposal.cancel();
        document.frames.playing.set(false);
        document.inspected.set({});
    } else if (Background* work = document.jobs.foremost()) {
        work->giveUp();
    } else if (hadFocus && document.tools->tool != ToolKind::Navigate) {
        document.tools.edit([](ToolSettings& tools) { tools.tool = ToolKind::Navigate; });
    } else if (hadFocus) {
        document.spotlight.set({});
        document.strip.set({});
    }
}

} // namespace

void fillEditMenu(QMenu* menu, Commands& commands) {
    Document& document = commands.document;
    // A step that still waits in the queue can be undone too.
    const auto follow = [&](QAction* action, decltype(&History::done) stepsOf) {
        const auto refresh = [=, &document, text = action->text()] {
            const std::vector<History::SharedStep> steps = (document.editor.history().*stepsOf)(document.shown->index);
            action->setEnabled(!steps.empty() || *document.queue.isWaiting || document.jobs.isBusy(Lane::Frame));
            action->setText(steps.empty() ? text : text + ' ' + withoutMnemonics(steps.back()->title));
        };
        QObject::connect(&document.editor.history(), &History::changed, action, refresh);
        QObject::connect(&document.shown, &Notifier::changed, action, refresh);
        QObject::connect(&document.jobs, &Jobs::changed, action, refresh);
        document.queue.isWaiting.watch(action, refresh);
    };
    follow(commands.add(menu,
                        {"undo",
                         EditMenu::tr("&Undo"),
                         EditMenu::tr("Undoes the last edit to this frame"),
                         {QKeySequence("Ctrl+Z")},
                         Needs::Nothing},
                        commands.inTurn(Waits::ForFrame, [&document] { document.editor.travel(-1); })),
           &History::done);
    follow(commands.add(menu,
                        {"redo",
                         EditMenu::tr("&Redo"),
                         EditMenu::tr("Redoes the edit that was undone"),
                         {QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")},
                         Needs::Nothing},
                        commands.inTurn(Waits::ForFrame, [&document] { document.editor.travel(1); })),
           &History::undone);
    menu->addSeparator();

    commands.forPanels.takeAll =
        commands.add(menu,
                     {"take-all",
                      EditMenu::tr("Take &LOGOS's Labels"),
                      EditMenu::tr("Makes the prediction the truth of this frame, but for what you have labelled"),
                      {QKeySequence("Ctrl+L")}},
                     commands.inTurn(Waits::ForSuspects, [&document] { document.labeller.takeAllFromLogos(); }));
    commands.forPanels.carry =
        commands.add(menu,
                     {"carry",
                      EditMenu::tr("&Carry to Next Frame"),
                      EditMenu::tr("Previews this frame's corrections in the next one, placed by their poses"),
                      {QKeySequence("C")}},
                     commands.inTurn(Waits::ForFrame, [&document] { document.carry.propose(); }));
    commands.add(menu,
                 {"clear-hints", EditMenu::tr("Remove All &Hints"),
                  EditMenu::tr("Removes this frame's road and not-road hints")},
                 commands.inTurn(Waits::ForFrame,
                                 [&document] { document.labeller.setHints({}, EditMenu::tr("Remove all hints")); }));
    menu->addSeparator();

    commands.add(
        menu,
        {"finish",
         EditMenu::tr("&Finish"),
         EditMenu::tr("Closes a polygon, applies a preview, or else clicks at the cross in the middle of the view"),
         {Qt::Key_Return, Qt::Key_Enter},
         Needs::View,
         Keys::InView},
        commands.inTurn(Waits::ForFrame, [&commands] { finishGesture(commands); }));
    commands.add(menu,
                 {"cancel",
                  EditMenu::tr("Ca&ncel"),
                  EditMenu::tr("Gives up the gesture, preview, job or tool, and returns to the 3D view"),
                  {Qt::Key_Escape},
                  Needs::View},
                 [&commands] { cancelGesture(commands); });
}

} // namespace logos::ui
