#pragma once

#include "core/analysis/clusters.h"
#include "core/cloud/neighbours.h"
#include "core/segment/model/cues.h"

namespace logos::analysis {

/// One value for each `ObstacleCue`.
struct ObstacleCues {
    std::array<float, segment::kObstacleCues.size()> values{};

    float& operator[](segment::ObstacleCue cue) { return values.at(static_cast<std::size_t>(cue)); }
};

/// The most that a stone may stand over the road, or a pothole lie under it, in metres.
constexpr float highestObstacle(segment::Preset preset) {
    return preset == segment::Preset::Road ? 0.6F : 1.2F;
}

/// A branch or a bridge farther than this from the surface has nothing to do with the ground.
constexpr float headroomOver(segment::Preset preset) {
    return 3 * highestObstacle(preset);
}

/// The points within that headroom of the surface, seen from above.
NeighbourGrid groundFromAbove(const Cloud& cloud, const segment::Segmentation& result, segment::Preset preset,
                              float cellSize);

/// The widest angle with none of these directions in it, in turns.
float widestGap(std::span<const Vec2f> offsets);

/// The ground of one frame, as evidence for or against the things on it. Its roughness is held against that of the
/// frame's own road, so that gravel is no worse than asphalt.
class Surroundings {
public:
    Surroundings(const Cloud& cloud, const segment::Segmentation& result, const segment::Parameters& parameters);

    /// All cues but `IsAttached` and `Rivals`, of ascending rows that lie beyond ε_d: above the road if `sign` is 1,
    /// and below it if -1.
    ObstacleCues measure(std::span<const Row> rows, const Footprint& footprint, float sign) const;

    /// The cues that a plain stone would have in the place of these rows.
    ObstacleCues supposeStone(std::span<const Row> rows, const Footprint& footprint) const;

    /// The low points in a footprint and within a few link distances of it.
    std::vector<Row> rowsAround(const Footprint& footprint) const;

private:
    /// Means over some points of road.
    struct Texture {
        float spread = 0;
        float grain = 0;
        float intensity = 0;
    };

    bool isRoad(Row row) const { return std::abs(m_result.distance[row]) <= m_epsD; }
    Texture textureOf(std::span<const Row> road) const;
    Texture usualTexture() const;
    float roadChanceAt(Vec2f place) const;
    void measureBody(std::span<const Row> rows, const Footprint& footprint, float sign, std::span<const Row> around,
                     ObstacleCues& cues) const;
    void measureRing(std::span<const Row> rows, const Footprint& footprint, float sign, std::span<const Row> around,
                     ObstacleCues& cues) const;

    const Cloud& m_cloud;
    const segment::Segmentation& m_result;
    float m_epsD;
    float m_link;
    float m_highest;
    NeighbourGrid m_ground;    ///< The points near the surface, seen from above.
    NeighbourGrid m_gaussians; ///< Their means, likewise.
    Texture m_usual;
};

} // namespace logos::analysis
