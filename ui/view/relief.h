#pragma once

#include "ui/document/state/state.h"

// Height exaggeration: a point is drawn higher or lower by a multiple of its signed distance, so the fitted road stays
// where it is. Drawing and picking take the same moved points, and every figure that is shown comes from the true ones.
namespace logos::ui {

Vec3d drawnPlace(const State& state, DrawnRow row);
/// The shown frame's part of what is drawn.
const Drawn::Part& ownPart(const State& state);
/// Where a row of `State::shown` is drawn.
Vec3d ownPlace(const State& state, Row row);
/// Where the middle of some such rows is drawn once a merged view has caught up with a step. There must be a row.
Vec3d settledMiddle(const State& state, std::span<const Row> rows);
/// A pruned Gaussian moves with the points that it lies on.
segment::Gaussian drawnGaussian(segment::Gaussian gaussian, const DisplaySettings& display);

using SharedPoints = std::shared_ptr<const std::vector<Vec3f>>;

/// Every row's drawn place, kept until it changes.
class Relief {
public:
    explicit Relief(const State& state) : m_state(state) {}

    /// The same pointer for as long as the places stay. There must be a frame.
    SharedPoints points();

private:
    const State& m_state;
    SharedPoints m_moved;
    std::weak_ptr<const segment::Segmentation> m_result;
    double m_exaggeration = 1;
};

} // namespace logos::ui
