#include "core/dataset/layout.h"

#include "core/io/file.h"

#include <QFileInfo>

namespace logos {
namespace {

constexpr QLatin1StringView kRawPrefix("raw-");
constexpr QLatin1StringView kOwnSuffix(".logos-labels");

QString withoutSuffix(const QString& fileName) {
    return fileName.left(fileName.lastIndexOf('.'));
}

QString ifExists(const QString& path) {
    return QFileInfo::exists(path) ? path : QString();
}

void findTosegPose(FrameRef& frame) {
    frame.posePath = ifExists(folderOf(frame.path) + '/' + frame.name + ".txt");
    if (!frame.posePath.isEmpty()) {
        frame.sequence = frame.name.left(frame.name.lastIndexOf('-'));
    }
}

void locateToseg(FrameRef& frame) {
    const QString folder = folderOf(frame.path);
    const QString nameFolder = tosegNameFolder(folder);
    const QString below = folder.mid(nameFolder.size()) + '/';
    const QString truthPath = nameFolder + kTruthFolderSuffix + below + tosegTruthName(nameOf(frame.path));
    const bool isRaw = frame.name.startsWith(kRawPrefix);
    if (!nameFolder.isEmpty() && (isRaw || QFileInfo::exists(truthPath))) {
        frame.layout = Layout::Toseg;
        frame.subset = nameOf(folder);
        frame.truthPath = truthPath;
        frame.ownPath = nameFolder + kOwnFolderSuffix + below + frame.name + kOwnSuffix;
    }
    if (isRaw || frame.layout == Layout::Toseg) {
        findTosegPose(frame);
    }
}

// Loaders for these datasets often take everything in velodyne/ and labels/, so our files get a folder of their own.
void locateKitti(FrameRef& frame) {
    const QString sequence = folderOf(folderOf(frame.path));
    frame.layout = Layout::SemanticKitti;
    frame.subset = nameOf(sequence);
    frame.truthPath = sequence + "/labels/" + frame.name + ".label";
    frame.ownPath = sequence + "/logos-labels/" + frame.name + kOwnSuffix;
    frame.posePath = ifExists(sequence + "/poses.txt");
    if (!frame.posePath.isEmpty()) {
        frame.sequence = frame.subset;
    }
}

FrameRef locateAsSpelled(const QString& path) {
    FrameRef frame;
    frame.path = path;
    frame.name = withoutSuffix(nameOf(path));
    frame.ownPath = path + kOwnSuffix;
    if (path.endsWith(".pcd", Qt::CaseInsensitive)) {
        locateToseg(frame);
    } else if (path.endsWith(".bin", Qt::CaseInsensitive) && nameOf(folderOf(path)) == kKittiCloudFolder) {
        locateKitti(frame);
    }
    return frame;
}

} // namespace

QString folderOf(const QString& path) {
    return path.left(std::max<qsizetype>(path.lastIndexOf('/'), path.startsWith('/') ? 1 : 0));
}

QString nameOf(const QString& path) {
    return path.mid(path.lastIndexOf('/') + 1);
}

QString tosegTruthName(const QString& cloudFileName) {
    QString name = withoutSuffix(cloudFileName);
    if (name.startsWith(kRawPrefix)) {
        name.remove(0, kRawPrefix.size());
    }
    const qsizetype dash = name.lastIndexOf('-');
    return name.insert(dash < 0 ? name.size() : dash, kTruthFolderSuffix) + ".pcd";
}

QString tosegSegmentsPath(const QString& truthPath) {
    return withoutSuffix(truthPath) + ".json";
}

QString kittiCalibrationPath(const FrameRef& frame) {
    return folderOf(folderOf(frame.path)) + "/calib.txt";
}

QString layoutRoot(const FrameRef& frame) {
    const QString folder = folderOf(frame.path);
    switch (frame.layout) {
    case Layout::Toseg: return folderOf(tosegNameFolder(folder));
    case Layout::SemanticKitti: return folderOf(folderOf(folder));
    case Layout::Plain: break;
    }
    return folderOf(frame.path);
}

QString tosegNameFolder(const QString& cloudFolder) {
    for (const QString& folder : {folderOf(cloudFolder), cloudFolder}) {
        if (QFileInfo(folder + kTruthFolderSuffix).isDir()) {
            return folder;
        }
    }
    return {};
}

FrameRef locateFrame(const QString& absoluteCloudPath) {
    FrameRef frame = locateAsSpelled(absoluteCloudPath);
    if (frame.layout != Layout::Plain) {
        return frame;
    }
    // The folder may be a link into a dataset.
    const QString resolved = resolvedPath(folderOf(absoluteCloudPath)) + '/' + nameOf(absoluteCloudPath);
    if (resolved != absoluteCloudPath) {
        if (FrameRef linked = locateAsSpelled(resolved); linked.layout != Layout::Plain) {
            return linked;
        }
    }
    return frame;
}

} // namespace logos
