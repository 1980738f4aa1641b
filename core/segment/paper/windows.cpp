#include "core/segment/paper/windows.h"

#include "core/segment/validate.h"

namespace logos::segment::paper {
namespace {

/// The windows' first cells, and the sums over each.
struct Windows {
    CellMap corners;
    Buffer<Moments> sums;
};

/// Adds a cell to every window that covers some of it.
void addToWindows(const Bins& bins, Index cell, double cellsAcross, Windows& windows) {
    constexpr float kAll = std::numeric_limits<float>::infinity();
    const PointSpan points = bins.points(cell);
    const CellKey key = bins.key(cell);
    const auto wholeCells = static_cast<int>(cellsAcross + 1e-6);
    const double rest = cellsAcross - wholeCells;
    const auto cut = [&](std::int32_t corner) { return static_cast<float>((corner + rest) * bins.cellSize()); };
    // A window covers its last column and row of cells only up to the cut.
    const int sides = rest > 1e-6 ? 2 : 1;
    for (int lastX = 0; lastX < sides; ++lastX) {
        for (int lastY = 0; lastY < sides; ++lastY) {
            const Moments part =
                momentsInBox(points, {-kAll, -kAll}, {lastX != 0 ? cut(key.x) : kAll, lastY != 0 ? cut(key.y) : kAll});
            for (int dx = lastX * wholeCells; part.weight > 0 && dx < wholeCells + lastX; ++dx) {
                for (int dy = lastY * wholeCells; dy < wholeCells + lastY; ++dy) {
                    const Index window = windows.corners.findOrAdd(key + CellKey{-dx, -dy});
                    windows.sums.resize(windows.corners.size());
                    windows.sums[window].add(part);
                }
            }
        }
    }
}

} // namespace

Buffer<Gaussian> fitWindows(const Bins& bins, const Parameters& parameters, const Run& run) {
    Windows windows;
    for (Index cell = 0; cell < bins.cellCount(); ++cell) {
        run.checkStop();
        addToWindows(bins, cell, parameters.window / bins.cellSize(), windows);
        checkWindowCount(windows.sums.size());
    }
    std::erase_if(windows.sums, [&](const Moments& sums) { return sums.weight < parameters.minPoints; });
    Buffer<Gaussian> gaussians(windows.sums.size());
    run.forPieces(gaussians.size(), 256, [&](std::size_t first, std::size_t end) {
        for (std::size_t i = first; i < end; ++i) {
            gaussians[i] = fitGaussian(windows.sums[i]);
            gaussians[i].window = static_cast<float>(parameters.window);
        }
    });
    return gaussians;
}

} // namespace logos::segment::paper
