#include "ui/document/state/presets.h"

#include "core/io/parameter_file.h"
#include "ui/document/state/state.h"

#include <QDir>
#include <QStandardPaths>

namespace logos::ui {

QString presetFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation) + "/presets";
}

QList<QFileInfo> savedPresets() {
    return QDir(presetFolder()).entryInfoList({"*.toml"}, QDir::Files, QDir::Name | QDir::IgnoreCase);
}

segment::Parameters stockPreset(segment::Preset preset, const segment::Parameters& current) {
    segment::Parameters parameters = segment::presetParameters(preset);
    parameters.method = current.method;
    parameters.roi = current.roi;
    return parameters;
}

void applyPresetFile(State& state, const QString& path) {
    try {
        state.parameters.set(io::readParameters(path).resolve(state.shown->ref.preset));
    } catch (const io::FileError& error) {
        state.notices.postError(Topic::File, error.message());
    }
}

} // namespace logos::ui
