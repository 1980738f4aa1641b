#include "core/dataset/dataset.h"

#include "core/dataset/layout.h"
#include "core/dataset/listing.h"
#include "core/dataset/provenance.h"
#include "core/io/error.h"
#include "core/io/text.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>

namespace logos {
namespace {

// Someone who opens the labels of a TOSeg dataset wants its frames.
QString cloudSide(const QString& folder) {
    for (const QString& truth : {folder, folderOf(folder)}) {
        if (truth.endsWith(kTruthFolderSuffix)) {
            QString clouds = truth.chopped(kTruthFolderSuffix.size()) + folder.mid(truth.size());
            if (QFileInfo(clouds).isDir()) {
                return clouds;
            }
        }
    }
    return folder;
}

QString commonFolder(QString folder, const QString& other) {
    while (folder.size() > 1 && !(other + '/').startsWith(folder + '/')) {
        folder = folderOf(folder);
    }
    return folder;
}

Preset presetFor(const FrameRef& frame, const QString& opened) {
    static const QRegularExpression offroad("off[-_ ]?road", QRegularExpression::CaseInsensitiveOption);
    const QString above =
        frame.layout == Layout::Toseg ? layoutRoot(frame) : commonFolder(folderOf(opened), layoutRoot(frame));
    return frame.path.mid(above.size()).contains(offroad) ? Preset::Offroad : Preset::Road;
}

// Two datasets below one folder may both have a subset "easy", or a sequence "00".
void tellSubsetsApart(std::vector<FrameRef>& frames) {
    std::map<QString, std::set<QString>> folders;
    for (const FrameRef& frame : frames) {
        folders[frame.subset].insert(folderOf(frame.path));
    }
    for (FrameRef& frame : frames) {
        if (folders[frame.subset].size() > 1) {
            frame.subset = folderOf(frame.relativePath);
        }
        if (!frame.sequence.isEmpty()) {
            frame.sequence.prepend(frame.subset + '/');
        }
    }
}

} // namespace

std::vector<QString> Dataset::subsets() const {
    std::vector<QString> names;
    for (const FrameRef& frame : frames) {
        if (std::ranges::find(names, frame.subset) == names.end()) {
            names.push_back(frame.subset);
        }
    }
    return names;
}

Dataset openDataset(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists()) {
        throw FileError(path, Core::tr("There is no such file or folder."));
    }
    Dataset dataset;
    dataset.path = QDir::cleanPath(info.absoluteFilePath());
    if (!QFileInfo::exists(dataset.path) || QFileInfo(dataset.path) != info) {
        dataset.path = info.canonicalFilePath(); // The path leaves a linked folder by "..".
    }
    if (info.isDir()) {
        dataset.path = cloudSide(dataset.path);
    }
    dataset.name = nameOf(dataset.path);
    const QDir opened(info.isDir() ? dataset.path : folderOf(dataset.path));
    dataset.root = opened.path();

    std::map<QString, bool> simulated;
    for (const QString& cloud : info.isDir() ? listClouds(dataset.path) : QStringList{dataset.path}) {
        FrameRef frame = locateFrame(cloud);
        frame.relativePath = opened.relativeFilePath(cloud);
        if (frame.layout == Layout::Plain) {
            frame.subset = frame.relativePath.contains('/') ? folderOf(frame.relativePath) : opened.dirName();
        }
        frame.preset = presetFor(frame, opened.path());
        const auto [known, isNew] = simulated.try_emplace(folderOf(frame.path));
        frame.simulated = known->second = isNew ? holdsSimulatedData(known->first) : known->second;
        dataset.root = commonFolder(dataset.root, layoutRoot(frame));
        dataset.frames.push_back(std::move(frame));
    }
    if (dataset.frames.empty()) {
        throw FileError(path, Core::tr("There is no point cloud in this folder."));
    }
    tellSubsetsApart(dataset.frames);
    dataset.simulated = std::ranges::any_of(dataset.frames, &FrameRef::simulated);
    if (std::ranges::count(dataset.frames, Preset::Road, &FrameRef::preset) == 0) {
        dataset.preset = Preset::Offroad;
    }
    return dataset;
}

} // namespace logos
