#include "ui/view/relief.h"

namespace logos::ui {
namespace {

Vec3f lifted(Vec3f point, float distance, double exaggeration) {
    point.z += std::isfinite(distance) ? static_cast<float>(exaggeration - 1) * distance : 0;
    return point;
}

Vec3d liftedRow(const LabelledPoints& shown, Row row, double exaggeration) {
    const float distance = shown.result ? shown.result->distance.at(row) : 0;
    return toDouble(lifted(shown.frame->cloud.points.at(row), distance, exaggeration));
}

} // namespace

Vec3d drawnPlace(const State& state, DrawnRow row) {
    return liftedRow(*state.drawn, indexOf(row), state.display->exaggeration);
}

const Drawn::Part& ownPart(const State& state) {
    const Drawn::Part* own = state.drawn->find(state.shown->index);
    return own != nullptr ? *own : state.drawn->parts.front();
}

Vec3d ownPlace(const State& state, Row row) {
    return drawnPlace(state, ownPart(state).drawnRow(row));
}

Vec3d settledMiddle(const State& state, std::span<const Row> rows) {
    Vec3d sum;
    for (const Row row : rows) {
        sum = sum + liftedRow(*state.shown, row, state.display->exaggeration);
    }
    return sum * (1 / static_cast<double>(rows.size()));
}

segment::Gaussian drawnGaussian(segment::Gaussian gaussian, const DisplaySettings& display) {
    if (!segment::isKept(gaussian.verdict)) {
        gaussian.mean = lifted(gaussian.mean, gaussian.offset, display.exaggeration);
    }
    return gaussian;
}

SharedPoints Relief::points() {
    const Drawn& drawn = *m_state.drawn;
    const double exaggeration = m_state.display->exaggeration;
    if (exaggeration == 1 || !drawn.result) {
        m_moved = nullptr;
        return {drawn.frame, &drawn.frame->cloud.points};
    }
    if (!m_moved || m_result.lock() != drawn.result || m_exaggeration != exaggeration) {
        std::vector<Vec3f> moved = drawn.frame->cloud.points;
        for (std::size_t row = 0; row < moved.size(); ++row) {
            moved[row] = lifted(moved[row], drawn.result->distance[row], exaggeration);
        }
        m_moved = std::make_shared<std::vector<Vec3f>>(std::move(moved));
        m_result = drawn.result;
        m_exaggeration = exaggeration;
    }
    return m_moved;
}

} // namespace logos::ui
