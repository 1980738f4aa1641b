#pragma once

#include "core/segment/robust/evidence.h"
#include "core/segment/robust/lane.h"

namespace logos::segment::robust {

/// Finds the lane, and measures the cues that do not depend on what else is road. `intensity` may be empty.
Lane measureGround(const Terrain& terrain, const Web& web, const Plane& foot, std::span<const float> intensity,
                   Evidence& evidence);

} // namespace logos::segment::robust
