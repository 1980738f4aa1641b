#include "core/dataset/copy.h"

#include "core/dataset/durable.h"
#include "core/dataset/frame_files.h"
#include "core/dataset/layout.h"
#include "core/dataset/provenance.h"
#include "core/dataset/save_error.h"
#include "core/io/text.h"

#include <QDir>

namespace logos {
namespace {

constexpr qint64 kMostBytesCopied = qint64{1} << 30;

QFileInfoList entriesOf(const QString& folder) {
    return QDir(folder).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot | QDir::Hidden | QDir::System);
}

void copyFile(const QString& from, const QString& to) {
    // A sequence's frames share their poses.
    if (!from.isEmpty() && !QFileInfo::exists(to) && QFileInfo::exists(from)) {
        writeDurably(to, readIfPresent(from).value_or(QByteArray()));
    }
}

void linkFile(const QString& from, const QString& to) {
    makeFolderDurably(folderOf(to));
    if (QFileInfo::exists(from) && !QFile::link(from, to)) {
        copyFile(from, to);
    }
}

void copyFrame(const FrameRef& from, const FrameRef& to, void (*copyLarge)(const QString&, const QString&)) {
    if (const QFileInfo cloud(from.path); !cloud.exists() && !cloud.isSymLink()) {
        throw FileError(from.path, Core::tr("The cloud is no longer there, so the dataset cannot be copied."));
    }
    copyLarge(from.path, to.path);
    copyFile(from.posePath, to.posePath);
    if (from.layout == Layout::SemanticKitti) {
        copyLarge(from.truthPath, to.truthPath);
        copyFile(kittiCalibrationPath(from), kittiCalibrationPath(to));
    } else if (from.layout == Layout::Toseg) {
        makeFolderDurably(folderOf(to.truthPath));
        for (const QString& file : {tosegSegmentsPath(from.truthPath), from.truthPath}) {
            copyFile(originalPath(from, file), originalPath(to, file));
        }
    }
    const FrameFiles files = readFrameFiles(from);
    for (const FramePart& part : partsOf(to)) {
        if (const Content& content = files.*part.content) {
            writeDurably(part.path, *content);
        }
    }
    if (from.simulated && !holdsSimulatedData(folderOf(to.path))) {
        markSimulated(layoutRoot(to));
    }
}

} // namespace

Dataset relocated(const Dataset& dataset, const QString& folder) {
    Dataset moved = dataset;
    moved.root = QDir::cleanPath(QFileInfo(folder).absoluteFilePath());
    const QDir root(dataset.root);
    const auto move = [&](QString& path) {
        if (!path.isEmpty()) {
            path = QDir::cleanPath(moved.root + '/' + root.relativeFilePath(path));
        }
    };
    for (FrameRef& frame : moved.frames) {
        for (QString* path : {&frame.path, &frame.truthPath, &frame.posePath, &frame.ownPath}) {
            move(*path);
        }
    }
    move(moved.path);
    // What was opened may have been a link into a dataset, which the copy does not have.
    if (!(moved.frames.front().path + '/').startsWith(moved.path + '/')) {
        moved.path = moved.root;
    }
    moved.name = nameOf(moved.path);
    return moved;
}

void makeEmptyFolder(const QString& folder) {
    makeFolderDurably(folder);
    if (!QFileInfo(folder).isReadable() || !entriesOf(folder).isEmpty()) {
        throw SaveError(SaveProblem::Other, folder,
                        Core::tr("This folder is not empty. Choose a new or an empty one."));
    }
}

void removeCopy(const Dataset& copy) {
    for (const QFileInfo& entry : entriesOf(copy.root)) {
        if (entry.isDir() && !entry.isSymLink()) {
            QDir(entry.filePath()).removeRecursively();
        } else {
            QFile::remove(entry.filePath());
        }
    }
}

void copyDataset(const Dataset& dataset, const Dataset& copy, const CopyProgress& progress) {
    qint64 bytes = 0;
    for (const FrameRef& frame : dataset.frames) {
        bytes += QFileInfo(frame.path).size();
    }
    for (std::size_t i = 0; i < dataset.frames.size(); ++i) {
        if (progress) {
            progress(i, dataset.frames.size());
        }
        asSaveStep(
            [&] { copyFrame(dataset.frames[i], copy.frames[i], bytes > kMostBytesCopied ? linkFile : copyFile); });
    }
}

} // namespace logos
