#include "ui/window/commands.h"

#include <QMessageBox>

namespace logos::ui {
namespace {

struct HelpMenu {
    Q_DECLARE_TR_FUNCTIONS(HelpMenu)
};

} // namespace

void fillHelpMenu(QMenu* menu, Commands& commands) {
    commands.add(menu,
                 {"shortcuts",
                  HelpMenu::tr("&Shortcuts"),
                  HelpMenu::tr("Lists every key and mouse gesture"),
                  {Qt::Key_F1},
                  Needs::Nothing},
                 [&commands] { showShortcuts(commands.window); });
    commands.add(menu,
                 {"manual",
                  HelpMenu::tr("&Manual"),
                  HelpMenu::tr("Explains each task, with pictures, in English"),
                  {QKeySequence("Shift+F1")},
                  Needs::Nothing},
                 [&commands] { showManual(commands.window); });
    commands.add(menu, {"about", HelpMenu::tr("&About LOGOS Studio"), {}, {}, Needs::Nothing}, [&commands] {
        QMessageBox::about(
            &commands.window, "LOGOS Studio",
            HelpMenu::tr("LOGOS Studio %1\n\nFinds, shows and labels tiny road obstacles in LiDAR scans. The "
                         "method is LOGOS, by Nan Ming, Yeqiang Qian, Chunxiang Wang and Ming Yang.\n\nBuilt "
                         "with Qt, VTK and PCL. The translations were made by a language model.")
                .arg(QCoreApplication::applicationVersion()));
    });
}

} // namespace logos::ui
