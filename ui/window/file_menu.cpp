#include "core/io/ros/files.h"
#include "core/language/text.h"
#include "ui/window/commands.h"
#include "ui/window/export_dialog.h"
#include "ui/window/exports.h"

#include <QFileDialog>

namespace logos::ui {
namespace {

class FileMenu {
    Q_DECLARE_TR_FUNCTIONS(FileMenu)

public:
    static void addOpening(QMenu* menu, const Commands& commands) {
        Frames& frames = commands.document.frames;
        const auto startFolder = [&commands] { return QFileInfo(commands.preferences.recent().value(0)).path(); };
        const auto open = [&frames](const QString& path) {
            if (!path.isEmpty()) {
                frames.open(path);
            }
        };
        commands.add(menu,
                     {"open",
                      tr("&Open Cloud or Recording…"),
                      tr("Opens one point cloud file, or a ROS recording"),
                      {QKeySequence::Open},
                      Needs::Nothing},
                     [=, &commands] {
                         const QString filter =
                             tr("Clouds and recordings (%1);;All files (*)")
                                 .arg((io::cloudFilePatterns() + io::ros::recordingPatterns()).join(' '));
                         open(QFileDialog::getOpenFileName(&commands.window, tr("Open Cloud or Recording"),
                                                           startFolder(), filter));
                     });
        commands.add(menu,
                     {"open-folder",
                      tr("Open &Folder…"),
                      tr("Opens a folder of frames, or a dataset such as TOSeg or SemanticKITTI"),
                      {QKeySequence("Ctrl+Shift+O")},
                      Needs::Nothing},
                     [=, &commands] {
                         open(QFileDialog::getExistingDirectory(&commands.window, tr("Open Folder"), startFolder()));
                     });
        commands.add(menu,
                     {"open-sample",
                      tr("Open the Sa&mple"),
                      tr("Opens a simulated street and mine road to practise on"),
                      {},
                      Needs::Nothing},
                     [&frames] { frames.openSample(); });

        QMenu* recent = menu->addMenu(tr("Open &Recent"));
        recent->setObjectName("recent");
        QObject::connect(recent, &QMenu::aboutToShow, recent, [=, &preferences = commands.preferences] {
            recent->clear();
            for (const QString& path : preferences.recent()) {
                recent->addAction(withoutMnemonics(path), recent, [=] { open(path); });
            }
            recent->addSeparator();
            recent->addAction(tr("Clear the List"), recent, [&preferences] { preferences.clearRecent(); })
                ->setEnabled(!preferences.recent().isEmpty());
        });
    }

    static void chooseScheme(const Commands& commands) {
        const QString path = QFileDialog::getOpenFileName(&commands.window, tr("Label Scheme"), {}, "TOML (*.toml)");
        try {
            if (dataset::LoadOptions options = *commands.document.loadOptions; !path.isEmpty()) {
                options.scheme = dataset::readSchemeFile(path);
                commands.document.frames.reload(options);
            }
        } catch (const io::FileError& error) {
            commands.document.notices.postError(Topic::File, error.message());
        }
    }

