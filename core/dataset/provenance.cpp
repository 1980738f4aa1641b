#include "core/dataset/provenance.h"

#include "core/dataset/layout.h"
#include "core/dataset/record.h"
#include "core/io/file.h"

#include <QFileInfo>

namespace logos {
namespace {

constexpr QLatin1StringView kMarker("/logos-simulated.json");

} // namespace

void markSimulated(const QString& root) {
    QJsonObject marker = newHeader("logos-simulated");
    marker["note"] = "The scans in this folder are simulated. They are not TOSeg.";
    writeFile(root + kMarker, encodeLine(marker));
}

bool holdsSimulatedData(const QString& cloudFolder) {
    const QString parent = folderOf(cloudFolder);
    return QFileInfo::exists(cloudFolder + kMarker) || QFileInfo::exists(parent + kMarker) ||
           QFileInfo::exists(folderOf(parent) + kMarker);
}

bool isPublishedToseg(const FrameRef& frame) {
    const QString folder = folderOf(frame.path);
    if (frame.layout != Layout::Toseg || frame.simulated || !frame.name.startsWith("raw-livox-") ||
        !(folder.endsWith("/TOSeg-Road/road_easy") || folder.endsWith("/TOSeg-Road/road_hard"))) {
        return false;
    }
    try {
        const QByteArray json = readFile(tosegSegmentsPath(frame.truthPath));
        return json.contains("\"dataId\"") && json.contains("\"sourceId\"") && json.contains("\"createdBy\"");
    } catch (const FileError&) {
        return false;
    }
}

} // namespace logos
