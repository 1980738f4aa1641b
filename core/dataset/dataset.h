#pragma once

#include "core/dataset/source.h"

#include <QString>

#include <vector>

namespace logos::dataset {

struct Dataset {
    QString path; ///< What was opened.
    QString name;
    QString root;                                   ///< The folder that holds all its clouds, poses and labels.
    std::vector<FrameRef> frames;                   ///< Never empty. Folder by folder, with numbers in numeric order.
    segment::Preset preset = segment::Preset::Road; ///< Offroad when that of every frame is.
    bool simulated = false; ///< Some frame is marked as simulated. False does not prove that it is real.

    /// In the order of the frames.
    std::vector<QString> subsets() const;
};

/// Lists a cloud, or the clouds below a folder, without reading them. Writes nothing. Throws `FileError` when the
/// path is missing or holds no cloud.
Dataset openDataset(const QString& path);

} // namespace logos::dataset