    static void addReadingOptions(QMenu* menu, const Commands& commands) {
        const auto add = [&](QMenu* submenu, const QString& name, const QString& text, const auto& change) {
            Document& document = commands.document;
            const auto changed = [&document, change] {
                dataset::LoadOptions options = *document.loadOptions;
                // A frame that lies its own way is the one whose axis and units the menu shows.
                const auto own = options.ownPlacements.find(document.shown->ref.relativePath);
                change(options, own != options.ownPlacements.end() ? own->second : options.placement);
                return options;
            };
            const auto isOn = [&document, changed] { return changed() == *document.loadOptions; };
            QAction* action = commands.addTicked(submenu, {name, text}, document.loadOptions, isOn,
                                                 [&document, changed] { document.frames.reload(changed()); });
            QObject::connect(submenu, &QMenu::aboutToShow, action, [action, isOn] { action->setChecked(isOn()); });
        };
        QMenu* axes = menu->addMenu(tr("&Up Axis"));
        for (const UpAxis up : {UpAxis::Z, UpAxis::MinusZ, UpAxis::Y, UpAxis::MinusY, UpAxis::X, UpAxis::MinusX}) {
            const QString key = toQString(dataset::keyOf(up));
            add(axes, "up-" + key, key.toUpper(),
                [up](dataset::LoadOptions&, Placement& placement) { placement.up = up; });
        }
        QMenu* units = menu->addMenu(tr("U&nits"));
        for (const auto& [name, metres] : {std::pair{tr("Metres"), 1.0},
                                           {tr("Centimetres"), 0.01},
                                           {tr("Millimetres"), 0.001},
                                           {tr("Feet"), 0.3048}}) {
            add(units, QString("scale-%1").arg(metres), name,
                [scale = metres](dataset::LoadOptions&, Placement& placement) { placement = {placement.up, scale}; });
        }
        add(units, "heights-in-feet", tr("Metres, with Heights in Feet"),
            [](dataset::LoadOptions&, Placement& placement) { placement = {placement.up, 1, 0.3048}; });
        QMenu* schemes = menu->addMenu(tr("Label Scheme"));
        for (const Choice<dataset::LabelScheme>& choice : dataset::schemeChoices()) {
            add(schemes, "scheme-" + toQString(choice.key), translated(choice.help),
                [scheme = choice.value](dataset::LoadOptions& options, Placement&) { options.scheme = scheme; });
        }
        commands.addTicked(
            schemes, {"scheme-file", tr("From a File…"), tr("Reads ids, names, colours and roles from a TOML file")},
            commands.document.loadOptions,
            [&options = commands.document.loadOptions] {
                return std::ranges::count(dataset::schemeChoices(), options->scheme,
                                          &Choice<dataset::LabelScheme>::value) == 0;
            },
            [&commands] { chooseScheme(commands); });
        QMenu* floats = menu->addMenu(tr("Layout of .bin Files"));
        for (const auto& [name, count] :
             {std::pair{tr("By Content"), 0}, {tr("Four Floats (KITTI)"), 4}, {tr("Five Floats (nuScenes)"), 5}}) {
            add(floats, QString("bin-%1").arg(count), name,
                [floatCount = count](dataset::LoadOptions& options, Placement&) {
                    options.read.binFloats = floatCount;
                });
        }
    }

    static void addSaving(QMenu* menu, const Commands& commands) {
        Saving& saving = commands.saving;
        commands.add(menu, {"save", tr("&Save"), tr("Saves this frame's labels"), {QKeySequence::Save}},
                     commands.inTurn(Waits::ForFrame, [&saving] { saving.saveFrame(); }));
        commands.add(menu,
                     {"save-all",
                      tr("Save &All"),
                      tr("Saves the labels of every modified frame"),
                      {QKeySequence("Ctrl+Shift+S")}},
                     commands.inTurn(Waits::ForFrame, [&saving] { saving.saveAll(); }));
        commands.add(
            menu, {"save-as", tr("Save As…"), tr("Copies the dataset with your edits to a folder, and goes on there")},
            commands.inTurn(Waits::ForFrame, [&saving] { saving.saveAs(); }));
        commands.add(menu,
                     {"revert", tr("Re&vert to Original"),
                      tr("Brings back this frame's labels from before the first save; it can be undone")},
                     commands.inTurn(Waits::ForFrame, [&editor = commands.document.editor] { editor.revert(); }));
    }

    static void addExports(QMenu* menu, Commands& commands) {
        commands.add(menu,
                     {"export",
                      tr("&Export Labels…"),
                      tr("Writes truth, predictions, Gaussians or a report of changes"),
                      {QKeySequence("Ctrl+E")}},
                     commands.inTurn(Waits::ForFrame, [&commands, last = std::make_shared<ExportDialog::Choices>()] {
                         commands.document.frames.settle();
                         ExportDialog(commands.document, *last, &commands.window).exec();
                     }));
        commands.forPanels.exportObstacles =
            commands.add(menu,
                         {"export-obstacles", tr("Export O&bstacles…"),
                          tr("Writes this frame's stones and potholes as CSV or JSON")},
                         [&commands] { exportObstacles(commands.document, commands.window); });
        addFigureExports(menu, commands);
    }

    static void addClosing(QMenu* menu, const Commands& commands) {
        commands.add(menu, {"close-dataset", tr("&Close"), {}, {QKeySequence("Ctrl+W")}}, [&commands] {
            if (commands.saving.mayLeave()) {
                commands.document.frames.close();
                commands.preferences.setLastDataset({});
            }
        });
        commands.add(menu, {"quit", tr("&Quit"), {}, {QKeySequence("Ctrl+Q")}, Needs::Nothing},
                     [&commands] { commands.window.close(); });
    }
};

} // namespace

void fillFileMenu(QMenu* menu, Commands& commands) {
    FileMenu::addOpening(menu, commands);
    menu->addSeparator();
    addDriveOptions(menu, commands);
    FileMenu::addReadingOptions(menu, commands);
    menu->addSeparator();
    FileMenu::addSaving(menu, commands);
    menu->addSeparator();
    FileMenu::addExports(menu, commands);
    menu->addSeparator();
    FileMenu::addClosing(menu, commands);
}

} // namespace logos::ui
