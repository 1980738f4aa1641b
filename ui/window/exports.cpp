#include "ui/window/exports.h"

#include "core/export/protected_files.h"
#include "core/io/file.h"
#include "core/io/parameter_file.h"
#include "core/report/obstacle_report.h"
#include "ui/document/state/presets.h"
#include "ui/window/dialogs.h"

#include <QDir>

namespace logos::ui {
namespace {

struct Exports {
    Q_DECLARE_TR_FUNCTIONS(Exports)
};

} // namespace

QString fileStem(const Document& document) {
    return frameTitle(document.editor.dataset(), document.shown->index).replace('/', '-');
}

void writeOutput(const Document& document, const QString& path, const QByteArray& bytes) {
    exports::ProtectedFiles inputs;
    if (document.editor.isOpen()) {
        inputs.add(document.editor.dataset());
    }
    inputs.refuse(path);
    io::writeFile(path, bytes);
}

void writeAndReport(Document& document, const QString& path, const std::function<QByteArray()>& encode) {
    try {
        writeOutput(document, path, encode());
        emit document.notices.remarked(Exports::tr("Wrote %1").arg(path));
    } catch (const io::FileError& error) {
        document.notices.postError(Topic::File, error.message());
    }
}

void exportObstacles(Document& document, QWidget& window) {
    document.frames.settle();
    const Shown shown = *document.shown;
    if (!shown.result) {
        return;
    }
    const auto file = chooseNewFile(&window, Exports::tr("Export Obstacles"), fileStem(document) + "-obstacles",
                                    {{"CSV", "csv"}, {"JSON", "json"}});
    if (file) {
        const segment::Parameters& parameters = shown.recipe.parameters;
        const batch::ObstacleList list{{{shown.index, analysis::findObstacles(shown.frame->cloud, *shown.result,
                                                                              parameters, *document.leastConfidence)}}};
        const report::Report table =
            report::obstacleReport(*document.editor.snapshot(), [&](std::size_t) { return parameters; }, list);
        writeTable(document, file->path, table);
    }
}

void writeTable(Document& document, const QString& path, const report::Report& table) {
    const bool json = path.endsWith(".json", Qt::CaseInsensitive);
    writeAndReport(document, path, [&] {
        return report::encodeReport(table, json ? report::ReportFormat::AsJson : report::ReportFormat::AsCsv);
    });
}

void savePreset(Document& document, QWidget& window) {
    QDir().mkpath(presetFolder());
    const auto file =
        chooseNewFile(&window, Exports::tr("Name the preset; those in this folder are listed in the Studio"),
                      presetFolder(), {{"TOML", "toml"}});
    if (file) {
        writeAndReport(document, file->path, [&] { return io::encodeParameters(*document.parameters); });
    }
}

} // namespace logos::ui
