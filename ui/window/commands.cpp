#include "ui/window/commands.h"

#include "ui/style/icons.h"
#include "ui/tools/scene_view.h"

#include <QFile>
#include <QRegularExpression>

namespace logos::ui {

QString plainTitle(QString menuText) {
    static const QRegularExpression mnemonic(R"(\(&.\)|&)");
    return menuText.remove(mnemonic);
}

QAction* Commands::add(QMenu* menu, const CommandSpec& spec, const std::function<void()>& run) const {
    QAction* action = menu->addAction(spec.text);
    dress(action, spec);
    QObject::connect(action, &QAction::triggered, action, run);
    if (spec.needs != Needs::Nothing) {
        const bool possible = spec.needs == Needs::Frame || view != nullptr;
        document.shown.watch(action, [action, possible, &shown = document.shown] {
            action->setEnabled(possible && shown->frame != nullptr);
        });
    }
    return action;
}

void Commands::dress(QAction* action, const CommandSpec& spec) const {
    action->setObjectName(spec.name);
    if (QFile::exists(":/icons/" + spec.name + ".svg")) {
        action->setIcon(icon(spec.name));
    }
    action->setProperty(kCommandTitle, plainTitle(spec.text));
    action->setIconText(plainTitle(spec.text));
    action->setShortcuts(spec.shortcuts);
    if (spec.keys == Keys::InView) {
        action->setShortcutContext(Qt::WidgetShortcut);
        if (view != nullptr) {
            view->addAction(action);
        }
    }
    const QString tip = spec.tip.isEmpty() ? action->iconText() : spec.tip;
    const QString key = action->shortcut().toString(QKeySequence::NativeText);
    action->setToolTip(key.isEmpty() ? tip : QString("%1 (%2)").arg(tip, key));
    action->setStatusTip(spec.tip);
}

QAction* Commands::addTicked(QMenu* menu, const CommandSpec& spec, const Notifier& source,
                             const std::function<bool()>& isOn, const std::function<void()>& run) const {
    QAction* action = add(menu, spec, run);
    action->setCheckable(true);
    const auto tick = [action, isOn] { action->setChecked(isOn()); };
    QObject::connect(&source, &Notifier::changed, action, tick);
    QObject::connect(action, &QAction::triggered, action, tick); // Qt has flipped it, even if nothing changed.
    tick();
    return action;
}

} // namespace logos::ui
