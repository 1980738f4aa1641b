#include "core/segment/paper.h"

#include "core/segment/splat.h"

#include <algorithm>

namespace logos {
namespace {

constexpr float kLeastNormalZ = 0.866F; ///< A slope of 30 degrees.
constexpr int kReachInWindows = 4;

/// The windows' first cells, and the sums over each.
struct Windows {
    CellMap corners;
    std::vector<Moments> sums;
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

/// The Gaussians kept so far, filed by place.
class KeptSurface {
public:
    explicit KeptSurface(double window) : m_window(window) {}

    void add(const Gaussian& gaussian) {
        const Index square = m_squares.findOrAdd(keyOf(gaussian.mean));
        m_splats.resize(m_squares.size());
        m_splats[square].push_back(toSplat(gaussian, true));
    }

    /// The blended signed distance from the nearest kept Gaussians; none when all are out of reach.
    std::optional<float> distanceOf(Vec3f point) {
        m_near.clear();
        for (int reach = 1; reach <= kReachInWindows && m_near.empty(); ++reach) {
            collect(keyOf(point), reach);
        }
        if (m_near.empty()) {
            return std::nullopt;
        }
        float least = std::numeric_limits<float>::max();
        for (const Splat* splat : m_near) {
            least = std::min(least, splat->squaredDistance(point.xy()));
        }
        float weights = 0;
        float weighted = 0;
        for (const Splat* splat : m_near) {
            const float weight = std::exp(least - splat->squaredDistance(point.xy()));
            weights += weight;
            weighted += weight * dot(point - splat->mean, splat->normal);
        }
        return weighted / weights;
    }

private:
    CellKey keyOf(Vec3f point) const {
        CellKey key;
        findCells({&point, 1}, static_cast<float>(m_window), &key);
        return key;
    }

    void collect(CellKey centre, int reach) {
        for (int dx = -reach; dx <= reach; ++dx) {
            for (int dy = -reach; dy <= reach; ++dy) {
                if (const Index square = m_squares.find(centre + CellKey{dx, dy}); square != kNoIndex) {
                    for (const Splat& splat : m_splats[square]) {
                        m_near.push_back(&splat);
                    }
                }
            }
        }
    }

    double m_window;
    CellMap m_squares;
    std::vector<std::vector<Splat>> m_splats;
    std::vector<const Splat*> m_near;
};

} // namespace

std::vector<Gaussian> fitWindows(const Bins& bins, const Parameters& parameters, const Run& run) {
    Windows windows;
    for (Index cell = 0; cell < bins.cellCount(); ++cell) {
        run.checkStop();
        addToWindows(bins, cell, parameters.window / bins.cellSize(), windows);
    }
    std::erase_if(windows.sums, [&](const Moments& sums) { return sums.weight < parameters.minPoints; });
    std::vector<Gaussian> gaussians(windows.sums.size());
    run.forPieces(gaussians.size(), 256, [&](std::size_t first, std::size_t end) {
        for (std::size_t i = first; i < end; ++i) {
            gaussians[i] = fitGaussian(windows.sums[i]);
            gaussians[i].window = static_cast<float>(parameters.window);
        }
    });
    return gaussians;
}

void pruneOutward(std::span<Gaussian> gaussians, const Parameters& parameters, const Run& run) {
    std::vector<Gaussian*> flat;
    for (Gaussian& gaussian : gaussians) {
        if (!parameters.pruning) {
            gaussian.verdict = Verdict::Unpruned;
        } else if (gaussian.thickness > parameters.epsC / 2) {
            gaussian.verdict = Verdict::Thick;
        } else if (gaussian.normal.z < kLeastNormalZ) {
            gaussian.verdict = Verdict::Steep;
        } else {
            flat.push_back(&gaussian);
        }
    }
    if (flat.empty()) {
        return;
    }
    Gaussian* seed = *std::ranges::max_element(flat, {}, &Gaussian::pointCount);
    std::erase(flat, seed);
    std::ranges::stable_sort(flat, {}, [&](const Gaussian* other) { return length((other->mean - seed->mean).xy()); });
    KeptSurface kept(parameters.window);
    seed->verdict = Verdict::Seed;
    kept.add(*seed);
    for (Gaussian* gaussian : flat) {
        run.checkStop();
        if (const std::optional<float> offset = kept.distanceOf(gaussian->mean)) {
            gaussian->offset = *offset;
            gaussian->verdict = std::abs(*offset) <= parameters.epsC ? Verdict::Smooth : Verdict::OffSurface;
        }
        if (isKept(gaussian->verdict)) {
            kept.add(*gaussian);
        }
    }
}

} // namespace logos
