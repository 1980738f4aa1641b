#include "core/analysis/obstacles.h"

#include "core/annotate/neighbours.h"

#include <algorithm>
#include <numbers>

namespace logos {
namespace {

constexpr std::size_t kFewestPoints = 3;
constexpr double kLeastProminence = 1.25; // In units of ε_d; what barely passes the threshold is noise.
constexpr double kLeastSupport = 0.25;
constexpr float kSurroundingLinks = 4;
constexpr double kWidestGap = 150 * std::numbers::pi / 180;

struct Limits {
    double length = 0;
    double height = 0;
};

Limits limitsOf(ObstacleKind kind, Preset preset) {
    const double scale = preset == Preset::Road ? 1 : 2;
    return {scale * (kind == ObstacleKind::Stone ? 1.5 : 3), scale * 0.6};
}

// A branch or a bridge above a stone must not be taken for part of it.
bool isOverhead(float h, Limits limits) {
    return std::abs(h) > 3 * limits.height;
}

std::optional<Obstacle> measure(ObstacleKind kind, std::vector<Row> rows, const Cloud& cloud,
                                const Segmentation& result, const Parameters& parameters) {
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

// A piece of kerb that shows between two parked cars is small too, but has road on one side only.
bool isSurroundedByRoad(const Obstacle& obstacle, const Cloud& cloud, const NeighbourGrid& road, float reach) {
    const Vec3f centre = cloud.toLocal(obstacle.footprint.centre);
    std::vector<Row> around;
    road.within(centre, reach + static_cast<float>(obstacle.footprint.length / 2), around);
    std::vector<double> bearings;
    for (const Row row : around) {
        // Road points at its very foot lie on all sides of anything.
        if (const Vec2f offset = (cloud.points[row] - centre).xy(); length(offset) > obstacle.footprint.length / 2) {
            bearings.push_back(std::atan2(offset.y, offset.x));
        }
    }
    if (bearings.empty()) {
        return false;
    }
    std::ranges::sort(bearings);
    bearings.push_back(bearings.front() + 2 * std::numbers::pi);
    return std::ranges::adjacent_find(bearings, [](double a, double b) { return b - a > kWidestGap; }) ==
           bearings.end();
}

} // namespace

std::string_view keyOf(ObstacleKind kind) {
    return kind == ObstacleKind::Stone ? "stone" : "pothole";
}

std::vector<Obstacle> findObstacles(const Cloud& cloud, const Segmentation& result, const Parameters& parameters) {
    const std::vector<Label> labels = result.labelsAt(parameters.epsD);
    const auto rowsOf = [&](Label label, Limits limits) {
        std::vector<Row> rows;
        for (Row row = 0; row < labels.size(); ++row) {
            if (labels[row] == label && !std::isnan(result.distance[row]) &&
                !isOverhead(result.distance[row], limits)) {
                rows.push_back(row);
            }
        }
        return rows;
    };
    const float link = linkDistance(parameters.preset);
    const float reach = kSurroundingLinks * link;
    const NeighbourGrid road(cloud.points, rowsOf(Label::Road, limitsOf(ObstacleKind::Stone, parameters.preset)),
                             reach);

    std::vector<Obstacle> obstacles;
    for (const ObstacleKind kind : {ObstacleKind::Stone, ObstacleKind::Pothole}) {
        const Label label = kind == ObstacleKind::Stone ? Label::Positive : Label::Negative;
        for (std::vector<Row>& rows : clusterRows(cloud, rowsOf(label, limitsOf(kind, parameters.preset)), link)) {
            std::optional<Obstacle> obstacle = measure(kind, std::move(rows), cloud, result, parameters);
            if (obstacle && isSurroundedByRoad(*obstacle, cloud, road, reach)) {
                obstacles.push_back(std::move(*obstacle));
            }
        }
    }
    std::ranges::stable_sort(obstacles, {}, [](const Obstacle& found) { return length(found.footprint.centre.xy()); });
    return obstacles;
}

} // namespace logos
