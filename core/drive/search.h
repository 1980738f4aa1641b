#pragma once

#include "core/drive/scan_features.h"

namespace logos::drive {

/// Rough poses from `source` to `target`, the likeliest first. Their plans of what stands upright are laid over each
/// other at every shift up to 24 m, and at every turn up to `degrees` either way.
std::vector<Pose> searchPoses(const ScanFeatures& source, const ScanFeatures& target, int degrees);

} // namespace logos::drive
