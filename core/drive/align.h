#pragma once

#include "core/drive/scan_features.h"

namespace logos::drive {

enum class Effort : std::uint8_t {
    Rough, ///< From up to a metre off, with few facets.
    Fine,  ///< From a rough fit, with many.
};

/// Improves a pose from `source` to `target` by point-to-plane ICP. It stays put in a direction that nothing fixes.
Pose align(const ScanFeatures& source, const ScanFeatures& target, Pose pose, Effort effort);

/// How well two scans bear out a pose.
struct Agreement {
    std::size_t shared = 0;   ///< Facets of any kind that both have.
    std::size_t matched = 0;  ///< Upright ones among them.
    std::size_t refuted = 0;  ///< Upright facets where the other scan saw empty space.
    std::size_t anchors = 0;  ///< Places that would be refuted if the scan slid in its loosest direction.
    std::size_t drifters = 0; ///< Places facing that way that are refuted as it is.
};

Agreement agreementOf(const ScanFeatures& source, const ScanFeatures& target, const Pose& pose);

} // namespace logos::drive
