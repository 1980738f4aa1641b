#pragma once

#include "core/segment/robust/evidence.h"
#include "core/segment/robust/lane.h"

namespace logos::segment::robust {

/// Measures and weighs the cues of each of the model's rounds, and gives the flat patches their verdicts.
void chooseRoad(Terrain& terrain, const Web& web, const Plane& foot, const Lane& lane, Evidence& evidence);

} // namespace logos::segment::robust
