#pragma once

#include <QStringList>

namespace logos::dataset {

struct Listing {
    QStringList clouds{};
    QStringList recordings{}; ///< Files, and the folders of ROS 2.
    QStringList tracks{};     ///< Text that was passed over because it holds poses or GPS records.
    QStringList labels{};     ///< Label files, outside the folders in which a known kind of dataset has them.
    QStringList attributes{}; ///< Arrays that describe the points of another.
    QStringList orphans{};
};

/// Sorts the files below a folder into those that hold frames and those that lie beside them. Throws `FileError` for a
/// folder that cannot be read.
Listing listClouds(const QString& folder);

/// Our label files and folders in one folder whose cloud or recording is not beside them.
QStringList orphansIn(const QString& folder);

} // namespace logos::dataset
