#pragma once

#include "core/segment/robust/patches.h"

namespace logos::segment::robust {

/// Prunes the road's fringe where it climbs above the road at large, as up a dropped kerb. `sureCells` stay.
void trimRamps(Terrain& terrain, std::span<const Index> sureCells);

} // namespace logos::segment::robust
