#pragma once

#include "core/segment/robust/lanes.h"

#include <limits>

namespace logos::segment::robust {

/// What speaks for and against one region being road, whichever others are.
struct Candidate {
    float size = 0;     ///< Patches.
    float interior = 0; ///< Patches well inside it; a sidewalk is too narrow to have many.
    float points = 0;
    float coarseness = 0; ///< How much thicker its patches are than the seed's, in ε_c.
    Relief relief;
    float openness = 0;
    float onAxis = 0;
    float prominence = 0; ///< Large, dense, level, low and open regions come first.
};

/// One candidate for each region.
struct Shortlist {
    std::vector<Candidate> candidates;
    Index seed = kNoIndex; ///< The likeliest to be road, if there are any.
};

Shortlist shortlistRegions(const Terrain& terrain, const Regions& regions, const Lanes& lanes);

/// Where a region borders on the road.
struct Frontage {
    Contact sums;
    float leastCrease = std::numeric_limits<float>::max(); ///< Over its long borders with single regions of the road.

    /// `contact` leads from the road to the region.
    void add(const Contact& contact);
};

/// The evidence for a region continuing the road less that against, in tolerances. The frontage must not be empty.
float surplusOf(const Shortlist& shortlist, Index region, const Frontage& frontage);

} // namespace logos::segment::robust
