#include "ui/document/state/presets.h"
#include "ui/view/overview.h"
#include "ui/widgets/drawer.h"
#include "ui/window/commands.h"
#include "ui/window/exports.h"

#include <QFileDialog>

namespace logos::ui {
namespace {

/// No box if there is one; otherwise one that lies around the middle of the cloud, along the way.
std::optional<Box2> toggled(const std::optional<Box2>& box, const Cloud& cloud, double reach) {
    if (box) {
        return std::nullopt;
    }
    const Overview overview = Overview::of(cloud);
    const Vec3d centre = overview.centre + cloud.origin;
    const bool alongX = std::abs(std::cos(overview.heading)) > 0.5;
    const double halfX = overview.radius * reach * (alongX ? 1 : 0.6);
    const double halfY = overview.radius * reach * (alongX ? 0.6 : 1);
    const double steps = overview.radius > 5 ? 1 : 100;
    const auto rounded = [steps](double value) { return std::round(value * steps) / steps; };
    return Box2{rounded(centre.x - halfX), rounded(centre.x + halfX), rounded(centre.y - halfY),
                rounded(centre.y + halfY)};
}

class ModelMenu {
    Q_DECLARE_TR_FUNCTIONS(ModelMenu)

public:
    static void addPresets(QMenu* menu, Commands& commands) {
        Document& document = commands.document;
        commands.forPanels.resetParameters = commands.add(
            menu,
            {"reset", tr("&Reset Parameters"), tr("Goes back to the stock preset's values"), {QKeySequence("Ctrl+R")}},
            [&parameters = document.parameters] { parameters.set(stockPreset(parameters->preset, *parameters)); });
        commands.forPanels.savePreset =
            commands.add(menu,
                         {"save-preset", tr("&Save Preset…"),
                          tr("Saves the parameters under a name, as TOML that --config reads too")},
                         [&commands] { savePreset(commands.document, commands.window); });
        commands.add(
            menu, {"load-preset", tr("&Load Preset…"), tr("Reads the parameters from a TOML file")}, [&commands] {
                const QString path =
                    QFileDialog::getOpenFileName(&commands.window, tr("Load Preset"), presetFolder(), "TOML (*.toml)");
                if (!path.isEmpty()) {
                    applyPresetFile(commands.document, path);
                }
            });
    }

    static void addBoxes(QMenu* menu, Commands& commands) {
        Document& document = commands.document;
        commands.forPanels.roi = commands.addTicked(
            menu,
            {"roi", tr("Crop to an ROI"), tr("Segments only inside a box, whose handles can be dragged in the view")},
            document.parameters, [&document] { return document.parameters->roi.has_value(); },
            [&document] {
                document.parameters.edit([&](segment::Parameters& edited) {
                    edited.roi = toggled(edited.roi, document.shown->frame->cloud, 0.7);
                });
            });
        commands.forPanels.scoringBox = commands.addTicked(
            menu,
            {"scoring-box", tr("Score in a Box"),
             tr("Scores only inside a box, whose handles can be dragged in the view")},
            document.scoringBox, [&document] { return document.scoringBox->has_value(); },
            [&document] { document.scoringBox.set(toggled(*document.scoringBox, document.shown->frame->cloud, 0.5)); });
        commands.forPanels.scoringBox->setIconText(tr("Score in a box"));
    }

    static void addTuning(QMenu* menu, Commands& commands) {
        Document& document = commands.document;
        commands.forPanels.pin = commands.addTicked(
            menu,
            {"pin",
             tr("&Pin This Result"),
             tr("Keeps this result, to show what other parameters or methods change"),
             {QKeySequence("Ctrl+K")}},
            document.pinned, [&document] { return document.pinned->has_value(); },
            [&document] { *document.pinned ? document.segmenter.unpin() : document.segmenter.pin(); });
        commands.forPanels.sweep = commands.add(
            menu, {"sweep", tr("S&weep"), tr("Scores values of ε_c, ε_d and W around those on the sliders")},
            [&commands] {
                commands.drawer.open("tuning");
                commands.document.tuner.sweep();
            });
        commands.forPanels.autoTune =
            commands.add(menu,
                         {"auto-tune", tr("&Auto-tune"),
                          tr("Finds the best values, and checks them on frames that it did not tune on")},
                         [&commands] {
                             commands.drawer.open("tuning");
                             commands.document.tuner.autoTune();
                         });
    }

    static void addPredictions(QMenu* menu, const Commands& commands) {
        Document& document = commands.document;
        const auto load = [&document](const QString& path) {
            if (!path.isEmpty()) {
                document.segmenter.loadPredictions(document.editor.dataset(), path);
            }
        };
        const QString tip = tr("Shows and scores another program's output: TOSeg result PCDs or label files");
        commands.add(menu, {"predictions-folder", tr("Load Predictions from a &Folder…"), tip}, [load, &commands] {
            load(QFileDialog::getExistingDirectory(&commands.window, tr("Load Predictions")));
        });
        commands.add(menu, {"predictions-file", tr("Load a Prediction from a F&ile…"), tip}, [load, &commands] {
            load(QFileDialog::getOpenFileName(&commands.window, tr("Load Predictions")));
        });
        QAction* drop = commands.add(menu, {"drop-predictions", tr("&Back to LOGOS"), {}, {}, Needs::Nothing},
                                     [&document] { document.segmenter.dropPredictions(); });
        document.predictionFiles.watch(drop,
                                       [drop, &document] { drop->setEnabled(*document.predictionFiles != nullptr); });
    }
};

} // namespace

void fillModelMenu(QMenu* menu, Commands& commands) {
    ModelMenu::addPresets(menu, commands);
    menu->addSeparator();
    ModelMenu::addBoxes(menu, commands);
    menu->addSeparator();
    ModelMenu::addTuning(menu, commands);
    menu->addSeparator();
    ModelMenu::addPredictions(menu, commands);
}

} // namespace logos::ui
