#pragma once

#include "core/dataset/dataset.h"
#include "core/io/text/pose_text.h"

#include <QHash>

#include <mutex>

namespace logos::dataset {

/// The poses of one drive's scans, from a file of KITTI or TUM rows that is read when first needed. Safe on any thread.
class PoseFile {
public:
    struct Drive {
        QString folder;    ///< Where its calib.txt and times.txt would be.
        QStringList scans; ///< The names of all of them, in order.
        int every = 1;     ///< The file may have rows for only the scans that this keeps.
    };

    PoseFile(QString path, Drive drive);

    /// The file, and those that may go with it.
    QStringList files() const;

    /// From the scan's own coordinates to the world. Throws `FileError` when the file is broken or has no such pose.
    Pose poseOf(const FrameRef& frame) const;

    /// Cuts copies of `files`, which lie at `path` and in `folder`, down to the rows of these scans, and reads those.
    /// A recording is copied whole, and keeps its rows. Throws `SaveError`.
    std::shared_ptr<const PoseFile> inCopy(const QString& path, const QString& folder,
                                           const std::vector<FrameRef*>& scans) const;

    const QString& path() const { return m_path; }
    const QString& folder() const { return m_drive.folder; }

private:
    struct Content {
        io::Track track;
        std::vector<double> times; ///< From times.txt.
        bool travelsAlongZ = false;
    };

    const Content& content() const;
    std::optional<std::size_t> rowByOrder(const FrameRef& frame, std::size_t rows, int every) const;
    std::optional<std::size_t> rowOf(const FrameRef& frame, std::size_t rows, int every) const;
    std::optional<double> stampOf(const FrameRef& frame) const;
    std::optional<Pose> find(const FrameRef& frame) const;
    bool isCameras(const FrameRef& frame, bool isAlongZ) const;
    io::Content rowsOf(const std::vector<FrameRef*>& scans) const;

    QString m_path;
    Drive m_drive;
    QHash<QString, std::size_t> m_order;
    mutable std::mutex m_mutex;
    mutable std::optional<Content> m_content;
};

/// From the points' own coordinates to the world, by the frame's pose file or else its source. Throws `FileError`.
std::optional<Pose> worldPoseOf(const FrameRef& frame);

/// Gives the frames `options.poseFile`, or else the pose file that lies with them. They must not have been thinned.
/// Throws `FileError` when the named file does not fit.
void attachPoseFiles(Dataset& dataset, const OpenOptions& options);

} // namespace logos::dataset
