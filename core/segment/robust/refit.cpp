#include "core/segment/robust/refit.h"

#include <limits>

namespace logos::segment::robust {
namespace {

bool isRoad(const Terrain& terrain, Index cell) {
    return cell != kNoIndex && terrain.patches[cell].isRoad();
}

/// Now that the road is known, nothing else has a say in its slope.
void slopeAlongRoad(Terrain& terrain, Patch& patch) {
    SlopeFit fit = patch.ownSlopeFit().times(0.25F);
    for (const Index other : patch.links) {
        if (isRoad(terrain, other)) {
            const Vec3f offset = terrain.patches[other].plane.point - patch.plane.point;
            const float nearness = terrain.unit / std::max(terrain.unit, length(offset.xy()));
            fit.add(offset, nearness * square(nearness));
        }
    }
    patch.plane.slope = fit.solve(patch.plane.slope, 0.05F * square(terrain.unit));
}

/// The road at a cell, blended from its own patch and its neighbours'; none away from the road.
std::optional<Plane> predict(const Terrain& terrain, Index cell) {
    const Patch& patch = terrain.patches[cell];
    const Vec2f place = isRoad(terrain, cell) ? patch.plane.point.xy() : terrain.bins.centre(cell);
    float weights = 0;
    float z = 0;
    Vec2f slope;
    const auto blend = [&](Index other) {
        if (isRoad(terrain, other)) {
            const Plane& plane = terrain.patches[other].plane;
            const Vec2f offset = place - plane.point.xy();
            const float weight = std::min(terrain.patches[other].weight, limits::kMostSay) /
                                 square(square(limits::kBlendReach * terrain.unit) + dot(offset, offset));
            weights += weight;
            z += weight * plane.zAt(place);
            slope = slope + plane.slope * weight;
        }
    };
    if (isRoad(terrain, cell)) {
        blend(cell);
        std::ranges::for_each(patch.links, blend);
    } else {
        std::ranges::for_each(patch.around, blend);
        // The road's last cells are often slivers, so those behind them have a say as well.
        for (std::size_t direction = 0; direction < kDirections.size() && weights > 0; ++direction) {
            if (const Index next = patch.around[direction]; next != kNoIndex) {
                blend(terrain.patches[next].around[direction]);
            }
        }
    }
    if (weights == 0) {
        return std::nullopt;
    }
    return Plane{{place.x, place.y, z / weights}, slope * (1 / weights)};
}

/// A cell's part in its Gaussian.
struct Part {
    Sheet sheet;
    Verdict verdict = Verdict::Unreached;
    float say = 0;
    float offset = std::numeric_limits<float>::quiet_NaN();
};

Part refitCell(const Terrain& terrain, Index cell) {
    const Patch& patch = terrain.patches[cell];
    const Sheet& own = patch;
    Part part{own, patch.verdict, std::min(patch.weight, limits::kMostSay)};
    const std::optional<Plane> predicted = predict(terrain, cell);
    if (!predicted) {
        return part;
    }
    part.offset = predicted->heightOf(patch.plane.point);
    if (patch.verdict == Verdict::HintedNotRoad) {
        return part;
    }
    // Beside the road, what lies a little low is likely its gutter, and what lies a little high the foot of its kerb.
    const bool road = isRoad(terrain, cell);
    const PointSpan points = terrain.bins.points(cell);
    Plane sought = *predicted;
    sought.point.z -= road ? 0 : limits::kGutterDepth * terrain.epsC;
    const Moments near = momentsNearPlane(points, sought, (road ? 1.0F : limits::kGutterBand) * terrain.epsC);
    Sheet sheet = fitSheet(near, *predicted, square(terrain.bins.cellSize()));
    const float offset = predicted->heightOf(sheet.plane.point);
    const bool agrees =
        road ? sheet.weight > 0
             : sheet.weight > std::max(2.0F, limits::kLeastRoadShare * static_cast<float>(points.size)) &&
                   offset < limits::kKerbFoot * terrain.epsC;
    if (!agrees) {
        part.verdict = road ? Verdict::OffSurface : patch.verdict;
        return part;
    }
    sheet.plane.point.z -= offset * 2 / (sheet.weight + 2); // One or two points know less than their neighbours.
    return {sheet, road ? patch.verdict : Verdict::Smooth,
            std::min(sheet.weight, limits::kMostSay) * (road ? 1 : limits::kSayBesideRoad), offset};
}

/// What proves to be road in the cells beside it is followed for one cell more. That finds the strip between a kerb
/// and the blind circle, which is too narrow for patches of its own.
std::vector<Part> refitCells(Terrain& terrain) {
    std::vector<Part> parts(terrain.size());
    terrain.run.forEach(terrain.size(), kCellsInPiece, [&](Index cell) { parts[cell] = refitCell(terrain, cell); });

    std::vector<Index> beyond;
    std::vector<bool> listed(terrain.size());
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (Patch& patch = terrain.patches[cell]; parts[cell].verdict == Verdict::Smooth && !patch.isRoad()) {
            static_cast<Sheet&>(patch) = parts[cell].sheet;
            patch.verdict = Verdict::Smooth;
            for (const Index other : patch.around) {
                if (other != kNoIndex && !listed[other] && !isRoad(terrain, other) && !isKept(parts[other].verdict)) {
                    listed[other] = true;
                    beyond.push_back(other);
                }
            }
        }
    }
    terrain.run.forEach(beyond.size(), kCellsInPiece,
                        [&](Index i) { parts[beyond[i]] = refitCell(terrain, beyond[i]); });
    return parts;
}

/// The kept parts if there are any, and otherwise the largest pruned one.
Gaussian join(std::span<const Part> parts, std::span<const Patch> patches, float cellSize) {
    const Part& leader = *std::ranges::max_element(parts, {}, [](const Part& part) {
        return std::tuple(part.verdict == Verdict::Seed, isKept(part.verdict), part.sheet.weight);
    });
    Sheet sheet = leader.sheet;
    if (isKept(leader.verdict)) {
        Moments sums;
        Vec2f slopes;
        float points = 0;
        for (const Part& part : parts) {
            if (isKept(part.verdict)) {
                sums.add(part.sheet.unitMoments(), part.say);
                slopes = slopes + part.sheet.plane.slope * part.say;
                points += part.sheet.weight;
            }
        }
        const Plane prior{leader.sheet.plane.point, slopes * static_cast<float>(1 / sums.weight)};
        sheet = fitSheet(sums, prior, 0.6F * square(cellSize));
        sheet.weight = points;
    }
    Gaussian gaussian = toGaussian(sheet);
    gaussian.offset = leader.offset;
    gaussian.window = 2 * cellSize;
    gaussian.pointCount = static_cast<std::uint32_t>(std::ceil(sheet.weight));
    gaussian.verdict = leader.verdict;
    gaussian.judgement = patches[&leader - parts.data()].judgement;
    return gaussian;
}

/// Whether the window of 4 x 4 cells around a block has enough points.
bool isPopulated(const Bins& bins, Index cell, std::size_t fewest) {
    if (bins.points(cell).size >= fewest) {
        return true;
    }
    const CellKey block = blockOf(bins.key(cell));
    std::size_t count = 0;
    for (int i = 0; i < 16 && count < fewest; ++i) {
        const Index other = bins.find({2 * block.x + (i + 1) % 4 - 1, 2 * block.y + (i / 4 + 1) % 4 - 1});
        count += other == kNoIndex ? 0 : bins.points(other).size;
    }
    return count >= fewest;
}

} // namespace

std::vector<Gaussian> refitGaussians(Terrain& terrain, const Parameters& parameters) {
    const Bins& bins = terrain.bins;
    terrain.run.forEach(terrain.size(), 1024, [&](Index cell) {
        if (isRoad(terrain, cell)) {
            slopeAlongRoad(terrain, terrain.patches[cell]);
        }
    });
    const std::vector<Part> parts = refitCells(terrain);

    // The cells of a block have consecutive numbers.
    std::vector<Index> starts;
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (cell == 0 || blockOf(bins.key(cell)) != blockOf(bins.key(cell - 1))) {
            starts.push_back(cell);
        }
    }
    std::vector<Gaussian> gaussians(starts.size());
    starts.push_back(terrain.size());
    terrain.run.forEach(gaussians.size(), 128, [&](Index block) {
        if (isPopulated(bins, starts[block], parameters.minPoints)) {
            const Index count = starts[block + 1] - starts[block];
            gaussians[block] = join(std::span(parts).subspan(starts[block], count),
                                    std::span(terrain.patches).subspan(starts[block], count), bins.cellSize());
        }
    });
    std::erase_if(gaussians, [](const Gaussian& gaussian) { return gaussian.pointCount == 0; });
    return gaussians;
}

} // namespace logos::segment::robust
