#include "ui/figures/plot_file.h"

#include "core/io/error.h"
#include "ui/document/state/state.h"
#include "ui/figures/page.h"
#include "ui/figures/temporary_display.h"
#include "ui/panels/chart.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QPainter>

namespace logos::ui {
namespace {

constexpr QRectF kPlotPage{0, 0, 520, 320};
constexpr double kPlotMargin = 6;

} // namespace

QByteArray encodePlot(State& state, Chart& chart, const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (!QStringList{"svg", "pdf", "csv"}.contains(suffix)) {
        throw io::FileError(
            path, QCoreApplication::translate("FileKinds", "The name of a plot must end in .svg, .pdf or .csv."));
    }
    if (suffix == "csv") {
        report::Report table;
        table.sheets = chart.numbers();
        return report::encodeReport(table, report::ReportFormat::AsCsv);
    }
    DisplaySettings onPaper = *state.display;
    onPaper.theme = Theme::Light;
    const TemporaryDisplay display(state.display, onPaper);
    const auto paint = [&](QPainter& painter) {
        const QRectF area = kPlotPage.adjusted(kPlotMargin, kPlotMargin, -kPlotMargin, -kPlotMargin);
        painter.fillRect(kPlotPage, Qt::white);
        if (state.shown->ref.simulated) {
            painter.setPen(coloursOf(Theme::Light).faintText);
            painter.drawText(area, Qt::AlignLeft | Qt::AlignBottom,
                             QCoreApplication::translate("Marks", "Simulated data"));
        }
        chart.paintFigure(painter, area);
    };
    const Page page{kPlotPage.size(), paint};
    return suffix == "pdf" ? page.toPdf() : page.toSvg();
}

} // namespace logos::ui
