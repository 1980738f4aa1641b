#pragma once

#include "core/segment/robust/lanes.h"

namespace logos::segment::robust {

/// Gives the flat patches their verdicts. The road starts from the likeliest region and those of `hintedCells`, and
/// takes in each region that continues it.
void chooseRoad(Terrain& terrain, const Regions& regions, const Lanes& lanes, std::span<const Index> hintedCells);

} // namespace logos::segment::robust
