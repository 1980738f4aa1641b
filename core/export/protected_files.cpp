#include "core/export/protected_files.h"

#include "core/dataset/layout.h"
#include "core/io/error.h"
#include "core/io/file.h"
#include "core/io/text.h"

#include <QDir>

namespace logos {

void ProtectedFiles::add(const QString& input) {
    if (!input.isEmpty()) {
        m_files.insert(resolvedPath(input));
    }
}

void ProtectedFiles::add(const FrameRef& frame) {
    for (const QString& path : {frame.path, frame.truthPath, frame.posePath, frame.ownPath}) {
        add(path);
    }
    if (frame.layout == Layout::Toseg) {
        add(tosegSegmentsPath(frame.truthPath));
    } else if (frame.layout == Layout::SemanticKitti) {
        add(kittiCalibrationPath(frame));
    }
    if (frame.layout != Layout::Plain && m_folders.insert(resolvedPath(folderOf(frame.path))).second) {
        addFolders(frame);
    }
}

void ProtectedFiles::add(const Dataset& dataset) {
    for (const FrameRef& frame : dataset.frames) {
        add(frame);
    }
}

void ProtectedFiles::addFolders(const FrameRef& frame) {
    m_folders.insert(resolvedPath(folderOf(frame.truthPath)));
    const QString name = frame.layout == Layout::Toseg ? tosegNameFolder(folderOf(frame.path)) : QString();
    if (name.isEmpty()) {
        return;
    }
    const QDir truth(name + kTruthFolderSuffix);
    for (const QString& subset : truth.entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        m_folders.insert(resolvedPath(truth.filePath(subset)));
        m_folders.insert(resolvedPath(QDir(name).filePath(subset)));
    }
}

void ProtectedFiles::refuse(const QString& output) const {
    const QString path = resolvedPath(output);
    if (m_files.contains(path) || (m_folders.contains(folderOf(path)) && QFileInfo::exists(path))) {
        throw FileError(output, Core::tr("The output would overwrite an input or one of the dataset's own files. "
                                         "Choose another place."));
    }
}

} // namespace logos
