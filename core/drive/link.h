#pragma once

#include "core/drive/scan_features.h"

namespace logos::drive {

/// How a scan is tied to its neighbour.
enum class Joint : std::uint8_t { Given, Estimated, Poor, Apart };

constexpr bool holds(Joint joint) {
    return joint == Joint::Given || joint == Joint::Estimated;
}

/// How one scan lies in the local coordinates of another.
struct Link {
    Pose pose; ///< Means nothing unless the joint holds.
    Joint joint = Joint::Apart;
};

/// From the scans alone. A `guess`, such as the step before, is tried too, and settles a tie.
Link estimateLink(const ScanFeatures& source, const ScanFeatures& target, const std::optional<Pose>& guess = {});

/// By their poses if both have one, though these are checked against the scans. Otherwise an estimate.
Link linkScans(const ScanFeatures& source, const ScanFeatures& target, const std::optional<Pose>& guess = {});

/// For scans from two passes through one place. The track has drifted between them, so it is only a `guess`.
Link linkPasses(const ScanFeatures& source, const ScanFeatures& target, const Pose& guess);

} // namespace logos::drive
