#include "core/report/obstacle_report.h"
#include "ui/widgets/drawer.h"
#include "ui/window/commands.h"
#include "ui/window/dialogs.h"
#include "ui/window/exports.h"

namespace logos::ui {
namespace {

class DriveMenu {
    Q_DECLARE_TR_FUNCTIONS(DriveMenu)

public:
    static void addMerging(QMenu* menu, Commands& commands) {
        Document& document = commands.document;
        Watched<Merging>& settings = document.merger.settings;
        commands.forPanels.merge = commands.addTicked(
            menu,
            {"merge",
             tr("&Merge Frames"),
             tr("Shows this frame with its neighbours, and labels them all at once"),
             {Qt::Key_U}},
            settings, [&settings] { return settings->isOn; },
            [&settings] { settings.edit([](Merging& merging) { merging.isOn = !merging.isOn; }); });
        commands.add(menu,
                     {"carry-along",
                      tr("&Carry to All Frames That See This Place"),
                      tr("Offers this frame's corrections to the other frames of the drive"),
                      {QKeySequence("Shift+C")}},
                     commands.inTurn(Waits::ForSuspects, [&document] { document.carry.proposeAlong(); }));
    }

    static void addWalk(QMenu* menu, Commands& commands) {
        Document& document = commands.document;
        DriveWalk& walk = document.driveWalk;
        PanelActions& actions = commands.forPanels;
        Drawer& drawer = commands.drawer;
        actions.findObjects =
            commands.add(menu,
                         {"find-objects", tr("&Find Objects Along the Drive"),
                          tr("Lists each stone and pothole once, and the labels that differ between frames")},
                         [&walk] { walk.find(); });
        actions.findObjects->setIconText(tr("Find"));
        QObject::connect(&walk.work(), &Background::busyChanged, &drawer, [&drawer](bool isBusy) {
            if (isBusy) {
                drawer.open("drive");
            }
        });
        actions.nextObject = commands.add(
            menu, {"next-object", tr("&Next Entry"), tr("Flies to the next entry of the Drive list"), {Qt::Key_J}},
            commands.inTurn(Waits::ForFrame, [&walk] { walk.step(); }));
        actions.nextObject->setIconText(tr("Next (J)"));
        actions.labelEverywhere = commands.add(
            menu,
            {"label-everywhere",
             tr("&Label in Every Frame"),
             tr("Labels the object in every frame that saw it, or gives the few frames the label of the rest"),
             {Qt::Key_L}},
            commands.inTurn(Waits::ForSight, [&walk] { walk.labelEverywhere(); }));
        actions.labelEverywhere->setIconText(tr("Label (L)"));
        actions.exportObjects = commands.add(menu,
                                             {"export-objects",
                                              tr("&Export Objects…"),
                                              tr("Writes the drive's objects as CSV or JSON"),
                                              {},
                                              Needs::Nothing},
                                             [&commands] { exportObjects(commands); });
        actions.exportObjects->setIconText(tr("Export…"));
        walk.survey.watch(menu,
                          [&walk, action = actions.exportObjects] { action->setEnabled(*walk.survey != nullptr); });
    }

private:
    static void exportObjects(const Commands& commands) {
        Document& document = commands.document;
        document.frames.settle();
        const std::shared_ptr<const drive::Survey> survey = *document.driveWalk.survey;
        const auto file =
            chooseNewFile(&commands.window, tr("Export Objects"), document.editor.dataset().name + "-objects",
                          {{"CSV", "csv"}, {"JSON", "json"}});
        if (file) {
            writeTable(document, file->path,
                       report::surveyReport(
                           *document.editor.snapshot(), [&](std::size_t) { return document.driveWalk.surveyedWith(); },
                           *survey, *document.leastConfidence));
        }
    }
};

} // namespace

void fillDriveMenu(QMenu* menu, Commands& commands) {
    DriveMenu::addMerging(menu, commands);
    menu->addSeparator();
    DriveMenu::addWalk(menu, commands);
}

} // namespace logos::ui
