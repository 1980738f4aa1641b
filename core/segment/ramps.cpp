#include "core/segment/ramps.h"

#include <optional>
#include <utility>

namespace logos {
namespace {

constexpr int kReachInBlocks = 3;
constexpr int kDeepestTrim = 3;       ///< In cells.
constexpr float kHighestRise = 0.45F; ///< In ε_c.

/// Planes through the road within some metres of a place, fitted when first asked for.
class WideRoad {
public:
    explicit WideRoad(const Terrain& terrain) : m_terrain(terrain) {
        for (Index cell = 0; cell < terrain.size(); ++cell) {
            if (terrain.patches[cell].isRoad()) {
                const Index block = m_blocks.findOrAdd(blockOf(terrain.bins.key(cell)));
                m_sums.resize(m_blocks.size());
                m_sums[block].add(Moments{.weight = 1}.moved(toDouble(terrain.patches[cell].plane.point)));
            }
        }
        m_planes.resize(m_sums.size());
    }

    const Plane& near(Index roadCell) {
        const CellKey centre = blockOf(m_terrain.bins.key(roadCell));
        std::optional<Plane>& plane = m_planes[m_blocks.find(centre)];
        if (!plane) {
            Moments sums;
            for (int dx = -kReachInBlocks; dx <= kReachInBlocks; ++dx) {
                for (int dy = -kReachInBlocks; dy <= kReachInBlocks; ++dy) {
                    if (const Index block = m_blocks.find(centre + CellKey{dx, dy}); block != kNoIndex) {
                        sums.add(m_sums[block]);
                    }
                }
            }
            plane = fitSheet(sums, m_terrain.patches[roadCell].plane, 0.1F * square(m_terrain.bins.cellSize())).plane;
        }
        return *plane;
    }

private:
    const Terrain& m_terrain;
    CellMap m_blocks;
    std::vector<Moments> m_sums;
    std::vector<std::optional<Plane>> m_planes;
};

} // namespace

void trimRamps(Terrain& terrain, std::span<const Index> sureCells) {
    WideRoad wide(terrain);
    std::vector<bool> settled(terrain.size());
    for (const Index cell : sureCells) {
        settled[cell] = true;
    }
    std::vector<Index> pruned;
    for (Index cell = 0; cell < terrain.size(); ++cell) {
        if (terrain.patches[cell].flat && !terrain.patches[cell].isRoad()) {
            pruned.push_back(cell);
        }
    }
    for (int depth = 0; depth < kDeepestTrim; ++depth) {
        terrain.run.checkStop();
        for (const Index outside : std::exchange(pruned, {})) {
            for (const Index cell : terrain.patches[outside].around) {
                if (cell == kNoIndex || terrain.patches[cell].verdict != Verdict::Smooth || settled[cell]) {
                    continue;
                }
                settled[cell] = true;
                if (wide.near(cell).heightOf(terrain.patches[cell].plane.point) > kHighestRise * terrain.epsC) {
                    terrain.patches[cell].verdict = Verdict::OffSurface;
                    pruned.push_back(cell);
                }
            }
        }
    }
}

} // namespace logos
