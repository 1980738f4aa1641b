#pragma once

#include "ui/document/state/state.h"

class QPainter;

namespace logos::drive {
struct Survey;
}

namespace logos::ui {

/// A ring around a listed obstacle, wide enough to be seen from any distance; or an arrow toward one out of view.
struct ObstacleMark {
    QPointF centre;
    double radius = 0;
    double height = 0;                ///< As `Obstacle::height`.
    std::optional<QPointF> bearing{}; ///< The arrow's direction, of unit length.
};

/// The marks of those among `obstacles` that are sure enough and not hidden, the surest first.
std::vector<ObstacleMark> obstacleMarks(const State& state, std::span<const analysis::Obstacle> obstacles,
                                        const Viewport& viewport);
/// Likewise for a drive's objects, from their points in all frames of the merged view, which must be on.
std::vector<ObstacleMark> objectMarks(const State& state, const drive::Survey& survey, const Viewport& viewport);

/// Each ring gets its obstacle's height, where that covers no other.
void paintObstacleMarks(QPainter& painter, std::span<const ObstacleMark> marks, const DisplaySettings& display);

} // namespace logos::ui
