#include "ui/view/distance_map.h"

#include <algorithm>
#include <array>
#include <bit>
#include <numbers>

namespace logos::ui {
namespace {

constexpr unsigned kMostMapCells = 1024;
constexpr int kSheetCells = 64;
constexpr float kCellsPerGap = 24;   // Finer cells than this would show single points.
constexpr float kMapOverhead = 1.5F; // The road under a tree is mapped, and not the tree.
constexpr float kBlank = std::numeric_limits<float>::quiet_NaN();

/// Reads a square of values between the centres of its cells, which lie at whole numbers.
float between(std::span<const float> values, int side, Vec2f at) {
    const auto last = static_cast<float>(side - 1);
    const Vec2f inside{std::clamp(at.x, 0.0F, last), std::clamp(at.y, 0.0F, last)};
    const int x = static_cast<int>(inside.x);
    const int y = static_cast<int>(inside.y);
    const auto along = [&](int line) {
        const float left = values[line * side + x];
        return left + (values[line * side + std::min(x + 1, side - 1)] - left) * (inside.x - static_cast<float>(x));
    };
    const float below = along(y);
    return below + (along(std::min(y + 1, side - 1)) - below) * (inside.y - static_cast<float>(y));
}

Vec2f cellAt(int x, int y) {
    return {static_cast<float>(x), static_cast<float>(y)};
}

/// Samples gathered in a square of cells whose side is a power of two.
struct Gathered {
    explicit Gathered(int cells) : side(cells), sums(static_cast<std::size_t>(cells) * cells), counts(sums.size()) {}

    void add(int x, int y, float sum, float count) {
        sums[y * side + x] += sum;
        counts[y * side + x] += count;
    }

    /// Each cell's mean. A cell with no sample takes its value from the same picture at half the size.
    std::vector<float> filled() const {
        if (side == 1) {
            return {counts[0] > 0 ? sums[0] / counts[0] : 0};
        }
        Gathered half(side / 2);
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                half.add(x / 2, y / 2, sums[y * side + x], counts[y * side + x]);
            }
        }
        const std::vector<float> coarse = half.filled();
        std::vector<float> values(sums.size());
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                const int cell = y * side + x;
                values[cell] = counts[cell] > 0 ? sums[cell] / counts[cell]
                                                : between(coarse, half.side, cellAt(x, y) * 0.5F - Vec2f{0.25F, 0.25F});
            }
        }
        return values;
    }

    int side;
    std::vector<float> sums;
    std::vector<float> counts;
};

/// Each cell's distance in cells to the nearest one for which `isSource` holds, by straight and diagonal steps.
template <typename Test>
std::vector<float> stepsTo(int side, Test isSource) {
    std::vector<float> steps(static_cast<std::size_t>(side) * side);
    for (std::size_t cell = 0; cell < steps.size(); ++cell) {
        steps[cell] = isSource(cell) ? 0 : static_cast<float>(2 * side);
    }
    for (const int way : {1, -1}) {
        for (int line = 1; line < side; ++line) {
            for (int column = 1; column < side - 1; ++column) {
                const int cell = way > 0 ? line * side + column : (side - line) * side - 1 - column;
                const int behind = cell - way * side;
                const float straight = std::min(steps[cell - way], steps[behind]) + 1;
                const float diagonal = std::min(steps[behind - 1], steps[behind + 1]) + std::numbers::sqrt2_v<float>;
                steps[cell] = std::min({steps[cell], straight, diagonal});
            }
        }
    }
    return steps;
}

} // namespace

MapArea MapArea::seenBy(const Viewport& viewport, double sceneRadius) {
    const Camera& camera = viewport.camera;
    const double gap = sceneRadius / 12;
    const double aspect = std::max(1.0, viewport.size.width() / viewport.size.height());
    const double slant = camera.orthographic && camera.pitch > 1.4 ? 1 : 1.6;
    const double seen = 2.2 * camera.halfHeight() * aspect * slant + 2 * gap;
    const double side = std::exp2(std::ceil(2 * std::log2(std::min(seen, 12 * sceneRadius))) / 2);
    const auto snap = [side, step = side / 16](double middle) {
        return static_cast<float>(std::round(middle / step) * step - side / 2);
    };
    return {{snap(camera.pivot.x), snap(camera.pivot.y)}, static_cast<float>(side), static_cast<float>(gap)};
}

