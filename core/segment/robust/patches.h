#pragma once

#include "core/segment/bins.h"
#include "core/segment/robust/limits.h"

#include <array>
#include <optional>

namespace logos::segment::robust {

/// The next flat patch in each direction, then the one after it along each axis.
inline constexpr std::size_t kLinkCount = 12;

inline constexpr std::size_t kCellsInPiece = 256; ///< For one thread at a time.
inline constexpr std::size_t kCellsInBatch = 128; ///< For one call of a kernel.

/// With no branches, for tests whose answers the processor could not predict.
template <typename... Tests>
constexpr bool allOf(Tests... tests) {
    return (static_cast<int>(tests) & ...) != 0;
}

/// The lowest layer of points in one cell.
struct Patch : Sheet {
    /// `Unreached` until something is decided about a flat patch.
    Verdict verdict = Verdict::Unreached;
    bool flat = false;                              ///< Thin and level enough to be linked to others.
    std::array<std::uint8_t, kLinkCount> hurdles{}; ///< Cells with points but no flat patch that each link jumps.
    std::array<Index, kLinkCount> links{};
    std::array<Index, kDirections.size()> around{}; ///< The cells that touch this one.
    Judgement judgement;

    bool isRoad() const {
        return verdict == Verdict::Seed || verdict == Verdict::Smooth || verdict == Verdict::HintedRoad;
    }

    /// What its own points say of its slope. Many count for little more than a few: their errors are not independent.
    SlopeFit ownSlopeFit() const { return covariance.times(std::min(weight, limits::kMostSay)); }
};

/// A frame as `logos-robust` sees it: one patch for each cell of the bins, under the cell's number.
struct Terrain {
    const Bins& bins;
    const Run& run;
    float epsC;
    /// The length that gaps, lanes and reaches are counted in: a cell, but at least a metre.
    float unit;
    /// The height that a short link may be off by: ε_c, but less between cells smaller than a unit.
    float tolerance;
    Buffer<Patch> patches;
    Vec2f tilt{};                   ///< The slope of the flat patches as a whole.
    std::vector<Index> flatCells{}; ///< Once they are linked: by x, and then by y.

    Index size() const { return static_cast<Index>(bins.cellCount()); }
};

/// The layer of some points that lies near `start`, or else their lowest well-filled one. `size` is their extent.
Patch fitPatch(PointSpan points, const std::optional<Plane>& start, float size, float epsC);

/// Fits every cell's patch and decides which are flat.
Terrain fitPatches(const Bins& bins, float epsC, const Run& run);

/// Takes back `flat` from far cells with too few points, and from those across a low kerb. These pass for a ramp, but
/// are thicker than the cells on either side, whatever the sensor.
void setUnfitAside(Terrain& terrain, const Plane& foot);

/// Links the flat patches, and corrects each one's slope by those it is linked to.
void linkPatches(Terrain& terrain);

} // namespace logos::segment::robust
