#pragma once

#include "core/drive/merged.h"
#include "core/drive/scan_features.h"

namespace logos::drive {

/// How one scan lies in the local coordinates of another.
struct Link {
    Pose pose; ///< Means nothing unless the joint holds.
    Joint joint = Joint::Apart;
};

/// From the scans alone. A `guess`, such as the step before, is tried too, and settles a tie.
Link estimateLink(const ScanFeatures& source, const ScanFeatures& target, const std::optional<Pose>& guess = {});

/// By their poses if both have one, though these are checked against the scans. Otherwise an estimate.
Link linkScans(const ScanFeatures& source, const ScanFeatures& target, const std::optional<Pose>& guess = {});

} // namespace logos::drive
