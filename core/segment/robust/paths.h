#pragma once

#include "core/segment/robust/evidence.h"
#include "core/segment/robust/lane.h"

namespace logos::segment::robust {

/// The `PathCost` of a knot that no path reaches.
inline constexpr float kNoPath = 1000;

/// Measures the cues of the smoothest path from the lane to each knot.
void measurePaths(const Web& web, const Lane& lane, Evidence& evidence);

} // namespace logos::segment::robust
