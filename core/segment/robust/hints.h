#pragma once

#include "core/cloud/hint.h"
#include "core/segment/robust/lanes.h"

namespace logos::segment::robust {

struct PlacedHint {
    Vec3f point;
    HintKind kind = HintKind::Road;
};

/// Makes a flat patch through each "road" hint, unless its cell has one there already, and returns those cells.
std::vector<Index> placeRoadHints(Terrain& terrain, std::span<const PlacedHint> hints);

/// Takes out the surface under each "not road" hint: the patches that are more smoothly connected to it than to the
/// vehicle's lane or to one of `roadCells`.
void removeHintedSurfaces(Terrain& terrain, const Regions& regions, const Lanes& lanes,
                          std::span<const PlacedHint> hints, std::span<const Index> roadCells);

} // namespace logos::segment::robust
