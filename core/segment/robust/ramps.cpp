#include "core/segment/robust/ramps.h"

#include <optional>
#include <utility>

namespace logos::segment::robust {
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
                // The cells of a block have consecutive numbers.
                if (const CellKey block = blockOf(terrain.bins.key(cell));
                    m_sums.empty() || block != m_blocks.keys().back()) {
                    m_blocks.findOrAdd(block);
                    m_sums.emplace_back();
                }
                m_sums.back().add(Moments{.weight = 1}.moved(toDouble(terrain.patches[cell].plane.point)));
            }
        }
        m_planes.resize(m_sums.size());
    }

    /// Readies `near` for these cells of the road.
    void fitNear(std::span<const Index> roadCells) {
        std::vector<Index> firstInBlock;
        for (const Index cell : roadCells) {
            if (std::optional<Plane>& plane = m_planes[blockAt(cell)]; !plane) {
                plane.emplace();
                firstInBlock.push_back(cell);
            }
        }
        m_terrain.run.forEach(firstInBlock.size(), 64,
                              [&](Index i) { m_planes[blockAt(firstInBlock[i])] = fitAround(firstInBlock[i]); });
    }

    Plane near(Index roadCell) const { return m_planes[blockAt(roadCell)].value_or(Plane{}); }

private:
    Index blockAt(Index roadCell) const { return m_blocks.find(blockOf(m_terrain.bins.key(roadCell))); }

    Plane fitAround(Index roadCell) const {
        const CellKey centre = blockOf(m_terrain.bins.key(roadCell));
        Moments sums;
        for (int dx = -kReachInBlocks; dx <= kReachInBlocks; ++dx) {
            for (int dy = -kReachInBlocks; dy <= kReachInBlocks; ++dy) {
                if (const Index block = m_blocks.find(centre + CellKey{dx, dy}); block != kNoIndex) {
                    sums.add(m_sums[block]);
                }
            }
        }
        return fitSheet(sums, m_terrain.patches[roadCell].plane, 0.1F * square(m_terrain.bins.cellSize())).plane;
    }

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
        std::vector<Index> fringe;
        for (const Index outside : std::exchange(pruned, {})) {
            for (const Index cell : terrain.patches[outside].around) {
                if (cell != kNoIndex && terrain.patches[cell].verdict == Verdict::Smooth && !settled[cell]) {
                    settled[cell] = true;
                    fringe.push_back(cell);
                }
            }
        }
        wide.fitNear(fringe);
        for (const Index cell : fringe) {
            if (wide.near(cell).heightOf(terrain.patches[cell].plane.point) > kHighestRise * terrain.epsC) {
                terrain.patches[cell].verdict = Verdict::OffSurface;
                pruned.push_back(cell);
            }
        }
    }
}

} // namespace logos::segment::robust
