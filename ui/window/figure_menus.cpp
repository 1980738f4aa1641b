
#include "ui/figures/picture.h"
#include "ui/figures/plot_file.h"
#include "ui/figures/viewpoint.h"
#include "ui/panels/chart.h"
#include "ui/style/numbers.h"
#include "ui/tools/scene_view.h"
#include "ui/window/commands.h"
#include "ui/window/dialogs.h"
#include "ui/window/exports.h"
#include "ui/window/picture_dialog.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QProgressDialog>

namespace logos::ui {
namespace {

constexpr qsizetype kSeriesProblemsShown = 3;

class FigureMenus {
    Q_DECLARE_TR_FUNCTIONS(FigureMenus)

public:
    static void addPictures(QMenu* menu, const Commands& commands) {
        commands.add(menu,
                     {"screenshot",
                      tr("Export Pic&ture…"),
                      tr("Saves the 3D view with its legend as PNG, JPEG or PDF, for this frame or a range"),
                      {QKeySequence("Ctrl+P")},
                      Needs::View},
                     commands.inTurn(Waits::ForFrame, [&commands] { exportPicture(commands); }));
        commands.add(menu,
                     {"copy-screenshot",
                      tr("Co&py Picture"),
                      tr("Puts the 3D view with its legend on the clipboard"),
                      {QKeySequence("Ctrl+Shift+C")},
                      Needs::View},
                     [&commands] {
                         QGuiApplication::clipboard()->setImage(
                             commands.view->screenshot(commands.view->devicePixelRatio()));
                         emit commands.document.notices.remarked(tr("The picture is on the clipboard."));
                     });
    }

    static void addPlots(QMenu* menu, const Commands& commands) {
        QMenu* plots = menu->addMenu(tr("Export P&lot"));
        const auto add = [&](const QString& name, const QString& widget, const QString& text, const QString& advice) {
            QAction* action =
                commands.add(plots, {"export-" + name, text, tr("Saves the plot as SVG or PDF, or its numbers as CSV")},
                             [=, &commands] { exportPlot(commands, name, widget, advice); });
            // Later, because the panels are built after the menus.
            QTimer::singleShot(0, action, [action, widget, &window = commands.window] {
                auto* plot = window.findChild<QWidget*>(widget);
                plot->addAction(action);
                plot->setContextMenuPolicy(Qt::ActionsContextMenu);
            });
        };
        add("profile", "profile-plot", tr("Export Profile…"),
            tr("There is no profile yet. Press P and drag a strip across the road."));
        add("histogram", "histogram", tr("Export Histogram…"),
            tr("There is no histogram: this prediction has no signed distances."));
        add("f1-curve", "f1-curve", tr("Export F1 Curve…"),
            tr("There is no F1 curve: it needs signed distances and labelled obstacles."));
        add("sweep", "sweep-map", tr("Export Sweep…"), tr("There is no sweep yet. Start one on the Tuning tab."));
    }

private:
    /// Offers the folder and the kind of file that were last used, and remembers the answer.
    static QString chooseFigureFile(const Commands& commands, const QString& title, const QString& stem,
                                    std::vector<FileKind> kinds) {
        const QFileInfo last(commands.preferences.lastFigure());
        std::ranges::stable_partition(kinds, [&](const FileKind& kind) { return kind.suffix == last.suffix(); });
        const QString name = stem + '.' + kinds.front().suffix;
        const auto file =
            chooseNewFile(&commands.window, title, last.dir().exists() ? last.dir().filePath(name) : name, kinds);
        if (file) {
            commands.preferences.setLastFigure(file->path);
        }
        return file ? file->path : QString();
    }

    static void exportPicture(const Commands& commands) {
        Document& document = commands.document;
        document.frames.settle();
        PictureDialog dialog(document, *commands.view, commands.preferences.picture(), &commands.window);
        if (dialog.exec() != QDialog::Accepted) {
            return;
        }
        commands.preferences.setPicture(dialog.settings());
        const std::optional<drive::FrameRange> range = dialog.range();
        const QString path = chooseFigureFile(commands, dialog.windowTitle(),
                                              range ? document.editor.dataset().name : fileStem(document),
                                              {{"PNG", "png"}, {"PDF", "pdf"}, {"JPEG", "jpg"}});
        if (path.isEmpty()) {
            return;
        }
        if (range) {
            exportSeries(commands, {*range, path, dialog.settings()});
        } else {
            writeAndReport(document, path,
                           [&] { return encodePicture(document, *commands.view, dialog.settings(), path); });
        }
    }

    static bool mayReplace(const Commands& commands, const Series& series) {
        for (std::size_t frame = series.range.first; frame <= series.range.last; ++frame) {
            const QString path = series.pathOf(frame, commands.document.editor.dataset().frames.size());
            if (QFileInfo::exists(path)) {
                return ask(&commands.window, tr("The export would replace files, such as this one."), path,
                           {{"overwrite", tr("Replace"), QMessageBox::AcceptRole},
                            {"cancel", tr("Cancel"), QMessageBox::RejectRole}}) == "overwrite";
            }
        }
        return true;
    }

    static void exportSeries(const Commands& commands, const Series& series) {
        if (!mayReplace(commands, series)) {
            return;
        }
        Document& document = commands.document;
        const store::Viewpoint before = viewpointOf(document, {});
        QProgressDialog progress(tr("Taking the pictures…"), tr("Cancel"), 0, static_cast<int>(series.size()),
                                 &commands.window);
        progress.setWindowModality(Qt::ApplicationModal);
        progress.show(); // At once, so that no key reaches the frames that pass.
        const SeriesOutcome outcome = writeSeries(document, *commands.view, series, [&](std::size_t done) {
            if (!progress.wasCanceled()) {
                progress.setValue(static_cast<int>(done));
            }
            return !progress.wasCanceled();
        });
        goTo(document, before);
        waitForPicture(document); // A frame that arrives clears the notice below.
        const QString summary =
            tr("Pictures written to %1: %2 of %3")
                .arg(QFileInfo(series.path).path(), wholeNumber(outcome.written), wholeNumber(series.size()));
        if (outcome.problems.isEmpty()) {
            emit document.notices.remarked(summary);
        } else {
            const qsizetype shown = std::min(kSeriesProblemsShown, outcome.problems.size());
            document.notices.postError(Topic::File, summary + '\n' + outcome.problems.last(shown).join('\n'));
        }
    }

    static void exportPlot(const Commands& commands, const QString& name, const QString& widget,
                           const QString& advice) {
        Document& document = commands.document;
        document.frames.settle();
        auto& chart = dynamic_cast<Chart&>(*commands.window.findChild<QWidget*>(widget));
        QString path;
        if (chart.hasFigure()) {
            path = chooseFigureFile(commands, plainTitle(tr("Export P&lot")), fileStem(document) + '-' + name,
                                    {{"SVG", "svg"}, {"PDF", "pdf"}, {tr("The numbers, as CSV"), "csv"}});
        }
        if (!chart.hasFigure()) { // Asked again, since a result may have arrived behind the dialog.
            document.notices.post(Topic::File, {advice});
        } else if (!path.isEmpty()) {
            const auto notice = document.notices.all().find(Topic::File);
            if (notice != document.notices.all().end() && notice->second.text == advice) {
                document.notices.clear(Topic::File);
            }
            writeAndReport(document, path, [&] { return encodePlot(document, chart, path); });
        }
    }
};

} // namespace

void addFigureExports(QMenu* menu, const Commands& commands) {
    FigureMenus::addPictures(menu, commands);
    FigureMenus::addPlots(menu, commands);
}

} // namespace logos::ui
