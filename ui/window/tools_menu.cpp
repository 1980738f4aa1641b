#include "ui/style/icons.h"
#include "ui/window/commands.h"

#include <QApplication>
#include <QKeyEvent>

namespace logos::ui {
namespace {

/// Erases while E is down, whichever part of the window has the focus. A shortcut cannot see a key come up.
class EraseKey : public QObject {
public:
    EraseKey(Watched<ToolSettings>& tools, QWidget& window) : QObject(&window), m_tools(tools), m_window(window) {
        QApplication::instance()->installEventFilter(this);
    }

    bool eventFilter(QObject* /*target*/, QEvent* event) override {
        const QEvent::Type type = event->type();
        if (type == QEvent::WindowDeactivate) {
            erase(false);
        } else if (type == QEvent::KeyPress || type == QEvent::KeyRelease) {
            const auto* key = static_cast<QKeyEvent*>(event);
            if (key->key() == Qt::Key_E && !key->isAutoRepeat()) {
                erase(type == QEvent::KeyPress && m_window.isActiveWindow() && key->modifiers() == Qt::NoModifier);
            }
        }
        return false;
    }

private:
    void erase(bool erasing) {
        m_tools.edit([erasing](ToolSettings& tools) { tools.erasing = erasing; });
    }

    Watched<ToolSettings>& m_tools;
    QWidget& m_window;
};

class ToolsMenu {
    Q_DECLARE_TR_FUNCTIONS(ToolsMenu)

public:
    static void addTools(QMenu* menu, const Commands& commands) {
        Document& document = commands.document;
        const auto add = [&](ToolKind kind, const QString& name, const QString& text, const QString& tip, Qt::Key key) {
            QAction* action = commands.addChoice(menu, {name, text, tip, {key}, Needs::View}, document.tools,
                                                 &ToolSettings::tool, kind);
            QObject::connect(action, &QAction::triggered, action, [&document, tip] {
                // What is about to be edited should be what is on screen.
                if (document.tools->labels() && document.display->colourMode == ColourMode::Prediction &&
                    document.shown->annotations->hasTruth()) {
                    document.colourBy(ColourMode::Truth);
                }
                emit document.notices.remarked(tip);
            });
        };
        add(ToolKind::Navigate, "navigate", tr("Navigate"), tr("Drag to orbit; click a Gaussian for its figures"),
            Qt::Key_V);
        add(ToolKind::Brush, "brush", tr("Brush"), tr("Drag over points to label them; Shift+drag orbits"), Qt::Key_B);
        add(ToolKind::Lasso, "lasso", tr("Lasso or Polygon"),
            tr("Draw around points to label them, or click corners and press Enter"), Qt::Key_G);
        add(ToolKind::Box, "box", tr("Box"), tr("Drag a box around points to label them"), Qt::Key_M);
        add(ToolKind::Wand, "wand", tr("Wand"), tr("Click a stone or pothole to label all of it"), Qt::Key_W);
        add(ToolKind::Profile, "profile", tr("Profile"), tr("Drag across a kerb or pothole to see it from the side"),
            Qt::Key_P);
        add(ToolKind::Ruler, "ruler", tr("Ruler"),
            tr("Drag between two points for their distance and height difference"), Qt::Key_R);
        add(ToolKind::HintRoad, "hint-road", tr("Hint: This Is Road"),
            tr("Click road that the model missed; click a hint to remove it"), Qt::Key_H);
        add(ToolKind::HintNotRoad, "hint-not-road", tr("Hint: This Is Not Road"),
            tr("Click what the model took for road; click a hint to remove it"), Qt::Key_N);
    }

    static void addInks(QMenu* menu, const Commands& commands) {
        Document& document = commands.document;
        const auto add = [&](std::optional<Truth> ink, const QString& text, const QString& key) {
            QAction* action = commands.addChoice(menu, {"ink-" + key, text, {}, {QKeySequence(key)}}, document.tools,
                                                 &ToolSettings::ink, Ink{ink});
            document.display.watch(action, [action, ink, &display = document.display] {
                action->setIcon(ink ? swatch(display->colourOf(*ink)) : icon("wand"));
            });
        };
        for (const Truth truth : kPaintClasses) {
            add(truth, className(truth), QString::number(static_cast<int>(truth)));
        }
        add(std::nullopt, tr("LOGOS's labels"), "5");
        add(Truth::Unlabelled, tr("Erase (or hold E)"), "0");
    }

    static void addOwnClasses(QMenu* menu, const Commands& commands) {
        QMenu* classes = menu->addMenu(tr("The Dataset's &Classes"));
        classes->setObjectName("own-classes");
        Document& document = commands.document;
        const auto fill = [&commands, &document, classes, listed = std::make_shared<std::shared_ptr<const Scheme>>()] {
            const std::shared_ptr<const Scheme> scheme =
                document.shown->classes ? document.shown->classes->scheme : nullptr;
            classes->setEnabled(scheme != nullptr);
            if (std::exchange(*listed, scheme) == scheme) {
                return;
            }
            classes->clear();
            for (const SchemeClass& own : scheme ? scheme->classes : std::vector<SchemeClass>()) {
                if (own.isPaintable) {
                    const CommandSpec spec{QString("ink-class-%1").arg(own.id),
                                           withoutMnemonics(QString::fromStdString(own.name)),
                                           className(own.role),
                                           {},
                                           Needs::Nothing};
                    commands.addChoice(classes, spec, document.tools, &ToolSettings::ink, Ink{own.role, own.id})
                        ->setIcon(swatch(document.display->colourOf(own)));
                }
            }
        };
        document.shown.watch(classes, fill);
    }

    static void addBrushSizes(QMenu* menu, const Commands& commands) {
        const auto resize = [&tools = commands.document.tools](double steps) {
            return [&tools, steps] { tools.edit([steps](ToolSettings& edited) { edited.resizeBrush(steps); }); };
        };
        commands.add(menu, {"smaller-brush", tr("Smaller Brush"), {}, {Qt::Key_BracketLeft}}, resize(-1));
        commands.add(menu, {"larger-brush", tr("Larger Brush"), {}, {Qt::Key_BracketRight}}, resize(1));
    }
};

} // namespace

void fillToolsMenu(QMenu* menu, Commands& commands) {
    ToolsMenu::addTools(menu, commands);
    menu->addSeparator();
    ToolsMenu::addInks(menu, commands);
    ToolsMenu::addOwnClasses(menu, commands);
    menu->addSeparator();
    ToolsMenu::addBrushSizes(menu, commands);
    new EraseKey(commands.document.tools, commands.window);
}

} // namespace logos::ui
