#include "core/dataset/listing.h"

#include "core/dataset/kinds.h"
#include "core/io/error.h"
#include "core/io/npy/npy.h"
#include "core/io/paths.h"
#include "core/io/read.h"
#include "core/io/ros/files.h"
#include "core/io/text/track_text.h"
#include "core/language/text.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace logos::dataset {
namespace {

constexpr qint64 kMaxPoseBytes = 4096;

bool isTextBesideClouds(const QFileInfo& file, const QSet<QString>& otherClouds) {
    static const QRegularExpression known("^(readme|licen[cs]e|notes?|calib(ration)?|poses?|times|timestamps|labels|"
                                          "classes|dataformat)([-_. ]|$)|[-_.]pose$",
                                          QRegularExpression::CaseInsensitiveOption);
    const QString name = file.completeBaseName();
    const bool mayBePose = otherClouds.contains(name) || name.startsWith("raw-");
    return known.match(name).hasMatch() || (mayBePose && file.size() <= kMaxPoseBytes);
}

bool isLabelFile(const QString& folder, const QString& name) {
    return name.endsWith(".label", Qt::CaseInsensitive) || name.endsWith("_lidarseg.bin") ||
           name.endsWith("_panoptic.npz") || (name.endsWith(".bin") && io::nameOf(io::folderOf(folder)) == "lidarseg");
}

template <typename Test>
void setAside(io::FolderEntries& entries, QStringList& aside, const Test& test) {
    entries.files.removeIf([&](const QString& name) {
        const bool isMeant = test(name);
        if (isMeant) {
            aside.append(entries.folder + '/' + name);
        }
        return isMeant;
    });
}

void setRecordingsAside(io::FolderEntries& entries, QStringList& recordings) {
    QStringList files;
    setAside(entries, files, io::ros::isRecordingFile);
    const bool isOneRecording = !files.isEmpty() && !io::ros::partsIn(entries.folder).isEmpty();
    recordings += isOneRecording ? QStringList{entries.folder} : files;
}

void keepClouds(io::FolderEntries& entries) {
    static const QRegularExpression tosegTruth(R"(-gt-\d+\.pcd$)");
    const auto isText = [](const QString& name) { return name.endsWith(".txt", Qt::CaseInsensitive); };
    entries.files.removeIf([](const QString& name) { return !io::isCloudFile(name) || name.contains(tosegTruth); });
    QSet<QString> otherClouds;
    for (const QString& name : entries.files) {
        if (!isText(name)) {
            otherClouds.insert(QFileInfo(name).completeBaseName());
        }
    }
    entries.files.removeIf([&](const QString& name) {
        return isText(name) && isTextBesideClouds(QFileInfo(entries.folder + '/' + name), otherClouds);
    });
}

void keepCloudFolders(io::FolderEntries& entries) {
    entries.folders.removeIf([siblings = entries.folders](const QString& name) {
        return std::ranges::any_of(sourceKinds(), [&](const SourceKind& kind) {
            return kind.holdsNoFrames != nullptr && kind.holdsNoFrames(name, siblings);
        });
    });
}

} // namespace

Listing listClouds(const QString& folder) {
    Listing listing;
    listing.clouds = io::listFiles(folder, [&](io::FolderEntries& entries) {
        if (!QFileInfo(entries.folder).isReadable() && io::nameOf(entries.folder) != "lost+found") {
            throw io::FileError(entries.folder, Core::tr("There is no permission to read this folder."));
        }
        setAside(entries, listing.labels, [&](const QString& name) { return isLabelFile(entries.folder, name); });
        setRecordingsAside(entries, listing.recordings);
        setAside(entries, listing.attributes,
                 [&](const QString& name) { return io::isNpyAttribute(entries.folder + '/' + name); });
        listing.orphans += orphansIn(entries.folder);
        keepClouds(entries);
        setAside(entries, listing.tracks,
                 [&](const QString& name) { return io::isTrackText(entries.folder + '/' + name); });
        keepCloudFolders(entries);
    });
    for (QStringList* paths : {&listing.recordings, &listing.labels, &listing.tracks, &listing.attributes}) {
        std::ranges::sort(*paths, io::naturalLess);
    }
    return listing;
}

QStringList orphansIn(const QString& folder) {
    QStringList orphans;
    for (const QFileInfo& own : QDir(folder).entryInfoList({"*.logos", '*' + kOwnSuffix})) {
        const QString owner = io::withoutSuffix(own.filePath());
        if ((io::isCloudFile(owner) || io::ros::isRecordingFile(owner)) && !QFileInfo::exists(owner)) {
            orphans.append(own.filePath());
        }
    }
    return orphans;
}

} // namespace logos::dataset
