#include "core/export/output_paths.h"

#include "core/dataset/layout.h"
#include "core/io/text.h"

#include <QDir>

#include <set>

namespace logos {
namespace {

QString fileName(const QString& stem, const ExportRequest& request) {
    if (request.content == ExportContent::Gaussians) {
        return stem + "-gaussians.csv";
    }
    switch (request.format) {
    case ExportFormat::TosegLabels: return tosegTruthName(stem + ".pcd");
    case ExportFormat::TosegResults: return "seg-" + stem.mid(stem.startsWith("raw-") ? 4 : 0) + ".pcd";
    case ExportFormat::Ply: return stem + ".ply";
    case ExportFormat::Label: return stem + ".label";
    case ExportFormat::Csv: return stem + ".csv";
    case ExportFormat::Pcd: break;
    }
    return stem + ".pcd";
}

// A dataset's own kind of label file goes where that dataset's tools look for it.
QString relativeFolder(const FrameRef& frame, const ExportRequest& request) {
    QStringList folders = frame.relativePath.split('/');
    folders.removeLast();
    if (!request.isLabels() || folders.isEmpty()) {
        return folders.join('/');
    }
    if (request.format == ExportFormat::Label && folders.last() == kKittiCloudFolder) {
        folders.last() = request.content == ExportContent::Truth ? "labels" : "predictions";
    } else if (request.format == ExportFormat::TosegLabels && frame.layout == Layout::Toseg) {
        const qsizetype depth = folderOf(frame.path) == tosegNameFolder(folderOf(frame.path)) ? 1 : 2;
        if (folders.size() >= depth) {
            folders[folders.size() - depth] += kTruthFolderSuffix;
        }
    }
    return folders.join('/');
}

} // namespace

std::vector<QString> outputPaths(const FrameSource& source, const ExportRequest& request) {
    if (request.isOneFile || request.content == ExportContent::Changes) {
        std::vector paths(source.size(),
                          request.isOneFile ? request.destination : QDir(request.destination).filePath("changes.csv"));
        return paths;
    }
    const auto pathFor = [&](const FrameRef& frame, const QString& stem) {
        return QDir(QDir(request.destination).filePath(relativeFolder(frame, request)))
            .filePath(fileName(stem, request));
    };
    std::map<QString, int> claims;
    for (std::size_t index = 0; index < source.size(); ++index) {
        ++claims[pathFor(source.ref(index), source.ref(index).name)];
    }
    std::vector<QString> paths;
    std::set<QString> taken;
    for (std::size_t index = 0; index < source.size(); ++index) {
        const FrameRef& frame = source.ref(index);
        // a.ply and a.las keep their suffixes, and so stay apart.
        const bool isShared = claims[pathFor(frame, frame.name)] > 1;
        paths.push_back(pathFor(frame, isShared ? nameOf(frame.path) : frame.name));
        if (!taken.insert(paths.back()).second) {
            throw FileError(frame.path,
                            Core::tr("Another frame has the same output, %1. Rename one.").arg(paths.back()));
        }
    }
    return paths;
}

} // namespace logos
