#include "ui/document/frames/sample.h"

#include "core/io/error.h"
#include "core/simulate/sample.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace logos::ui {

QString sampleFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/Simulated sample";
}

QString ensureSample(const std::stop_token& stop) {
    QString folder = sampleFolder();
    if (QFileInfo::exists(folder) && !QDir().rmdir(folder)) {
        return folder;
    }
    // Made aside and moved into place, so that a kill leaves no half of a sample.
    QDir().mkpath(QFileInfo(folder).path());
    const QTemporaryDir draft(folder + "-XXXXXX");
    if (draft.isValid()) {
        simulate::writeSample(draft.filePath("sample"), {.driveFrames = simulate::kSampleDriveFrames, .stop = stop});
        QDir().rename(draft.filePath("sample"), folder);
    }
    if (!QFileInfo::exists(folder)) {
        throw io::FileError(folder, QCoreApplication::translate("Sample", "the sample cannot be written here"));
    }
    return folder;
}

} // namespace logos::ui