DistanceMap::DistanceMap(std::span<const Vec3f> points, std::span<const float> distances, std::span<const Rgba> colours,
                         const MapArea& area, float reach)
    : m_area(area), m_reach(reach),
      m_side(
          static_cast<int>(std::clamp(std::bit_ceil(static_cast<unsigned>(area.side / area.widestGap * kCellsPerGap)),
                                      unsigned{kSheetCells}, kMostMapCells))) {
    Gathered heights(m_side);
    Gathered road(kSheetCells);
    const auto side = static_cast<float>(m_side);
    for (std::size_t row = 0; row < points.size(); ++row) {
        const Vec2f at = (points[row].xy() - area.corner) * (side / area.side);
        if (colours[row].alpha != 0 && distances[row] < kMapOverhead && at.x >= 0 && at.x < side && at.y >= 0 &&
            at.y < side) {
            const int x = static_cast<int>(at.x);
            const int y = static_cast<int>(at.y);
            heights.add(x, y, std::clamp(distances[row], -reach, reach), 1);
            road.add(x * kSheetCells / m_side, y * kSheetCells / m_side, points[row].z - distances[row], 1);
        }
    }
    m_distances = heights.filled();
    m_roadHeights = road.filled();

    // Blank is wherever a disc as wide as the widest gap fits between the points. So the map ends where they do.
    const float radius = area.widestGap / 2 * side / area.side;
    const std::vector<float> toPoint = stepsTo(m_side, [&](std::size_t cell) { return heights.counts[cell] > 0; });
    const std::vector<float> toDisc = stepsTo(m_side, [&](std::size_t cell) { return toPoint[cell] > radius + 1; });
    for (std::size_t cell = 0; cell < m_distances.size(); ++cell) {
        if (toDisc[cell] < radius) {
            m_distances[cell] = kBlank;
        }
    }
}

QImage DistanceMap::image(std::span<const QColor> scale) const {
    std::vector<Rgba> table(scale.size());
    std::ranges::transform(scale, table.begin(), toRgba);
    Rgba clear = table[table.size() / 2]; // The rim of a blank is blended with this.
    clear.alpha = 0;
    const auto steps = static_cast<float>(table.size());
    QImage picture(m_side, m_side, QImage::Format_RGBA8888);
    std::ranges::transform(m_distances, reinterpret_cast<Rgba*>(picture.bits()), [&](float distance) {
        const float step = (distance / m_reach + 1) / 2 * steps;
        return std::isnan(step) ? clear : table[static_cast<std::size_t>(std::clamp(step, 0.0F, steps - 1))];
    });
    return picture;
}

Vec3f DistanceMap::onRoad(Vec2f cell) const {
    const Vec2f share = cell * (1 / static_cast<float>(m_side));
    const Vec2f place = m_area.corner + share * m_area.side;
    return {place.x, place.y, between(m_roadHeights, kSheetCells, share * kSheetCells - Vec2f{0.5F, 0.5F})};
}

Mesh DistanceMap::sheet() const {
    const int step = m_side / kSheetCells;
    Mesh mesh;
    for (int y = 0; y < m_side; y += step) {
        for (int x = 0; x < m_side; x += step) {
            const Vec3f first = onRoad(cellAt(x, y));
            const Vec3f opposite = onRoad(cellAt(x + step, y + step));
            mesh.add({first, onRoad(cellAt(x + step, y)), opposite, first, opposite, onRoad(cellAt(x, y + step))},
                     toRgba(Qt::white));
        }
    }
    return mesh;
}

void DistanceMap::addContour(Mesh& lines, float level, const QColor& colour) const {
    const Rgba ink = toRgba(colour);
    for (int y = 0; y + 1 < m_side; ++y) {
        for (int x = 0; x + 1 < m_side; ++x) {
            const int cell = y * m_side + x;
            const std::array values{m_distances[cell], m_distances[cell + 1], m_distances[cell + m_side + 1],
                                    m_distances[cell + m_side]};
            const auto above = std::ranges::count_if(values, [level](float value) { return value > level; });
            if (above % 4 == 0 || std::isnan(values[0] + values[1] + values[2] + values[3])) {
                continue;
            }
            // The level crosses two or four of the square's edges, and each pair of crossings is a line.
            const std::array corners{cellAt(x, y), cellAt(x + 1, y), cellAt(x + 1, y + 1), cellAt(x, y + 1)};
            for (std::size_t from = 0; from < corners.size(); ++from) {
                const std::size_t to = (from + 1) % corners.size();
                if ((values[from] > level) != (values[to] > level)) {
                    const float share = (level - values[from]) / (values[to] - values[from]);
                    lines.add({onRoad(corners[from] + (corners[to] - corners[from]) * share + Vec2f{0.5F, 0.5F})}, ink);
                }
            }
        }
    }
}

} // namespace logos::ui
