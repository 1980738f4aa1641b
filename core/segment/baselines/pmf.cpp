#include "core/segment/baselines/fits.h"
#include "core/segment/baselines/grid.h"
#include "core/segment/baselines/pcl_parts.h"

namespace logos::segment::baselines {
namespace {

constexpr double kSmallestCell = 0.1;
constexpr int kCellsPerTile = 128;

// PCL's filter lays a dense grid over its input's bounds. Tiles with a margin keep that small, and let us cancel.
void filterTile(std::span<const Vec3f> points, const Cells& tiles, Index tile, double cellSize, double threshold,
                std::span<Prediction> predictions) {
    const Vec2d centre = centreOf(tiles.map.keys()[tile], tiles.size);
    const double reach = tiles.size / 2 + kPmfReach * cellSize;
    const auto isNear = [&](Index i) {
        return std::abs(points[i].x - centre.x) <= reach && std::abs(points[i].y - centre.y) <= reach;
    };
    std::vector<Index> taken;
    std::ranges::copy_if(tiles.members[tile], std::back_inserter(taken), isNear);
    const std::size_t ownCount = taken.size();
    if (ownCount == 0) {
        return;
    }
    for (const CellKey step : kNeighbourCells) {
        if (const Index other = tiles.map.find(tiles.map.keys()[tile] + step); other != kNoIndex) {
            std::ranges::copy_if(tiles.members[other], std::back_inserter(taken), isNear);
        }
    }
    std::vector<Vec3f> nearby(taken.size());
    std::ranges::transform(taken, nearby.begin(), [&](Index i) { return points[i]; });
    const std::vector<bool> isGround = morphologicalGround(nearby, cellSize, threshold);
    for (std::size_t i = 0; i < ownCount; ++i) {
        predictions[taken[i]] = isGround[i] ? Prediction::Road : Prediction::Positive;
    }
}

/// The filter has no surface of its own. The mean height of its ground points gives h something to be measured from.
std::shared_ptr<const Ground> groundThrough(std::span<const Vec3f> points, std::span<const Prediction> predictions,
                                            double cellSize) {
    const Cells cells(points, cellSize);
    std::vector<std::optional<double>> heights;
    std::vector<double> known;
    for (const std::vector<Index>& members : cells.members) {
        double sum = 0;
        double count = 0;
        for (const Index i : members) {
            if (predictions[i] == Prediction::Road) {
                sum += points[i].z;
                ++count;
            }
        }
        heights.push_back(count > 0 ? std::optional(sum / count) : std::nullopt);
        if (count > 0) {
            known.push_back(sum / count);
        }
    }
    if (known.empty()) {
        return nullptr;
    }
    const auto median = known.begin() + std::ssize(known) / 2;
    std::ranges::nth_element(known, median);
    return std::make_shared<HeightGrid>(cells, heights, Plane{{0, 0, *median}, {}});
}

} // namespace

Fit fitPmf(std::span<const Vec3f> points, const Parameters& parameters, const Run& run) {
    const double cellSize = std::max(parameters.window / (kPmfWidestWindow - 1), kSmallestCell);
    const Cells tiles(points, kCellsPerTile * cellSize);
    std::vector<Prediction> predictions(points.size(), Prediction::Positive);
    run.forPieces(tiles.members.size(), 1, [&](std::size_t tile, std::size_t) {
        filterTile(points, tiles, static_cast<Index>(tile), cellSize, parameters.epsC, predictions);
    });
    return {groundThrough(points, predictions, 2 * cellSize), predictions};
}

} // namespace logos::segment::baselines
