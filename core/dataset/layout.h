#pragma once

#include "core/dataset/dataset.h"

namespace logos {

inline constexpr QLatin1StringView kTruthFolderSuffix("-gt");
inline constexpr QLatin1StringView kOwnFolderSuffix("-logos");
inline constexpr QLatin1StringView kKittiCloudFolder("velodyne");

/// The path without its last part.
QString folderOf(const QString& path);
/// The last part of a path.
QString nameOf(const QString& path);

/// "raw-livox-2-100.pcd" gives "livox-2-gt-100.pcd".
QString tosegTruthName(const QString& cloudFileName);

/// The JSON that goes with a TOSeg label file.
QString tosegSegmentsPath(const QString& truthPath);

QString kittiCalibrationPath(const FrameRef& frame);

/// The folder above a TOSeg frame's NAME or a SemanticKITTI frame's sequence; the cloud's own for a plain one.
QString layoutRoot(const FrameRef& frame);

/// The TOSeg NAME folder that a folder of clouds is, or is a subset of; empty when there is none.
QString tosegNameFolder(const QString& cloudFolder);

/// Works out a cloud's layout and files from what lies around it. Leaves `relativePath`, `preset` and `simulated`,
/// and the `subset` of a plain cloud, to `openDataset`.
FrameRef locateFrame(const QString& absoluteCloudPath);

} // namespace logos
