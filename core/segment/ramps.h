#pragma once

#include "core/segment/patches.h"

namespace logos {

/// Prunes the road's fringe where it climbs above the road at large, as up a dropped kerb. `sureCells` stay.
void trimRamps(Terrain& terrain, std::span<const Index> sureCells);

} // namespace logos
