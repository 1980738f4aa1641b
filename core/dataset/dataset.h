#pragma once

#include "core/dataset/source.h"
#include "core/io/error.h"
#include "core/io/ros/topic.h"

#include <QString>

#include <stop_token>
#include <vector>

namespace logos::dataset {

/// Which of the scans at a path become frames, and where their poses come from.
struct OpenOptions {
    QString topic{};        ///< Of a recording. It may be left out when only one holds scans.
    int every = 1;          ///< Keeps every Nth scan.
    double everyMetres = 0; ///< Of those, keeps one for each stretch of this length that was driven; 0 keeps all.
    QString poseFile{};     ///< KITTI or TUM rows, in the place of the poses that the scans come with.

    friend bool operator==(const OpenOptions&, const OpenOptions&) = default;
};

/// Several topics of a recording hold scans, and none of them was named.
class TopicNeeded : public io::FileError {
public:
    TopicNeeded(const QString& path, const QString& cause, std::vector<io::ros::Topic> choices)
        : FileError(path, cause), topics(std::move(choices)) {}

    std::vector<io::ros::Topic> topics;
};

struct Dataset {
    QString path; ///< What was opened.
    QString name;
    QString root;                         ///< The folder that holds all its clouds, poses and labels.
    std::vector<FrameRef> frames;         ///< Never empty. Folder by folder, with numbers in numeric order.
    bool simulated = false;               ///< Some frame is marked as simulated. False does not prove that it is real.
    std::vector<io::ros::Topic> topics{}; ///< Those of its recordings that hold scans, chosen or not.
    OpenOptions options{};                ///< With `path`, these open the same frames again.
};

/// Lists a cloud, the scans of a recording, or those below a folder, without reading them. Writes nothing. Throws
/// `FileError` when the path is missing or holds no cloud, and `Cancelled`.
Dataset openDataset(const QString& path, const OpenOptions& options = {}, const std::stop_token& stop = {});

} // namespace logos::dataset
