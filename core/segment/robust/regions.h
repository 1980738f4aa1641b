#pragma once

#include "core/segment/robust/patches.h"

namespace logos::segment::robust {

/// How two sets of patches meet: weighted sums over the links between them. Heights are in tolerances, which are ε_c
/// for a short link and grow with its length.
struct Contact {
    float weight = 0;
    float step = 0;  ///< How much higher the second lies than their slopes lead one to expect.
    float kerb = 0;  ///< The part of that step which no crease between them could explain.
    float bend = 0;  ///< Positive where they form a valley, negative on a ridge.
    float rough = 0; ///< Steps and bends regardless of sign.
    float gap = 0;   ///< Length beyond that of a short link, in units.
    float hurdles = 0;
    float links = 0; ///< Their number, unweighted.

    void add(const Contact& other) {
        weight += other.weight;
        step += other.step;
        kerb += other.kerb;
        bend += other.bend;
        rough += other.rough;
        gap += other.gap;
        hurdles += other.hurdles;
        links += other.links;
    }

    /// As it is for 1, and with the two sides exchanged for -1.
    Contact facing(float sign) const { return {weight, sign * step, sign * kerb, bend, rough, gap, hurdles, links}; }

    /// Zero for a perfect continuation.
    float mismatch() const;
};

Contact measureContact(const Terrain& terrain, Index from, Index to, int hurdles);

inline Contact measureLink(const Terrain& terrain, Index cell, std::size_t link) {
    return measureContact(terrain, cell, terrain.patches[cell].links[link], terrain.patches[cell].hurdles[link]);
}

struct Border {
    Index first = 0;
    Index second = 0;
    Contact contact;
};

/// How a region lies among its neighbours, as lengths of border.
struct Relief {
    float stepsUp = 0; ///< Where they lie higher.
    float stepsDown = 0;

    /// From 0 for a plateau to 1 for a floor. `doubt` is the length of border that it takes to sway this.
    float lowness(float doubt) const { return (stepsUp + doubt) / (stepsUp + stepsDown + 2 * doubt); }
};

/// The flat patches, grouped into smooth surfaces such as a carriageway, a sidewalk or a car's roof.
struct Regions {
    std::vector<Index> ofCell; ///< `kNoIndex` where the patch is not flat.
    std::vector<Index> sizes;  ///< Patches in each region.
    std::vector<Border> borders;
    std::vector<Relief> reliefs;
};

/// Joins the smoothest neighbours first, and judges each join by the whole border. A sidewalk is thus complete before
/// it meets the road, and its long kerb outweighs the one dropped stretch that a growing front would leak through.
Regions groupPatches(const Terrain& terrain);

} // namespace logos::segment::robust
