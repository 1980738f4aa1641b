#pragma once

#include <QString>

namespace logos::io {

inline constexpr QLatin1StringView kTruthFolderSuffix("-gt");
inline constexpr QLatin1StringView kRawPrefix("raw-");

/// "raw-livox-2-100.pcd" gives "livox-2-gt-100.pcd".
QString tosegTruthName(const QString& cloudFileName);

/// The JSON that goes with a TOSeg label file.
QString tosegSegmentsPath(const QString& truthPath);

} // namespace logos::io
