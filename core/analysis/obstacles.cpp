#include "core/analysis/obstacles.h"

#include "core/cloud/neighbours.h"

#include <algorithm>
#include <numbers>

namespace logos::analysis {
namespace {

constexpr std::size_t kFewestPoints = 3;
constexpr double kLeastProminence = 1.25; // In units of ε_d; what barely passes the threshold is noise.
constexpr double kLeastContrast = 5;      // In units of the roughness of the road around it.
constexpr double kLeastSupport = 0.25;
constexpr float kSurroundingLinks = 4;
constexpr double kWidestGap = 150 * std::numbers::pi / 180;

struct Limits {
    double length = 0;
    double height = 0;
};

Limits limitsOf(ObstacleKind kind, segment::Preset preset) {
    const double scale = preset == segment::Preset::Road ? 1 : 2;
    return {scale * (kind == ObstacleKind::Stone ? 1.5 : 3), scale * 0.6};
}

// A branch or a bridge above a stone must not be taken for part of it.
bool isOverhead(float h, Limits limits) {
    return std::abs(h) > 3 * limits.height;
}

std::optional<Obstacle> measure(ObstacleKind kind, std::vector<Row> rows, const Cloud& cloud,
                                const segment::Segmentation& result, const segment::Parameters& parameters) {
    if (rows.size() < kFewestPoints) {
        return std::nullopt;
    }
    const Limits limits = limitsOf(kind, parameters.preset);
    const auto reach = [&](Row row) { return std::abs(result.distance[row]); };
    const auto [base, peak] = std::ranges::minmax(rows, {}, reach);
    double support = 0;
    for (const Row row : rows) {
        support += result.support[row] / (255.0 * static_cast<double>(rows.size()));
    }
    const bool touchesRoad = reach(base) <= parameters.epsD + limits.height / 3;
    if (!touchesRoad || reach(peak) > limits.height || reach(peak) < kLeastProminence * parameters.epsD ||
        support < kLeastSupport) {
        return std::nullopt;
    }
    const Footprint footprint = footprintOf(cloud, rows);
    if (footprint.length > limits.length) {
        return std::nullopt;
    }
    return Obstacle{kind, footprint, result.distance[peak], rows.size(), std::move(rows)};
}

/// The road points around an obstacle, without those at its very foot, which lie on all sides of anything.
std::vector<Row> roadAround(const Footprint& footprint, const Cloud& cloud, const NeighbourGrid& road, float reach) {
    const Vec3f centre = cloud.toLocal(footprint.centre);
    const auto radius = static_cast<float>(footprint.length / 2);
    std::vector<Row> around;
    road.within(centre, radius + reach, around);
    std::erase_if(around, [&](Row row) { return length((cloud.points[row] - centre).xy()) <= radius; });
    return around;
}

// A piece of kerb that shows between two parked cars is small too, but has road on one side only.
bool isSurrounded(const Obstacle& obstacle, const Cloud& cloud, std::span<const Row> around) {
    if (around.empty()) {
        return false;
    }
    const Vec3f centre = cloud.toLocal(obstacle.footprint.centre);
    std::vector<double> bearings(around.size());
    std::ranges::transform(around, bearings.begin(), [&](Row row) {
        return std::atan2(cloud.points[row].y - centre.y, cloud.points[row].x - centre.x);
    });
    std::ranges::sort(bearings);
    bearings.push_back(bearings.front() + 2 * std::numbers::pi);
    const auto isGap = [](double from, double to) { return to - from > kWidestGap; };
    return std::ranges::adjacent_find(bearings, isGap) == bearings.end();
}

// On a grass verge every tuft passes ε_d.
bool standsOut(const Obstacle& obstacle, const segment::Segmentation& result, std::span<const Row> around) {
    double squares = 0;
    for (const Row row : around) {
        squares += result.distance[row] * result.distance[row];
    }
    return std::abs(obstacle.height) >= kLeastContrast * std::sqrt(squares / static_cast<double>(around.size()));
}

} // namespace

std::string_view keyOf(ObstacleKind kind) {
    return kind == ObstacleKind::Stone ? "stone" : "pothole";
}

std::vector<Obstacle> findObstacles(const Cloud& cloud, const segment::Segmentation& result,
                                    const segment::Parameters& parameters) {
    const std::vector<Prediction> predictions = result.predictionsAt(parameters.epsD);
    const auto rowsOf = [&](Prediction prediction, Limits limits) {
        std::vector<Row> rows;
        for (Row row = 0; row < predictions.size(); ++row) {
            if (predictions[row] == prediction && !std::isnan(result.distance[row]) &&
                !isOverhead(result.distance[row], limits)) {
                rows.push_back(row);
            }
        }
        return rows;
    };
    const float link = linkDistance(parameters.preset);
    const float reach = kSurroundingLinks * link;
    const NeighbourGrid road(cloud.points, rowsOf(Prediction::Road, limitsOf(ObstacleKind::Stone, parameters.preset)),
                             reach);

    std::vector<Obstacle> obstacles;
    for (const ObstacleKind kind : {ObstacleKind::Stone, ObstacleKind::Pothole}) {
        const Prediction prediction = kind == ObstacleKind::Stone ? Prediction::Positive : Prediction::Negative;
        for (std::vector<Row>& rows : clusterRows(cloud, rowsOf(prediction, limitsOf(kind, parameters.preset)), link)) {
            std::optional<Obstacle> obstacle = measure(kind, std::move(rows), cloud, result, parameters);
            if (!obstacle) {
                continue;
            }
            const std::vector<Row> around = roadAround(obstacle->footprint, cloud, road, reach);
            if (isSurrounded(*obstacle, cloud, around) && standsOut(*obstacle, result, around)) {
                obstacles.push_back(std::move(*obstacle));
            }
        }
    }
    std::ranges::stable_sort(obstacles, {}, [](const Obstacle& found) { return length(found.footprint.centre.xy()); });
    return obstacles;
}

} // namespace logos::analysis
