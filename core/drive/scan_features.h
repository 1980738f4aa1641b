#pragma once

#include "core/cloud/cell_map.h"
#include "core/cloud/fingerprint.h"
#include "core/cloud/frame.h"
#include "core/drive/range_image.h"

#include <optional>

namespace logos::drive {

/// A small piece of a surface, or of a pole.
struct Facet {
    Vec3f mean;
    Vec3f normal;
    Vec3f secondNormal;  ///< Zero except on a pole.
    float roughness = 0; ///< The variance along the normal.

    bool isPole() const { return secondNormal != Vec3f{}; }
};

/// From the scanner's coordinates to the vehicle's. A cloud that is stored in its world has only the vehicle's.
Pose scannerToVehicle(const Frame& frame, const std::optional<Pose>& toWorld);

/// Tells whether a frame that was read twice was the same both times.
struct ScanIdentity {
    Fingerprint points;
    std::optional<Pose> localToWorld; ///< Empty when that is not known.

    bool matches(const ScanIdentity& other) const {
        return localToWorld == other.localToWorld && points.marks == other.points.marks;
    }
};

/// What it takes to tie a scan to another, in its local coordinates. It needs no segmentation, and no axis to be up.
class ScanFeatures {
public:
    ScanFeatures(const Frame& frame, const std::optional<Pose>& toWorld);

    Vec3f eye() const { return m_eye; }
    /// The normal of the ground.
    Vec3f up() const { return m_up; }
    const RangeImage& ranges() const { return m_ranges; }
    const std::vector<Facet>& facets() const { return m_facets; }
    /// A few hundred facets, about as many facing each way, so that long walls do not drown all else.
    const std::vector<Facet>& picks() const { return m_picks; }
    const ScanIdentity& identity() const { return m_identity; }
    const std::optional<Pose>& localToWorld() const { return m_identity.localToWorld; }

    bool isUpright(const Facet& facet) const { return std::abs(dot(facet.normal, m_up)) < 0.6F; }

    /// Looks about half a metre far, or twice that if `isWide`. Null if there is none.
    const Facet* nearest(Vec3f place, bool isWide) const;

private:
    Vec3f m_eye;
    Vec3f m_up;
    RangeImage m_ranges;
    CellMap m_voxels; ///< Numbered as the facets are.
    std::vector<Facet> m_facets;
    std::vector<Facet> m_picks;
    ScanIdentity m_identity;
};

/// A turn after which `up` is the z axis.
Pose uprightTurn(Vec3f up);

/// Which of `count` equal parts of a half turn a line with this direction lies in.
int bearingOf(Vec2d direction, int count);

inline Vec3f carried(const Pose& pose, Vec3f point) {
    return toFloat(pose.apply(toDouble(point)));
}

} // namespace logos::drive
