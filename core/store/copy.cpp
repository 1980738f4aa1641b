#include "core/store/copy.h"

#include "core/dataset/kinds.h"
#include "core/dataset/pose_file.h"
#include "core/dataset/provenance.h"
#include "core/io/file.h"
#include "core/io/paths.h"
#include "core/io/save_error.h"
#include "core/language/text.h"
#include "core/store/frame_files.h"

#include <QDir>

#include <map>

namespace logos::store {
namespace {

constexpr qint64 kMostBytesCopied = qint64{1} << 30;

QFileInfoList entriesOf(const QString& folder) {
    return QDir(folder).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot | QDir::Hidden | QDir::System);
}

void copyFile(const QString& from, const QString& to) {
    // A sequence's frames share their poses.
    if (!from.isEmpty() && !QFileInfo::exists(to) && QFileInfo::exists(from)) {
        // A recording may be larger than the memory.
        QFile file(from);
        const uchar* mapped = file.open(QIODevice::ReadOnly) ? file.map(0, file.size()) : nullptr;
        mapped != nullptr ? io::writeFile(to, QByteArrayView(mapped, file.size()))
                          : io::writeFile(to, io::readIfPresent(from).value_or(QByteArray()));
    }
}

void linkFile(const QString& from, const QString& to) {
    io::makeFolder(io::folderOf(to));
    if (QFileInfo::exists(from) && !QFileInfo::exists(to) && !QFile::link(from, to)) {
        copyFile(from, to);
    }
}

class Copier {
public:
    Copier(const QString& from, QString to, bool linksLargeFiles)
        : m_from(from), m_to(std::move(to)), m_copyLarge(linksLargeFiles ? linkFile : copyFile) {}

    QString moved(const QString& path) const { return QDir::cleanPath(m_to + '/' + m_from.relativeFilePath(path)); }

    /// A pose file may be named from anywhere.
    QString movedPoses(const QString& path) const {
        return m_from.relativeFilePath(path).startsWith("../") ? m_to + "/poses-chosen.txt" : moved(path);
    }

    dataset::FrameRef copy(const dataset::FrameRef& from) {
        if (const QFileInfo cloud(from.path); !cloud.exists() && !cloud.isSymLink()) {
            throw io::FileError(from.path, Core::tr("The cloud is no longer there, so the dataset cannot be copied."));
        }
        m_copyLarge(from.path, moved(from.path));
        const dataset::SourceFiles files = dataset::filesOf(from);
        for (const QString& file : files.poses) {
            copyFile(file, movedPoses(file));
        }
        for (const QString& part : m_sources.contains(from.source.get()) ? QStringList() : files.parts) {
            m_copyLarge(part, moved(part));
        }
        for (const QString& folder : files.folders) {
            io::makeFolder(moved(folder));
        }
        copyLabels(from, files);
        if (from.simulated && !dataset::holdsSimulatedData(io::folderOf(moved(from.path)))) {
            dataset::markSimulated(moved(files.root));
        }
        return reopened(from);
    }

private:
    void copyLabels(const dataset::FrameRef& from, const dataset::SourceFiles& files) const {
        if (from.source->labelCodec() != nullptr) {
            for (const QString& file : {files.companion, files.labels}) {
                copyFile(originalPath(from, file), moved(originalPath(from, file)));
            }
        } else if (!files.labels.isEmpty()) {
            m_copyLarge(files.labels, moved(files.labels));
        }
        const FrameFiles saved = readFrameFiles(from);
        for (const FramePart& part : partsOf(from)) {
            if (const io::Content& content = saved.*part.content) {
                io::writeFile(moved(part.path), *content);
            }
        }
    }

    dataset::FrameRef reopened(dataset::FrameRef frame) {
        std::shared_ptr<const dataset::Source>& shared = m_sources[frame.source.get()];
        if (!shared) {
            shared = frame.source->inCopy([this](const QString& path) { return moved(path); });
        }
        frame.ownPath = moved(frame.ownPath);
        if (shared) {
            frame.source = shared;
            frame.path = moved(frame.path);
            frame.place = moved(frame.place);
            return frame;
        }
        const dataset::FrameRef found = dataset::framesIn(moved(frame.path)).front();
        frame.source = found.source;
        frame.path = found.path;
        return frame;
    }

    QDir m_from;
    QString m_to;
    void (*m_copyLarge)(const QString&, const QString&);
    std::map<const dataset::Source*, std::shared_ptr<const dataset::Source>> m_sources; ///< In the copy, by original.
};

} // namespace

void makeEmptyFolder(const QString& folder) {
    io::makeFolder(folder);
    if (!QFileInfo(folder).isReadable() || !entriesOf(folder).isEmpty()) {
        throw io::SaveError(io::SaveProblem::Other, folder,
                            Core::tr("This folder is not empty. Choose a new or an empty one."));
    }
}

void removeCopy(const QString& folder) {
    for (const QFileInfo& entry : entriesOf(folder)) {
        if (entry.isDir() && !entry.isSymLink()) {
            QDir(entry.filePath()).removeRecursively();
        } else {
            QFile::remove(entry.filePath());
        }
    }
}

dataset::Dataset copyDataset(const dataset::Dataset& dataset, const QString& folder, const CopyProgress& progress) {
    qint64 bytes = 0;
    const dataset::Source* counted = nullptr;
    for (const dataset::FrameRef& frame : dataset.frames) {
        if (std::exchange(counted, frame.source.get()) != frame.source.get()) {
            const QStringList parts = dataset::filesOf(frame).parts;
            for (const QString& file : parts.isEmpty() ? QStringList{frame.path} : parts) {
                bytes += QFileInfo(file).size();
            }
        }
    }
    Copier copier(dataset.root, folder, bytes > kMostBytesCopied);
    dataset::Dataset copy = dataset;
    std::map<std::shared_ptr<const dataset::PoseFile>, std::vector<dataset::FrameRef*>> drives;
    for (std::size_t i = 0; i < dataset.frames.size(); ++i) {
        if (progress) {
            progress(i, dataset.frames.size());
        }
        copy.frames[i] = io::asSaveStep([&] { return copier.copy(dataset.frames[i]); });
        drives[dataset.frames[i].poseFile].push_back(&copy.frames[i]);
    }
    for (const auto& [file, scans] : drives) {
        const auto own =
            file ? file->inCopy(copier.movedPoses(file->path()), copier.moved(file->folder()), scans) : nullptr;
        for (dataset::FrameRef* scan : scans) {
            scan->poseFile = own;
        }
    }
    if (!copy.options.poseFile.isEmpty()) {
        copy.options.poseFile = copy.frames.front().poseFile->path();
    }
    if (copy.frames.front().topic.isEmpty()) {
        copy.options = {.poseFile = copy.options.poseFile}; // The copy is already thinned.
    }
    copy.root = folder;
    copy.path = copier.moved(dataset.path);
    // What was opened may have been a link into a dataset, which the copy does not have.
    if (!(copy.frames.front().path + '/').startsWith(copy.path + '/')) {
        copy.path = copy.root;
    }
    copy.name = io::nameOf(copy.path);
    return copy;
}

} // namespace logos::store
