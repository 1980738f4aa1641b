#include "ui/figures/series.h"

#include "core/export/protected_files.h"
#include "core/io/error.h"
#include "core/io/file.h"
#include "ui/document/document.h"
#include "ui/figures/picture.h"

#include <QFileInfo>

namespace logos::ui {
namespace {

constexpr qsizetype kLeastDigits = 4;

/// Why the frame that was asked for cannot be pictured; empty when it can.
QString obstacleToPicture(const Document& document, std::size_t frame) {
    const bool isShown = document.shown->index == frame;
    if (isShown && document.shown->result) {
        return {};
    }
    const auto notice = document.notices.all().find(isShown ? Topic::Result : Topic::File);
    return notice != document.notices.all().end() ? notice->second.text : frameTitle(document.editor.dataset(), frame);
}

} // namespace

QString Series::pathOf(std::size_t frame, std::size_t framesInDataset) const {
    const QString number =
        QString::number(frame + 1).rightJustified(std::max(kLeastDigits, QString::number(framesInDataset).size()), '0');
    const QString suffix = QFileInfo(path).suffix();
    return suffix.isEmpty() ? path + '-' + number + ".png"
                            : path.chopped(suffix.size() + 1) + '-' + number + '.' + suffix;
}

bool waitForPicture(Document& document, const std::function<bool()>& goesOn) {
    do {
        QCoreApplication::processEvents(document.jobs.isBusy(Lane::Picture) ? QEventLoop::WaitForMoreEvents
                                                                            : QEventLoop::AllEvents);
        if (goesOn && !goesOn()) {
            return false;
        }
    } while (document.jobs.isBusy(Lane::Picture));
    return true;
}

SeriesOutcome writeSeries(Document& document, SceneView& view, const Series& series, const SeriesProgress& progress) {
    exports::ProtectedFiles inputs;
    inputs.add(document.editor.dataset());
    SeriesOutcome outcome;
    try {
        for (std::size_t frame = series.range.first; frame <= series.range.last; ++frame) {
            document.frames.show(frame);
            if (!waitForPicture(document, [&] { return progress(frame - series.range.first); })) {
                break;
            }
            if (const QString problem = obstacleToPicture(document, frame); !problem.isEmpty()) {
                outcome.problems << problem;
                continue;
            }
            const QString path = series.pathOf(frame, document.editor.dataset().frames.size());
            inputs.refuse(path);
            io::writeFile(path, encodePicture(document, view, series.settings, path));
            ++outcome.written;
        }
    } catch (const io::FileError& error) {
        outcome.problems << error.message(); // The next picture would fare no better.
    }
    return outcome;
}

} // namespace logos::ui
