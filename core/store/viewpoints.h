#pragma once

#include "core/dataset/dataset.h"
#include "core/store/recovery.h"

#include <QVariantMap>

namespace logos::store {

/// A named camera on one frame of a dataset.
struct Viewpoint {
    QString name;
    std::size_t frame = 0;
    Vec3d target;       ///< What the camera looks at, in vehicle coordinates.
    double heading = 0; ///< Degrees from +X toward +Y.
    double pitch = 0;   ///< Degrees below the horizon.
    double distance = 1;
    bool orthographic = false;
    QVariantMap look{}; ///< Booleans, numbers and words that say how the frame is drawn.

    friend bool operator==(const Viewpoint&, const Viewpoint&) = default;
};

/// The viewpoints of a dataset. Each lies in the folder of its frame's own label file, so it is found through whatever
/// path the frame is opened. Where that folder is read-only, it lies in the user's state folder.
///
/// Nothing is cached, and a change reads its file again under a lock, so that two Studios keep each other's entries.
/// A file that cannot be read is never replaced.
class Viewpoints {
public:
    enum class Place : std::uint8_t { WithDataset, WithUser };

    /// The dataset must outlive this.
    explicit Viewpoints(const dataset::Dataset& dataset, QString stateFolder = defaultStateFolder());

    /// By name, then by frame. Parts of the dataset that were opened separately may each have used a name.
    /// `problems` gets a line for each file that cannot be read, and for each entry that is read only in part.
    std::vector<Viewpoint> list(QStringList& problems) const;

    /// Replaces any of the same name. Throws `FileError`.
    Place save(const Viewpoint& viewpoint) const;
    /// Throws `FileError`.
    void remove(const Viewpoint& viewpoint) const;

private:
    const dataset::Dataset& m_dataset;
    QString m_stateFolder;
};

/// Gives a copy of a dataset the viewpoints of the original that can be read. Throws `FileError`.
void copyViewpoints(const dataset::Dataset& from, const dataset::Dataset& to, const QString& stateFolder);

} // namespace logos::store
