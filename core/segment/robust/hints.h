#pragma once

#include "core/cloud/hint.h"
#include "core/segment/robust/lane.h"

namespace logos::segment::robust {

struct PlacedHint {
    Vec3f point;
    HintKind kind = HintKind::Road;
};

/// Makes a flat patch through each "road" hint, unless its cell has one there already, and returns those cells.
std::vector<Index> placeRoadHints(Terrain& terrain, std::span<const PlacedHint> hints);

/// Overrules the verdicts. Each hint that disagrees with its patch takes the patches that are more smoothly connected
/// to it than to the lane or to a hint of the other kind. `roadCells` are those of `placeRoadHints`.
void followHints(Terrain& terrain, const Web& web, const Lane& lane, std::span<const PlacedHint> hints,
                 std::span<const Index> roadCells);

} // namespace logos::segment::robust
