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
    if (commands.document.carry.isPending()) {
        commands.document.carry.accept();
    } else {
        commands.view->useToolAtCross();
    }
}

/// Gives up one thing for each press, the most recent kind first.
void cancelGesture(const Commands& commands) {
    Document& document = commands.document;
    const bool hadFocus = commands.view->hasFocus();
    commands.view->setFocus();
    if (commands.view->cancelGesture() || commands.window.findChild<ProfilePlot*>()->cancelGesture()) {
        return;
    }
    if (document.carry.isPending() || *document.frames.playing || *document.inspected) {
        document.carry.cancel();
        document.frames.playing.set(false);
        document.inspected.set({});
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
    QAction* undo = document.editor.history().createUndoAction(menu, EditMenu::tr("&Undo"));
    QAction* redo = document.editor.history().createRedoAction(menu, EditMenu::tr("&Redo"));
    commands.dress(
        undo,
        {"undo", EditMenu::tr("&Undo"), EditMenu::tr("Undoes the last edit to this frame"), {QKeySequence("Ctrl+Z")}});
    commands.dress(redo, {"redo",
                          EditMenu::tr("&Redo"),
                          EditMenu::tr("Redoes the edit that was undone"),
                          {QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")}});
    menu->addActions({undo, redo});
    menu->addSeparator();

    commands.forPanels.takeAll =
        commands.add(menu,
                     {"take-all",
                      EditMenu::tr("Take &LOGOS's Labels"),
                      EditMenu::tr("Makes the prediction the truth of this whole frame, within the limits"),
                      {QKeySequence("Ctrl+L")}},
                     [&document] {
                         if (document.frames.checkArrived()) {
                             document.editor.takeAllFromLogos();
                         }
                     });
    commands.forPanels.carry =
        commands.add(menu,
                     {"carry",
                      EditMenu::tr("&Carry to Next Frame"),
                      EditMenu::tr("Previews this frame's corrections in the next one, placed by their poses"),
                      {QKeySequence("C")}},
                     [&document] { document.carry.propose(); });
    commands.add(menu,
                 {"clear-hints", EditMenu::tr("Remove All &Hints"),
                  EditMenu::tr("Removes this frame's road and not-road hints")},
                 [&document] { document.editor.setHints({}, EditMenu::tr("Remove all hints")); });
    menu->addSeparator();

    commands.add(
        menu,
        {"finish",
         EditMenu::tr("&Finish"),
         EditMenu::tr("Closes a polygon, applies a preview, or else clicks at the cross in the middle of the view"),
         {Qt::Key_Return, Qt::Key_Enter},
         Needs::View,
         Keys::InView},
        [&commands] { finishGesture(commands); });
    commands.add(menu,
                 {"cancel",
                  EditMenu::tr("Ca&ncel"),
                  EditMenu::tr("Gives up the gesture, preview or tool, and returns to the 3D view"),
                  {Qt::Key_Escape},
                  Needs::View},
                 [&commands] { cancelGesture(commands); });
}

} // namespace logos::ui
