#include "core/segment/robust/patches.h"

#include <algorithm>
#include <numeric>

namespace logos::segment::robust {
namespace {

bool straddlesAnEdge(const Terrain& terrain, const Patch& patch) {
    constexpr float kFewestPoints = 3;
    if (patch.weight <= kFewestPoints || patch.thickness <= limits::kEdgeThickness * terrain.epsC) {
        return false;
    }
    const auto isThinner = [&](Index cell) {
        return cell != kNoIndex && terrain.patches[cell].weight > kFewestPoints &&
               terrain.patches[cell].thickness * limits::kEdgeContrast < patch.thickness;
    };
    return std::ranges::count_if(patch.around, isThinner) >= 3;
}

/// The cells by x, and then by y. Z-order has the second already, so a stable radix sort of x does it.
std::vector<Index> cellsInColumns(const Bins& bins) {
    std::vector<Index> cells(bins.cellCount()), sorted(cells.size());
    std::iota(cells.begin(), cells.end(), Index{0});
    std::int64_t west = std::numeric_limits<std::int32_t>::max();
    std::int64_t east = std::numeric_limits<std::int32_t>::min();
    for (const Index cell : cells) {
        west = std::min<std::int64_t>(west, bins.key(cell).x);
        east = std::max<std::int64_t>(east, bins.key(cell).x);
    }
    for (int shift = 0; (east - west) >> shift > 0; shift += 8) {
        const auto digit = [&](Index cell) { return (bins.key(cell).x - west) >> shift & 0xFF; };
        std::array<Index, 256> places{};
        for (const Index cell : cells) {
            ++places[digit(cell)];
        }
        std::exclusive_scan(places.begin(), places.end(), places.begin(), Index{0});
        for (const Index cell : cells) {
            sorted[places[digit(cell)]++] = cell;
        }
        cells.swap(sorted);
    }
    return cells;
}

/// Links each flat patch to the one before it on a line of cells, in the direction of that number.
void linkAlong(Terrain& terrain, std::span<const Index> cells, std::span<const std::uint8_t> isFlat,
               std::size_t direction, std::uint32_t reach) {
    /// The last flat patch on a line.
    struct Trail {
        std::uint32_t line = 0;
        std::uint32_t place = 0;
        Index cell = kNoIndex;
        std::uint32_t hurdles = 0;
    };
    // Two lines share a trail only if they lie farther apart than any road in the cloud is long.
    std::vector<Trail> trails(
        std::bit_ceil(std::min<std::size_t>(terrain.bins.breadth() + std::size_t{2} * reach, cells.size() + 1024)));
    const auto [stepX, stepY] = kDirections[direction];
    Patch nowhere;
    for (const Index cell : cells) {
        const auto x = static_cast<std::uint32_t>(terrain.bins.key(cell).x);
        const auto y = static_cast<std::uint32_t>(terrain.bins.key(cell).y);
        const std::uint32_t line = y * static_cast<std::uint32_t>(stepX) - x * static_cast<std::uint32_t>(stepY);
        const std::uint32_t place = stepX == 0 ? y : x;
        Trail& trail = trails[line & (trails.size() - 1)];
        if (isFlat[cell] == 0) {
            ++trail.hurdles;
            continue;
        }
        const bool links = allOf(trail.line == line, place - trail.place <= reach, trail.cell != kNoIndex);
        Patch& before = links ? terrain.patches[trail.cell] : nowhere;
        Patch& after = links ? terrain.patches[cell] : nowhere;
        before.links[direction] = cell;
        after.links[direction + 1] = trail.cell;
        before.hurdles[direction] = after.hurdles[direction + 1] = static_cast<std::uint8_t>(trail.hurdles);
        trail = {line, place, cell, 0};
    }
}

void linkSecondSteps(Buffer<Patch>& patches, Patch& patch) {
    for (std::size_t link = kDirections.size(); link < kLinkCount; ++link) {
        const std::size_t direction = link - kDirections.size();
        if (const Index next = patch.links[direction]; next != kNoIndex) {
            patch.links[link] = patches[next].links[direction];
            patch.hurdles[link] = patch.hurdles[direction] + patches[next].hurdles[direction];
        }
    }
}

/// Works relative to the frame's `tilt`, which is then what a lone scan line falls back on.
void correctSlopes(Terrain& terrain, std::span<const Index> cells, Vec2f tilt) {
    SlopeBatch batch;
    for (std::size_t lane = 0; lane < cells.size(); ++lane) {
        Patch& patch = terrain.patches[cells[lane]];
        linkSecondSteps(terrain.patches, patch);
        const Vec2f start =
            patch.covariance.beyond(tilt).solve({}, limits::kSlopePull * square(terrain.bins.cellSize()));
        batch.setOwn(lane, patch.ownSlopeFit().beyond(tilt), start);
        for (std::size_t link = 0; link < kLinkCount; ++link) {
            const Index other = patch.links[link] == kNoIndex ? cells[lane] : patch.links[link];
            const Vec3f offset = terrain.patches[other].plane.point - patch.plane.point;
            batch.setOffset(lane, link, {offset.x, offset.y, offset.z - dot(tilt, offset.xy())});
        }
    }
    for (const float tolerance : {3.0F, 0.8F, 0.3F}) {
        reweighSlopes(batch, terrain.unit, tolerance * terrain.tolerance);
    }
    for (std::size_t lane = 0; lane < cells.size(); ++lane) {
        terrain.patches[cells[lane]].plane.slope = tilt + Vec2f{batch.slopeX[lane], batch.slopeY[lane]};
    }
}

/// Fits each patch to its points, starting from its plane.
void fitLayers(std::span<Patch> patches, std::span<const PointSpan> points, float size, float epsC) {
    std::array<SheetTask, kCellsInBatch> tasks;
    const auto refit = [&](float band, const auto& isWanted) {
        std::size_t count = 0;
        for (std::size_t i = 0; i < patches.size(); ++i) {
            tasks[count] = {points[i], &patches[i], band};
            count += isWanted(i) ? 1 : 0;
        }
        refitSheets(std::span(tasks).first(count), limits::kSlopePull * square(size));
    };
    // A band deep enough to hold any road gives the first plane, and narrower ones shed what stands on it.
    refit(limits::kFirstBand * size, [](std::size_t) { return true; });
    const float clean = limits::kCleanThickness * epsC;
    std::array<float, kCellsInBatch> layerWeights{};
    std::array<bool, kCellsInBatch> isUnclean{};
    for (std::size_t i = 0; i < patches.size(); ++i) {
        layerWeights[i] = patches[i].weight;
        isUnclean[i] =
            allOf(points[i].size > 2, patches[i].thickness > clean, patches[i].thickness < limits::kNarrowBand * epsC);
    }
    refit(limits::kNarrowBand * epsC, [&](std::size_t i) { return isUnclean[i]; });
    refit(limits::kNarrowestBand * epsC,
          [&](std::size_t i) { return allOf(isUnclean[i], patches[i].thickness > clean); });
    for (std::size_t i = 0; i < patches.size(); ++i) {
        constexpr std::array kVerdicts{Verdict::Thick, Verdict::Steep, Verdict::Unreached};
        Patch& patch = patches[i];
        const bool isThin = allOf(patch.weight > limits::kLeastSheetShare * layerWeights[i],
                                  patch.thickness <= limits::kMostThickness * epsC);
        patch.flat = allOf(isThin, dot(patch.plane.slope, patch.plane.slope) <= 1);
        patch.verdict = kVerdicts[static_cast<std::size_t>(isThin) + static_cast<std::size_t>(patch.flat)];
    }
}

Plane lowLayerOf(PointSpan points, float size) {
    return {points[points.size == 1 ? 0 : findLowLayer(points, limits::kLayerDepth * size)], {}};
}

} // namespace

Patch fitPatch(PointSpan points, const std::optional<Plane>& start, float size, float epsC) {
    Patch patch;
    patch.plane = start ? *start : lowLayerOf(points, size);
    fitLayers({&patch, 1}, {&points, 1}, size, epsC);
    return patch;
}

Terrain fitPatches(const Bins& bins, float epsC, const Run& run) {
    const float unit = std::max(bins.cellSize(), 1.0F);
    const float tolerance = epsC * std::max(0.5F, std::sqrt(bins.cellSize() / unit));
    Terrain terrain{bins, run, epsC, unit, tolerance, Buffer<Patch>(bins.cellCount())};
    run.forPieces(terrain.size(), kCellsInBatch, [&](std::size_t first, std::size_t end) {
        const std::span<Patch> patches = std::span(terrain.patches).subspan(first, end - first);
        std::array<PointSpan, kCellsInBatch> points;
        for (std::size_t i = 0; i < patches.size(); ++i) {
            const auto cell = static_cast<Index>(first + i);
            points[i] = bins.points(cell);
            patches[i].plane = lowLayerOf(points[i], bins.cellSize());
            patches[i].around = bins.around(cell);
        }
        fitLayers(patches, points, bins.cellSize(), epsC);
    });
    SlopeFit pooled;
    for (const Patch& patch : terrain.patches) {
        pooled.add(patch.ownSlopeFit().times(patch.flat ? 1 : 0));
    }
    terrain.tilt = pooled.solve({}, square(unit));
    return terrain;
}

void setUnfitAside(Terrain& terrain, const Plane& foot) {
    const float usual = static_cast<float>(terrain.bins.pointCount()) / static_cast<float>(terrain.size() + 1);
    const float fewest = std::min(limits::kFewestPoints, limits::kLeastPointShare * usual);
    terrain.run.forEach(terrain.size(), 2 * kCellsInPiece, [&](Index cell) {
        Patch& patch = terrain.patches[cell];
        if (patch.flat && straddlesAnEdge(terrain, patch)) {
            patch.flat = false;
            patch.verdict = Verdict::Thick;
        }
        const Vec2f offset = (patch.plane.point - foot.point).xy();
        patch.flat =
            patch.flat && (patch.weight >= fewest || dot(offset, offset) < square(limits::kLongestLane * terrain.unit));
    });
}

void linkPatches(Terrain& terrain) {
    std::vector<std::uint8_t> isFlat(terrain.size()); // Unlike the patches, this stays in the cache.
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        terrain.patches[cell].links.fill(kNoIndex);
        isFlat[cell] = terrain.patches[cell].flat ? 1 : 0;
    }
    // Far enough to cross the blind circle around a scanner.
    const auto reach =
        static_cast<std::uint32_t>(std::min(64.0F, limits::kLinkReach * terrain.unit / terrain.bins.cellSize()));
    terrain.flatCells = cellsInColumns(terrain.bins);
    // A cell that only lacks points is no hurdle.
    std::erase_if(terrain.flatCells,
                  [&](Index cell) { return isFlat[cell] == 0 && terrain.patches[cell].verdict == Verdict::Unreached; });
    for (std::size_t direction = 0; direction < kDirections.size(); direction += 2) {
        linkAlong(terrain, terrain.flatCells, isFlat, direction, direction < 4 ? reach : reach * 3 / 4);
    }
    std::erase_if(terrain.flatCells, [&](Index cell) { return isFlat[cell] == 0; });
    const std::vector<Index>& flat = terrain.flatCells;
    terrain.run.forPieces(flat.size(), 2 * kCellsInPiece, [&](std::size_t first, std::size_t end) {
        for (; first < end; first += kMaxLanes) {
            correctSlopes(terrain, std::span(flat).subspan(first, std::min(kMaxLanes, end - first)), terrain.tilt);
        }
    });
}

} // namespace logos::segment::robust
