#include "core/segment/robust/patches.h"

#include <algorithm>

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

void linkAlong(Terrain& terrain, std::span<const std::uint8_t> isFlat, Index cell, std::size_t direction, int reach) {
    Patch& patch = terrain.patches[cell];
    CellKey key = terrain.bins.key(cell) + kDirections[direction];
    Index other = patch.around[direction];
    std::uint8_t hurdles = 0;
    for (int step = 1; other == kNoIndex || isFlat[other] == 0; ++step) {
        if (step == reach) {
            return;
        }
        if (other != kNoIndex) {
            ++hurdles;
        }
        key = key + kDirections[direction];
        other = terrain.bins.find(key);
    }
    patch.links[direction] = other;
    patch.hurdles[direction] = hurdles;
    terrain.patches[other].links[direction + 1] = cell;
    terrain.patches[other].hurdles[direction + 1] = hurdles;
}

void linkSecondSteps(std::vector<Patch>& patches, Patch& patch) {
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

} // namespace

Patch fitPatch(PointSpan points, const std::optional<Plane>& start, float size, float epsC) {
    Patch patch;
    if (points.size == 1 && !start) {
        patch.plane.point = points[0];
        patch.weight = 1;
        patch.flat = true;
        return patch;
    }
    const auto refit = [&](float band) {
        static_cast<Sheet&>(patch) =
            fitSheet(momentsNearPlane(points, patch.plane, band), patch.plane, limits::kSlopePull * square(size));
    };
    // A band deep enough to hold any road gives the first plane, and narrower ones shed what stands on it.
    patch.plane = start ? *start : Plane{points[findLowLayer(points, limits::kLayerDepth * size)], {}};
    refit(limits::kFirstBand * size);
    const float layerWeight = patch.weight;
    const float clean = limits::kCleanThickness * epsC;
    if (points.size > 2 && patch.thickness > clean && patch.thickness < limits::kNarrowBand * epsC) {
        refit(limits::kNarrowBand * epsC);
        if (patch.thickness > clean) {
            refit(limits::kNarrowestBand * epsC);
        }
    }
    if (patch.weight <= limits::kLeastSheetShare * layerWeight || patch.thickness > limits::kMostThickness * epsC) {
        patch.verdict = Verdict::Thick;
    } else if (length(patch.plane.slope) > 1) {
        patch.verdict = Verdict::Steep;
    } else {
        patch.flat = true;
    }
    return patch;
}

Terrain fitPatches(const Bins& bins, float epsC, const Run& run) {
    const float unit = std::max(bins.cellSize(), 1.0F);
    const float tolerance = epsC * std::max(0.5F, std::sqrt(bins.cellSize() / unit));
    Terrain terrain{bins, run, epsC, unit, tolerance, std::vector<Patch>(bins.cellCount())};
    run.forEach(terrain.size(), kCellsInPiece, [&](Index cell) {
        Patch& patch = terrain.patches[cell];
        patch = fitPatch(bins.points(cell), std::nullopt, bins.cellSize(), epsC);
        std::ranges::transform(kDirections, patch.around.begin(),
                               [&](CellKey direction) { return bins.find(bins.key(cell) + direction); });
    });
    SlopeFit pooled;
    for (const Patch& patch : terrain.patches) {
        pooled.add(patch.ownSlopeFit().times(patch.flat ? 1 : 0));
    }
    terrain.tilt = pooled.solve({}, square(unit));
    return terrain;
}

void setEdgesAside(Terrain& terrain) {
    terrain.run.forEach(terrain.size(), 2 * kCellsInPiece, [&](Index cell) {
        Patch& patch = terrain.patches[cell];
        if (patch.flat && straddlesAnEdge(terrain, patch)) {
            patch.flat = false;
            patch.verdict = Verdict::Thick;
        }
    });
}

void linkPatches(Terrain& terrain) {
    std::vector<Index> flat;
    std::vector<std::uint8_t> isFlat(terrain.size()); // Unlike the patches, this stays in the cache.
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        terrain.patches[cell].links.fill(kNoIndex);
        if (terrain.patches[cell].flat) {
            flat.push_back(cell);
            isFlat[cell] = 1;
        }
    }
    // Far enough to cross the blind circle around a scanner. No two patches write the same link.
    const int reach = std::min(64, static_cast<int>(limits::kLinkReach * terrain.unit / terrain.bins.cellSize()));
    terrain.run.forEach(flat.size(), 2 * kCellsInPiece, [&](Index i) {
        for (std::size_t direction = 0; direction < kDirections.size(); direction += 2) {
            linkAlong(terrain, isFlat, flat[i], direction, direction < 4 ? reach : reach * 3 / 4);
        }
    });
    terrain.run.forPieces(flat.size(), 2 * kCellsInPiece, [&](std::size_t first, std::size_t end) {
        for (; first < end; first += kMaxLanes) {
            correctSlopes(terrain, std::span(flat).subspan(first, std::min(kMaxLanes, end - first)), terrain.tilt);
        }
    });
}

} // namespace logos::segment::robust
