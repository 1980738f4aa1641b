#include "core/io/error.h"
#include "ui/figures/viewpoint.h"
#include "ui/window/commands.h"
#include "ui/window/dialogs.h"

#include <QInputDialog>

namespace logos::ui {
namespace {

class ViewpointMenu {
    Q_DECLARE_TR_FUNCTIONS(ViewpointMenu)

public:
    static void add(QMenu* menu, const Commands& commands) {
        commands.add(menu,
                     {"save-viewpoint",
                      tr("Save Vie&wpoint…"),
                      tr("Keeps this frame, camera and display under a name, with the dataset"),
                      {QKeySequence("Ctrl+B")},
                      Needs::View},
                     commands.inTurn(Waits::ForFrame, [&commands] { save(commands); }));
        addList(menu, commands, "viewpoints", tr("&Go to Viewpoint"), goTo);
        addList(menu, commands, "remove-viewpoint", tr("&Remove Viewpoint"),
                [&commands](Document&, const store::Viewpoint& viewpoint) { remove(commands, viewpoint); });
    }

private:
    /// Read afresh each time, since another Studio may have changed them.
    static std::vector<store::Viewpoint> list(Document& document) {
        if (!document.editor.isOpen()) {
            return {};
        }
        QStringList problems;
        std::vector<store::Viewpoint> all = store::Viewpoints(document.editor.dataset()).list(problems);
        if (!problems.isEmpty()) {
            document.notices.postError(Topic::File, problems.first());
        }
        return all;
    }

    static void addList(QMenu* parent, const Commands& commands, const QString& name, const QString& title,
                        const std::function<void(Document&, const store::Viewpoint&)>& use) {
        QMenu* menu = parent->addMenu(title);
        menu->setObjectName(name);
        QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, use, &document = commands.document] {
            menu->clear();
            for (const store::Viewpoint& viewpoint : list(document)) {
                const dataset::Dataset& dataset = document.editor.dataset();
                const QString frame = dataset.frames.size() > 1 ? '\t' + frameTitle(dataset, viewpoint.frame) : "";
                menu->addAction(withoutMnemonics(viewpoint.name.simplified() + frame), menu,
                                [use, &document, viewpoint] { use(document, viewpoint); });
            }
            if (menu->isEmpty()) {
                menu->addAction(tr("None has been saved"))->setEnabled(false);
            }
        });
        // The entries are of one dataset, and another may finish opening under the open menu.
        QObject::connect(&commands.document.editor, &Editor::datasetChanged, menu, &QMenu::clear);
    }

    static void save(const Commands& commands) {
        Document& document = commands.document;
        document.frames.settle();
        const QString name =
            QInputDialog::getText(&commands.window, tr("Save Viewpoint"), tr("A name, such as kerb or fig3:"))
                .simplified();
        if (name.isEmpty() || (std::ranges::count(list(document), name, &store::Viewpoint::name) > 0 &&
                               ask(&commands.window, tr("Replace the viewpoint of this name?"), name,
                                   {{"overwrite", tr("Replace"), QMessageBox::AcceptRole},
                                    {"cancel", tr("Cancel"), QMessageBox::RejectRole}}) != "overwrite")) {
            return;
        }
        try {
            if (store::Viewpoints(document.editor.dataset()).save(viewpointOf(document, name)) ==
                store::Viewpoints::Place::WithDataset) {
                emit document.notices.remarked(tr("The viewpoint is saved with the dataset."));
            } else {
                document.notices.post(Topic::File,
                                      {tr("The dataset is read-only, so the viewpoint is kept in your home folder.")});
            }
        } catch (const io::FileError& error) {
            document.notices.postError(Topic::File, error.message());
        }
    }

    static void remove(const Commands& commands, const store::Viewpoint& viewpoint) {
        if (ask(&commands.window, tr("Remove this viewpoint?"), viewpoint.name,
                {{"remove", tr("Remove"), QMessageBox::DestructiveRole},
                 {"cancel", tr("Cancel"), QMessageBox::RejectRole}}) != "remove") {
            return;
        }
        try {
            store::Viewpoints(commands.document.editor.dataset()).remove(viewpoint);
        } catch (const io::FileError& error) {
            commands.document.notices.postError(Topic::File, error.message());
        }
    }
};

} // namespace

void addViewpoints(QMenu* menu, const Commands& commands) {
    ViewpointMenu::add(menu, commands);
}

} // namespace logos::ui
