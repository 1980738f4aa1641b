#include "core/dataset/dataset.h"

#include "core/dataset/kinds.h"
#include "core/dataset/listing.h"
#include "core/dataset/pose_file.h"
#include "core/dataset/provenance.h"
#include "core/dataset/recording.h"
#include "core/dataset/thinning.h"
#include "core/io/paths.h"
#include "core/io/ros/files.h"
#include "core/language/text.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>

namespace logos::dataset {
namespace {

QString folderOfFrames(const QString& folder) {
    for (const SourceKind& kind : sourceKinds()) {
        if (QString frames = kind.framesFor != nullptr ? kind.framesFor(folder) : QString(); !frames.isEmpty()) {
            return frames;
        }
    }
    return folder;
}

QString offroadName(const FrameRef& frame, const QString& opened) {
    static const QRegularExpression offroad("[^/]*off[-_ ]?road[^/]*", QRegularExpression::CaseInsensitiveOption);
    return offroad.match(frame.path.mid(frame.source->namedBelow(frame, opened).size())).captured();
}

QStringList remarksOn(const Listing& listing) {
    QStringList remarks;
    const auto remark = [&](const QStringList& paths, const QString& sentence) {
        if (!paths.isEmpty()) {
            remarks << paths.front() + ": " + sentence.arg(paths.size());
        }
    };
    remark(listing.labels,
           Core::tr("These labels are not read, because no frame is known to go with them. Files like this one: %1."));
    remark(listing.tracks,
           Core::tr("This holds poses or GPS records, so it is not taken for a frame. Files like this one: %1."));
    remark(
        listing.attributes,
        Core::tr("This describes the points in coord.npy, so it is not taken for a frame. Files like this one: %1."));
    remark(listing.orphans, Core::tr("These labels are not read, because the file that they are named after is not "
                                     "there. If you renamed it, rename them to match. Files like this one: %1."));
    return remarks;
}

/// Clouds that were taken out of a recording often lie beside it, and are then what the folder is about.
Listing listFolder(const QString& folder, QStringList& remarks) {
    Listing listing = listClouds(folder);
    const auto leastDepth = [](const QStringList& paths) {
        qsizetype least = std::numeric_limits<qsizetype>::max();
        for (const QString& path : paths) {
            least = std::min(least, path.count('/') + (QFileInfo(path).isDir() ? 1 : 0));
        }
        return least;
    };
    if (!listing.recordings.isEmpty() && leastDepth(listing.clouds) <= leastDepth(listing.recordings)) {
        remarks << listing.recordings.front() + ": " +
                       Core::tr("A recording is not read together with the clouds beside it. Open its file by itself.");
        listing.recordings.clear();
    } else if (listing.recordings.contains(folder)) {
        return {.recordings = {folder}, .orphans = listing.orphans};
    }
    return listing;
}

/// One that cannot be read does not keep the others from opening.
void addRecordings(Dataset& dataset, const QStringList& paths, const QString& topic, const std::stop_token& stop,
                   QStringList& remarks) {
    std::exception_ptr fault;
    for (const QString& path : paths) {
        try {
            RecordedScans scans = scansIn(path, topic, stop);
            remarks += std::exchange(scans.frames.front().remarks, {});
            std::ranges::move(scans.frames, std::back_inserter(dataset.frames));
            io::ros::addTopics(dataset.topics, scans.topics);
        } catch (const TopicNeeded& question) {
            if (topic.isEmpty()) {
                throw;
            }
            fault = std::current_exception();
            remarks << question.message();
        } catch (const io::FileError& error) {
            fault = fault ? fault : std::current_exception();
            remarks << error.message();
        }
    }
    if (dataset.frames.empty() && fault) {
        std::rethrow_exception(fault);
    }
}

/// Fills in what a frame's source leaves to the dataset.
void placeFrames(Dataset& dataset, const QDir& opened) {
    std::map<QString, bool> simulated;
    for (FrameRef& frame : dataset.frames) {
        if (frame.relativePath.isEmpty()) {
            frame.relativePath = opened.relativeFilePath(frame.place);
        }
        if (frame.subset.isEmpty()) {
            frame.subset = frame.relativePath.contains('/') ? io::folderOf(frame.relativePath) : opened.dirName();
        }
        frame.presetCause = offroadName(frame, opened.path());
        frame.preset = frame.presetCause.isEmpty() ? segment::Preset::Road : segment::Preset::Offroad;
        const auto [known, isNew] = simulated.try_emplace(io::folderOf(frame.path));
        frame.simulated = known->second = isNew ? holdsSimulatedData(known->first) : known->second;
        dataset.root = io::commonFolder(dataset.root, filesOf(frame).root);
    }
}

// Two datasets below one folder may both have a subset "easy", or a sequence "00".
void tellSubsetsApart(std::vector<FrameRef>& frames) {
    std::map<QString, std::set<QString>> folders;
    for (const FrameRef& frame : frames) {
        folders[frame.subset].insert(io::folderOf(frame.listedPath()));
    }
    for (FrameRef& frame : frames) {
        if (folders[frame.subset].size() > 1) {
            frame.subset = io::folderOf(frame.relativePath);
        }
        if (!frame.sequence.isEmpty()) {
            frame.sequence.prepend(frame.subset + '/');
        }
    }
}

} // namespace

Dataset openDataset(const QString& path, const OpenOptions& options, const std::stop_token& stop) {
    const QFileInfo info(path);
    if (!info.exists()) {
        throw io::FileError(path, Core::tr("There is no such file or folder."));
    }
    Dataset dataset;
    dataset.options = options;
    dataset.path = QDir::cleanPath(info.absoluteFilePath());
    if (!QFileInfo::exists(dataset.path) || QFileInfo(dataset.path) != info) {
        dataset.path = info.canonicalFilePath(); // The path leaves a linked folder by "..".
    }
    const bool isMetadata = io::nameOf(dataset.path) == io::ros::kMetadataName && isRecording(dataset.path);
    if (info.isDir() || isMetadata) {
        dataset.path = isMetadata ? io::folderOf(dataset.path) : folderOfFrames(dataset.path);
    }
    dataset.name = io::nameOf(dataset.path);
    const QDir opened(info.isDir() || isMetadata ? dataset.path : io::folderOf(dataset.path));
    dataset.root = opened.path();

    QStringList remarks;
    Listing listing;
    if (info.isDir()) {
        listing = listFolder(dataset.path, remarks);
    } else {
        (isRecording(dataset.path) ? listing.recordings : listing.clouds).append(dataset.path);
        listing.orphans = orphansIn(opened.path());
    }
    for (const QString& cloud : listing.clouds) {
        for (FrameRef& frame : framesIn(cloud)) {
            frame.relativePath = opened.relativeFilePath(cloud);
            dataset.frames.push_back(std::move(frame));
        }
    }
    addRecordings(dataset, listing.recordings, options.topic, stop, remarks);
    if (dataset.frames.empty()) {
        throw io::FileError(path, Core::tr("There is no point cloud in this folder."));
    }
    placeFrames(dataset, opened);
    attachPoseFiles(dataset, options);
    tellSubsetsApart(dataset.frames);
    thin(dataset.frames, options, stop);
    listing.tracks.removeAll(QFileInfo(options.poseFile).absoluteFilePath());
    dataset.frames.front().remarks = remarks + remarksOn(listing);
    dataset.simulated = std::ranges::any_of(dataset.frames, &FrameRef::simulated);
    return dataset;
}

} // namespace logos::dataset
