#include "core/analysis/obstacles.h"

#include "core/analysis/protrusions.h"
#include "core/segment/model/model.h"

#include <algorithm>

namespace logos::analysis {
namespace {

constexpr std::size_t kFewestObstaclePoints = 3;
constexpr std::size_t kMostLone = 10; ///< With more than one in so many, the scan is just thin.
constexpr float kMostMirrored = 0.5F; ///< No hole has a stone standing over it.
constexpr float kLeastContrast = 3;   ///< Noise alone reaches this.
constexpr double kRivalReach = 6;     ///< In link distances.

class CandidateFinder {
public:
    CandidateFinder(const Cloud& cloud, const segment::Segmentation& result, const segment::Parameters& parameters)
        : m_cloud(cloud), m_result(result), m_preset(parameters.preset), m_link(linkDistance(parameters.preset)),
          m_predictions(result.predictionsAt(parameters.epsD)), m_surroundings(cloud, result, parameters) {}

    std::vector<Candidate> run() {
        const Buffer<Row> road = lowRowsOf(Prediction::Road);
        for (const ObstacleKind kind : {ObstacleKind::Stone, ObstacleKind::Pothole}) {
            const Buffer<Row> rows =
                lowRowsOf(kind == ObstacleKind::Stone ? Prediction::Positive : Prediction::Negative);
            ProtrusionFinder protrusions(m_cloud, road, rows, m_link);
            for (const std::vector<Row>& cluster : clusterRows(m_cloud, rows, m_link)) {
                if (consider(kind, cluster, false) == Size::TooLong) {
                    for (const std::vector<Row>& part :
                         clusterRows(m_cloud, protrusions.protruding(cluster), 0.75F * m_link)) {
                        consider(kind, part, true);
                    }
                }
            }
        }
        countRivals();
        return std::move(m_candidates);
    }

private:
    enum class Size : std::uint8_t { TooFew, Right, TooLong };

    float reachOf(Row row) const { return std::abs(m_result.distance[row]); }

    /// Where the surface is a mere guess, nothing can be listed.
    Buffer<Row> lowRowsOf(Prediction prediction) const {
        Buffer<Row> rows;
        for (Row row = 0; row < m_predictions.size(); ++row) {
            if (m_predictions[row] == prediction && reachOf(row) <= highestObstacle(m_preset) &&
                m_result.support[row] > 0) {
                rows.push_back(row);
            }
        }
        return rows;
    }

    /// Without the few points, such as raindrops, that float well above the rest or lie alone beside it.
    std::vector<Row> withoutStrays(std::vector<Row> rows) const {
        std::ranges::stable_sort(rows, {}, [&](Row row) { return reachOf(row); });
        const auto isGap = [&](Row low, Row high) {
            return reachOf(high) - reachOf(low) > highestObstacle(m_preset) / 6;
        };
        const auto top = std::adjacent_find(rows.begin() + 3 * std::ssize(rows) / 4, rows.end(), isGap);
        rows.erase(top == rows.end() ? top : top + 1, rows.end());
        std::ranges::sort(rows);
        std::vector<Row> lone;
        for (const std::vector<Row>& part : clusterRows(m_cloud, rows, m_link / 2)) {
            if (part.size() == 1) {
                lone.push_back(part.front());
            }
        }
        if (kMostLone * lone.size() <= rows.size()) {
            std::erase_if(rows, [&](Row row) { return std::ranges::binary_search(lone, row); });
        }
        return rows;
    }

    Size consider(ObstacleKind kind, const std::vector<Row>& cluster, bool isAttached) {
        if (cluster.size() < kFewestObstaclePoints) {
            return Size::TooFew;
        }
        if (footprintOf(m_cloud, cluster).length > longestObstacle(kind, m_preset)) {
            return Size::TooLong;
        }
        std::vector<Row> rows = withoutStrays(cluster);
        const Footprint footprint = footprintOf(m_cloud, rows);
        const float height = m_result.distance[std::ranges::max(rows, {}, [&](Row row) { return reachOf(row); })];
        ObstacleCues cues = m_surroundings.measure(rows, footprint, kind == ObstacleKind::Stone ? 1 : -1);
        cues[segment::ObstacleCue::IsAttached] = isAttached ? 1 : 0;
        if (cues[segment::ObstacleCue::Mirrored] < kMostMirrored &&
            cues[segment::ObstacleCue::Contrast] > kLeastContrast) {
            m_candidates.push_back({{kind, footprint, height, rows.size(), std::move(rows)}, cues});
        }
        return Size::Right;
    }

    void countRivals() {
        std::vector<Vec3f> centres(m_candidates.size());
        std::ranges::transform(m_candidates, centres.begin(), [&](const Candidate& candidate) {
            return m_cloud.toLocal(candidate.obstacle.footprint.centre);
        });
        const auto reach = static_cast<float>(kRivalReach * m_link);
        const NeighbourGrid grid(centres, reach);
        std::vector<Row> near;
        for (std::size_t i = 0; i < centres.size(); ++i) {
            grid.within(centres[i], reach, near);
            m_candidates[i].cues[segment::ObstacleCue::Rivals] = static_cast<float>(near.size()) - 1;
        }
    }

    const Cloud& m_cloud;
    const segment::Segmentation& m_result;
    segment::Preset m_preset;
    float m_link;
    std::vector<Prediction> m_predictions;
    Surroundings m_surroundings;
    std::vector<Candidate> m_candidates;
};

} // namespace

std::string_view keyOf(ObstacleKind kind) {
    return kind == ObstacleKind::Stone ? "stone" : "pothole";
}

std::vector<Candidate> findCandidates(const Cloud& cloud, const segment::Segmentation& result,
                                      const segment::Parameters& parameters) {
    return CandidateFinder(cloud, result, parameters).run();
}

std::vector<Obstacle> rankCandidates(std::vector<Candidate> candidates, const segment::Forest& forest,
                                     double leastConfidence) {
    std::vector<Obstacle> obstacles;
    for (auto& [obstacle, cues] : candidates) {
        obstacle.confidence = segment::chanceOf(segment::scoreOf(forest, cues.values));
        if (obstacle.confidence >= leastConfidence) {
            obstacles.push_back(std::move(obstacle));
        }
    }
    std::ranges::stable_sort(obstacles, std::greater(), &Obstacle::confidence);
    return obstacles;
}

std::vector<Obstacle> findObstacles(const Cloud& cloud, const segment::Segmentation& result,
                                    const segment::Parameters& parameters, double leastConfidence) {
    return rankCandidates(findCandidates(cloud, result, parameters), segment::builtInModel().obstacles,
                          leastConfidence);
}

} // namespace logos::analysis
