#include "ui/tools/scene_view.h"
#include "ui/window/commands.h"

namespace logos::ui {
namespace {

class ViewMenu {
    Q_DECLARE_TR_FUNCTIONS(ViewMenu)

public:
    static void addCameras(QMenu* menu, const Commands& commands) {
        const auto add = [&](StandardView view, const QString& name, const QString& text, const char* key) {
            commands.add(menu, {name, text, {}, {QKeySequence(key)}, Needs::View},
                         [&commands, view] { commands.view->look(view); });
        };
        add(StandardView::Perspective, "view-perspective", tr("&Perspective View"), "Ctrl+1");
        add(StandardView::Top, "view-top", tr("&Top View"), "Ctrl+2");
        add(StandardView::Side, "view-side", tr("&Side View"), "Ctrl+3");
        add(StandardView::Driver, "view-driver", tr("&Driver's View"), "Ctrl+4");
        Watched<Camera>& camera = commands.document.camera;
        commands.addTicked(
            menu,
            {"orthographic",
             tr("&Orthographic"),
             tr("Draws far things as large as near ones"),
             {Qt::Key_O},
             Needs::View},
            camera, [&camera] { return camera->orthographic; },
            [&camera] { camera.edit([](Camera& edited) { edited.orthographic = !edited.orthographic; }); });
    }

    static void addAids(QMenu* menu, const Commands& commands) {
        Document& document = commands.document;
        Watched<DisplaySettings>& display = document.display;
        commands.addTicked(
            menu,
            {"view-map",
             tr("Distance &Map"),
             tr("Shows the signed distance from above, as a map with contours at ±ε_d"),
             {QKeySequence("Ctrl+5")},
             Needs::View},
            display, [&display] { return display->showsMap(); },
            [&commands, &display] {
                display.edit([](DisplaySettings& edited) {
                    edited.distanceMap = !edited.showsMap();
                    edited.colourMode = ColourMode::Distance;
                });
                if (display->showsMap()) {
                    commands.view->look(StandardView::Top);
                }
            });
        commands.add(menu,
                     {"exaggerate",
                      tr("E&xaggerate Heights"),
                      tr("Steps through 2, 5 and 10 times the heights above the road, and back to 1"),
                      {Qt::Key_X},
                      Needs::View},
                     [&display] {
                         constexpr std::array kSteps{2.0, 5.0, DisplaySettings::kMostExaggeration};
                         const auto next = std::ranges::upper_bound(kSteps, display->exaggeration);
                         display.edit(
                             [&](DisplaySettings& edited) { edited.exaggeration = next == kSteps.end() ? 1 : *next; });
                     });
        const auto addBeside = [&](Beside beside, const CommandSpec& spec) {
            commands.addTicked(
                menu, spec, display, [&display, beside] { return display->beside == beside; },
                [&document, beside] { toggleBeside(document, beside); });
        };
        addBeside(Beside::Truth, {"beside-truth",
                                  tr("Truth &Beside Prediction"),
                                  tr("Splits the view, with one camera for both halves"),
                                  {QKeySequence("Ctrl+6")},
                                  Needs::View});
        addBeside(Beside::Pinned,
                  {"beside-pinned",
                   tr("Pi&nned Beside Present"),
                   tr("Keeps this result in the right half, while you try other settings or methods in the left"),
                   {QKeySequence("Ctrl+7")},
                   Needs::View});
    }

    static void toggleBeside(Document& document, Beside wanted) {
        if (wanted == Beside::Pinned && !*document.pinned && !document.shown->result) {
            return;
        }
        document.display.edit([wanted](DisplaySettings& edited) {
            edited.beside = edited.beside == wanted ? Beside::Nothing : wanted;
            if (edited.beside == Beside::Pinned && edited.showsOnlyTruth()) {
                edited.colourMode = ColourMode::Prediction; // The truth is the same for both.
            }
        });
        if (document.display->beside == Beside::Pinned && !*document.pinned) {
            document.segmenter.pin();
        }
    }

    static void addDisplay(QMenu* menu, const Commands& commands) {
        Watched<DisplaySettings>& display = commands.document.display;
        QMenu* colours = menu->addMenu(tr("&Colour By"));
        for (const ColourModeSpec& spec : colourModes()) {
            const QKeySequence key(QString("Alt+%1").arg(static_cast<int>(spec.mode) + 1));
            commands.addChoice(colours, {QString("colour-") + spec.key, spec.title, {}, {key}}, display,
                               &DisplaySettings::colourMode, spec.mode);
        }
        QMenu* shown = menu->addMenu(tr("&Layers"));
        for (const LayerSpec& layer : layers()) {
            commands.addTicked(
                shown, {QString("layer-") + layer.key, layer.title, layer.tip}, display,
                [&display, member = layer.member] { return (*display).*member; },
                [&display, member = layer.member] {
                    display.edit([member](DisplaySettings& edited) { edited.*member = !(edited.*member); });
                });
        }
        QMenu* themes = menu->addMenu(tr("T&heme"));
        commands.addChoice(themes, {"theme-dark", tr("Dark"), {}, {}, Needs::Nothing}, display, &DisplaySettings::theme,
                           Theme::Dark);
        commands.addChoice(themes, {"theme-light", tr("Light"), {}, {}, Needs::Nothing}, display,
                           &DisplaySettings::theme, Theme::Light);
    }

    static void addLanguages(QMenu* menu, const Commands& commands) {
        QMenu* languages = menu->addMenu(tr("L&anguage"));
        const auto add = [&](Language language, const QString& name, const QString& text) {
            commands.addTicked(
                languages, {"language-" + name, text, {}, {}, Needs::Nothing}, commands.language,
                [&commands, language] { return *commands.language == language; },
                [&commands, language] { commands.language.set(language); });
        };
        add(Language::System, "system", tr("As the System"));
        add(Language::English, "en", "English");
        add(Language::German, "de", "Deutsch");
        add(Language::Chinese, "zh", "简体中文");
    }
};

} // namespace

void fillViewMenu(QMenu* menu, Commands& commands) {
    ViewMenu::addCameras(menu, commands);
    menu->addSeparator();
    addViewpoints(menu, commands);
    menu->addSeparator();
    ViewMenu::addAids(menu, commands);
    menu->addSeparator();
    ViewMenu::addDisplay(menu, commands);
    ViewMenu::addLanguages(menu, commands);
}

} // namespace logos::ui
