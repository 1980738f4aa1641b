#pragma once

#include "core/segment/parameters.h"

#include <QString>

#include <vector>

namespace logos {

enum class Layout : std::uint8_t { Plain, Toseg, SemanticKitti };

/// Where one frame's files are. Paths are absolute.
struct FrameRef {
    QString path;         ///< The cloud.
    QString name;         ///< Its file name without the suffix.
    QString relativePath; ///< From the opened folder, or the file name of a cloud opened alone.
    QString subset;       ///< A TOSeg subset, a SemanticKITTI sequence or a folder.
    QString sequence;     ///< Equal for frames whose poses may share a world; empty without poses.
    Layout layout = Layout::Plain;
    QString truthPath; ///< The dataset's own label file, which may not exist; empty for a plain cloud.
    QString posePath;  ///< A TOSeg frame's matrix or a sequence's poses.txt; empty when there is none.
    QString ownPath;   ///< Our label file for this frame, which exists only after a save.
    Preset preset = Preset::Road;
    bool simulated = false;

    friend bool operator==(const FrameRef&, const FrameRef&) = default;
};

struct Dataset {
    QString path; ///< What was opened.
    QString name;
    QString root;                 ///< The folder that holds all its clouds, poses and labels.
    std::vector<FrameRef> frames; ///< Never empty. Folder by folder, with numbers in numeric order.
    Preset preset = Preset::Road; ///< Offroad when that of every frame is.
    bool simulated = false;       ///< Some frame is marked as simulated. False does not prove that it is real.

    /// In the order of the frames.
    std::vector<QString> subsets() const;
};

/// Lists a cloud, or the clouds below a folder, without reading them. Writes nothing. Throws `FileError` when the
/// path is missing or holds no cloud.
Dataset openDataset(const QString& path);

} // namespace logos
