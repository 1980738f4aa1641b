#pragma once

#include "core/annotate/selection.h"

namespace logos::annotate {

/// The whole stone or pothole at a clicked row: the connected points that lie beyond `threshold` (usually ε_d) on
/// the same side of the road, of those that are shown. A click on the road just beside one takes it too; a click
/// on open road, or without a result, takes nothing. Something taller, such as a car, is taken without the pavement
/// that it stands on or the wall behind it. Ascending.
std::vector<Row> growObstacle(const Canvas& canvas, const Limits& limits, Row clicked, float threshold);

/// Whether the points reach farther, or higher, than a stone or a pothole does.
bool isLargerThanAStone(std::span<const Vec3f> points, std::span<const Row> rows);

} // namespace logos::annotate
