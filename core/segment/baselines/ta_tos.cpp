#include "core/cloud/spread.h"
#include "core/segment/baselines/fits.h"
#include "core/segment/baselines/grid.h"
#include "core/segment/baselines/pcl_parts.h"

namespace logos::segment::baselines {
namespace {

constexpr std::size_t kFewestCellPoints = 10;
constexpr RansacEffort kCellEffort{200, 60};
constexpr double kFallOffCells = 0.7; // γ falls by e over this. Any slower, and pavements lift the road's edges.
constexpr double kNearPlane = 4;      // Times ε_c.

constexpr int kIterations = 2000;
constexpr int kIterationsPerWeighting = 50;
constexpr double kStep = 0.01; // Metres that an anchor can pull its cell in one iteration.
constexpr double kLeastGamma = 1e-4;

/// A cell's RANSAC height, and how hard that draws the cell.
struct Anchor {
    Index cell = 0;
    double height = 0;
    double pull = 0;
};

/// Three cells in a row, and the multiplier of the bound on their second difference.
struct Bend {
    Index before = 0;
    Index middle = 0;
    Index after = 0;
    double step = 0;
    double force = 0;
};

std::vector<std::optional<double>> cellHeights(std::span<const Vec3f> points, const Cells& cells, double tolerance,
                                               const Run& run, const std::stop_token& stop) {
    std::vector<std::optional<double>> heights(cells.members.size());
    run.forPieces(heights.size(), 16, [&](std::size_t begin, std::size_t end) {
        for (std::size_t cell = begin; cell < end; ++cell) {
            if (cells.members[cell].size() < kFewestCellPoints) {
                continue;
            }
            std::vector<Vec3f> inside(cells.members[cell].size());
            std::ranges::transform(cells.members[cell], inside.begin(), [&](Index i) { return points[i]; });
            if (const std::optional<Plane> plane = ransacPlane(inside, tolerance, kCellEffort, stop)) {
                heights[cell] = plane->at(centreOf(cells.map.keys()[cell], cells.size)).z;
            }
        }
    });
    return heights;
}

/// Nobody tells us the driving axis. It passes through the middle of the points on the frame's main plane, and runs
/// along the cells near that plane: points crowd around the sensor, but cells show the road's shape.
Spread middleOfRoad(std::span<const Vec3f> points, const Plane& plane, const Parameters& parameters) {
    const auto within = [&](double tolerance) {
        std::vector<Vec3f> kept = evenSample(points, kWholeFrameEffort.points);
        std::erase_if(kept, [&](Vec3f p) { return std::abs(plane.at(toDouble(p).xy()).distanceTo(p.z)) > tolerance; });
        return kept;
    };
    const std::vector<Vec3f> nearPlane = within(kNearPlane * parameters.epsC);
    const Cells cells(nearPlane, parameters.stride);
    std::vector<Vec3f> oneInEach;
    for (const std::vector<Index>& members : cells.members) {
        if (members.size() > 1) { // A stray point far away would decide the direction alone.
            oneInEach.push_back(nearPlane[members.front()]);
        }
    }
    return {spreadOf(within(parameters.epsC)).mean, spreadOf(oneInEach).along};
}

std::vector<Bend> bendsOf(const CellMap& map) {
    std::vector<Bend> bends;
    for (Index cell = 0; cell < map.size(); ++cell) {
        for (const CellKey step : {CellKey{1, 0}, CellKey{0, 1}}) {
            const Index before = map.find(map.keys()[cell] + CellKey{-step.x, -step.y});
            const Index after = map.find(map.keys()[cell] + step);
            if (before != kNoIndex && after != kNoIndex) {
                bends.push_back({before, cell, after});
            }
        }
    }
    return bends;
}

double shrunk(double value, double by) {
    return value - std::clamp(value, -by, by);
}

// Minimises -Σ γ exp(-|z - z_cell|) under the bounds. Each term is replaced by its tangent in |z - z_cell|, which
// is renewed as z moves, and the convex problem that leaves is solved by Chambolle and Pock's primal-dual steps.
// A cell's step grows as its γ shrinks, so that the edges of the grid settle as quickly as its middle.
void refit(std::span<double> z, std::span<const double> gamma, std::vector<Anchor> anchors, std::vector<Bend> bends,
           double epsC, const Run& run) {
    std::vector<double> steps(z.size());
    std::ranges::transform(gamma, steps.begin(), [](double weight) { return kStep / weight; });
    for (Bend& bend : bends) { // The largest that still converges: a cell weighs 8 in all its bends together.
        bend.step = 1 / (8 * (steps[bend.before] + 2 * steps[bend.middle] + steps[bend.after]));
    }
    std::vector<double> ahead(z.begin(), z.end());
    for (int iteration = 0; iteration < kIterations; ++iteration) {
        run.checkStop();
        for (Bend& bend : bends) {
            const double difference = ahead[bend.before] - 2 * ahead[bend.middle] + ahead[bend.after];
            bend.force = shrunk(bend.force + bend.step * difference, bend.step * epsC);
        }
        std::ranges::copy(z, ahead.begin());
        for (const Bend& bend : bends) {
            z[bend.before] -= steps[bend.before] * bend.force;
            z[bend.middle] += 2 * steps[bend.middle] * bend.force;
            z[bend.after] -= steps[bend.after] * bend.force;
        }
        for (Anchor& anchor : anchors) {
            const double residual = z[anchor.cell] - anchor.height;
            if (iteration % kIterationsPerWeighting == 0) {
                anchor.pull = kStep * std::exp(-std::abs(residual));
            }
            z[anchor.cell] = anchor.height + shrunk(residual, anchor.pull);
        }
        std::ranges::transform(z, ahead, ahead.begin(), [](double now, double before) { return 2 * now - before; });
    }
}

} // namespace

Fit fitTaTos(std::span<const Vec3f> points, const Parameters& parameters, Run& run, const std::stop_token& stop) {
    const std::optional<Plane> mainPlane = ransacPlane(points, parameters.epsC, kWholeFrameEffort, stop);
    if (!mainPlane) {
        return {};
    }
    const Spread middle = middleOfRoad(points, *mainPlane, parameters);
    const Cells cells(points, parameters.stride);
    const std::vector<std::optional<double>> heights = cellHeights(points, cells, parameters.epsC, run, stop);
    run.endStage("cells");

    std::vector<Anchor> anchors;
    for (Index cell = 0; cell < heights.size(); ++cell) {
        if (heights[cell]) {
            anchors.push_back({cell, *heights[cell]});
        }
    }
    if (anchors.empty()) {
        return {};
    }
    const auto grid = std::make_shared<HeightGrid>(cells, heights, *mainPlane);
    std::vector<double> gamma;
    for (Index cell = 0; cell < grid->map().size(); ++cell) {
        const Vec2d centre = centreOf(grid->map().keys()[cell], cells.size);
        const double cellsAside = std::abs(middle.toAxes(centre).y) / cells.size;
        gamma.push_back(std::max(std::exp(-cellsAside / kFallOffCells), kLeastGamma));
        // The problem has many local minima. The main plane meets the bounds, and lies near the right one.
        grid->heights()[cell] = mainPlane->at(centre).z;
    }
    refit(grid->heights(), gamma, std::move(anchors), bendsOf(grid->map()), parameters.epsC, run);
    return {grid};
}

} // namespace logos::segment::baselines
