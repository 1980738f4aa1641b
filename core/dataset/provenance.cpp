#include "core/dataset/provenance.h"

#include "core/io/file.h"
#include "core/io/json.h"
#include "core/io/paths.h"

#include <QFileInfo>

#include <nlohmann/json.hpp>

namespace logos::dataset {
namespace {

constexpr QLatin1StringView kMarker("/logos-simulated.json");

} // namespace

void markSimulated(const QString& root) {
    const io::Json marker{{"format", "logos-simulated"},
                          {"note", "The scans in this folder are simulated. They are not TOSeg."},
                          {"version", 1}};
    io::writeFile(root + kMarker, io::encodeJson(marker, -1));
}

bool holdsSimulatedData(const QString& cloudFolder) {
    const QString parent = io::folderOf(cloudFolder);
    return QFileInfo::exists(cloudFolder + kMarker) || QFileInfo::exists(parent + kMarker) ||
           QFileInfo::exists(io::folderOf(parent) + kMarker);
}

} // namespace logos::dataset
