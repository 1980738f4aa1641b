#pragma once

#include "ui/document/document.h"
#include "ui/panels/panels.h"
#include "ui/window/preferences.h"
#include "ui/window/saving.h"

#include <QAction>
#include <QMenu>

namespace logos::ui {

class Drawer;
class SceneView;

/// The property with an action's plain title, since its texts get short forms and undo's last step.
inline constexpr const char* kCommandTitle = "title";

/// What must be there for a command to be enabled.
enum class Needs : std::uint8_t { Nothing, Frame, View };

/// Where a command's keys work. Keys that other controls use too work only in the 3D view.
enum class Keys : std::uint8_t { Anywhere, InView };

struct CommandSpec {
    QString name; ///< The action's object name, and the name of its icon if there is one.
    QString text;
    QString tip = {};
    QList<QKeySequence> shortcuts = {};
    Needs needs = Needs::Frame;
    Keys keys = Keys::Anywhere;
};

/// What the menus work on, and the means to fill them.
struct Commands {
    Document& document;
    Preferences& preferences;
    Watched<Language>& language;
    Saving& saving;
    QWidget& window;
    Drawer& drawer;
    SceneView* view; ///< Null without OpenGL.

    PanelActions forPanels = {};

    QAction* add(QMenu* menu, const CommandSpec& spec, const std::function<void()>& run) const;
    /// For a command that acts on a frame or moves among them: it keeps its place among the others that do.
    std::function<void()> inTurn(Waits waits, const std::function<void()>& run) const {
        return [&queue = document.queue, waits, run] { queue.submit(waits, run); };
    }
    /// Gives an existing action its name, icon, keys and tooltip.
    void dress(QAction* action, const CommandSpec& spec) const;

    /// A command that is ticked while `isOn` holds, asked again whenever `source` changes.
    QAction* addTicked(QMenu* menu, const CommandSpec& spec, const Notifier& source, const std::function<bool()>& isOn,
                       const std::function<void()>& run) const;

    /// One of several commands that each set `member` of a watched struct to a value.
    template <typename T, typename Value>
    QAction* addChoice(QMenu* menu, const CommandSpec& spec, Watched<T>& source, Value T::* member,
                       std::type_identity_t<Value> value) const {
        return addTicked(
            menu, spec, source, [&source, member, value] { return (*source).*member == value; },
            [&source, member, value] { source.edit([&](T& edited) { edited.*member = value; }); });
    }
};

/// Text that is to stand in a menu as it is.
inline QString withoutMnemonics(QString text) {
    return text.replace('&', "&&");
}

/// A menu's text for a button or a list: no mnemonic, which Chinese appends as "(&S)".
QString plainTitle(QString menuText);

void fillFileMenu(QMenu* menu, Commands& commands);
void fillEditMenu(QMenu* menu, Commands& commands);
void fillToolsMenu(QMenu* menu, Commands& commands);
void fillFramesMenu(QMenu* menu, Commands& commands);
void fillDriveMenu(QMenu* menu, Commands& commands);
void fillModelMenu(QMenu* menu, Commands& commands);
void fillViewMenu(QMenu* menu, Commands& commands);
void fillHelpMenu(QMenu* menu, Commands& commands);

/// Adds the commands that choose a drive's topic, thinning and poses, and asks for a topic when opening needs one.
void addDriveOptions(QMenu* menu, const Commands& commands);

/// The commands that export the 3D view and the plots. A right click on a plot offers its own.
void addFigureExports(QMenu* menu, const Commands& commands);

void addViewpoints(QMenu* menu, const Commands& commands);

void showShortcuts(QWidget& window);

/// The pages of docs/, which are built into the program, in a window that can stay open beside the work.
void showManual(QWidget& window);

} // namespace logos::ui
