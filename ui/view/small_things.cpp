#include "ui/view/small_things.h"

#include "core/analysis/obstacles.h"

#include <QRect>

namespace logos::ui {
namespace {

constexpr float kThingCell = 0.25F;
constexpr int kThingGridSide = 1024; // What lies beyond it is too far for a stone to show.
constexpr float kTallestThing = 0.6F;
constexpr float kOverhead = 2.2F; // Branches and signs hide nothing that lies beneath them.
constexpr int kSurroundCells = 3;
constexpr std::uint8_t kLeastSupport = 128; // Where the road is a guess, so is what lies on it.

/// What a cell holds, as bits.
enum Holds : std::uint8_t {
    HoldsRoad = 1,
    HoldsPositive = 2,
    HoldsNegative = 4,
    HoldsTall = 8,
    SeenPositive = 16,
    SeenNegative = 32,
    SmallPositive = 64,
    SmallNegative = 128
};

struct Sign {
    Holds holds;
    Holds seen;
    Holds small;
    analysis::ObstacleKind kind;
};

constexpr std::array<Sign, 2> kSigns{{{HoldsPositive, SeenPositive, SmallPositive, analysis::ObstacleKind::Stone},
                                      {HoldsNegative, SeenNegative, SmallNegative, analysis::ObstacleKind::Pothole}}};

/// Seen from above, around a point of the road. Cell 0 stands for all that is outside, and the rim stays empty.
class ThingGrid {
public:
    explicit ThingGrid(Vec2f centre) : m_corner(centre - Vec2f{1, 1} * (kThingCell * kThingGridSide / 2)) {}

    int cellOf(Vec3f point) const {
        constexpr float kFirst = kSurroundCells;
        constexpr float kEnd = kThingGridSide - kSurroundCells;
        const Vec2f at = (point.xy() - m_corner) * (1 / kThingCell);
        const bool inside = at.x >= kFirst && at.x < kEnd && at.y >= kFirst && at.y < kEnd;
        return inside ? static_cast<int>(at.y) * kThingGridSide + static_cast<int>(at.x) : 0;
    }

    bool has(int cell, Holds what) const { return (m_cells[cell] & what) != 0; }
    void add(int cell, Holds what) { m_cells[cell] |= what; }

    /// Gathers the cells of one sign that touch `start`, and marks them if together they are a small thing.
    void judge(int start, const Sign& sign, double longest) {
        m_patch.assign(1, start);
        add(start, sign.seen);
        QRect bounds;
        bool tall = false;
        for (std::size_t next = 0; next < m_patch.size(); ++next) {
            const int cell = m_patch[next];
            bounds |= QRect(cell % kThingGridSide, cell / kThingGridSide, 1, 1);
            for (const int line : {cell - kThingGridSide, cell, cell + kThingGridSide}) {
                for (const int other : {line - 1, line, line + 1}) {
                    tall = tall || has(other, HoldsTall);
                    if (has(other, sign.holds) && !has(other, sign.seen)) {
                        add(other, sign.seen);
                        m_patch.push_back(other);
                    }
                }
            }
        }
        const int longestCells = static_cast<int>(longest / kThingCell) + 1;
        if (!tall && std::max(bounds.width(), bounds.height()) <= longestCells && liesOnRoad(bounds)) {
            for (const int cell : m_patch) {
                add(cell, sign.small);
            }
        }
    }

private:
    /// The far pieces of a pavement are short too, but have more pavement around them than road.
    bool liesOnRoad(const QRect& bounds) const {
        int road = 0;
        int other = 0;
        for (int y = bounds.top() - kSurroundCells; y <= bounds.bottom() + kSurroundCells; ++y) {
            for (int x = bounds.left() - kSurroundCells; x <= bounds.right() + kSurroundCells; ++x) {
                const int holds = m_cells[y * kThingGridSide + x] & (HoldsRoad | HoldsPositive | HoldsNegative);
                road += holds == HoldsRoad ? 1 : 0;
                other += holds > HoldsRoad ? 1 : 0;
            }
        }
        other -= static_cast<int>(m_patch.size());
        return road >= std::max(kSurroundCells + 1, 2 * other);
    }

    Vec2f m_corner;
    std::vector<std::uint8_t> m_cells = std::vector<std::uint8_t>(std::size_t{kThingGridSide} * kThingGridSide);
    std::vector<int> m_patch;
};

Vec2f middleOfRoad(const annotate::Canvas& canvas) {
    std::vector<Vec2f> road;
    for (std::size_t row = 0; row < canvas.points.size(); row += canvas.points.size() / 1000 | 1U) {
        if (canvas.predictions[row] == Prediction::Road) {
            road.push_back(canvas.points[row].xy());
        }
    }
    const auto median = [&road](float Vec2f::* axis) {
        const auto middle = road.begin() + std::ssize(road) / 2;
        std::ranges::nth_element(road, middle, {}, axis);
        return (*middle).*axis;
    };
    return road.empty() ? Vec2f() : Vec2f{median(&Vec2f::x), median(&Vec2f::y)};
}

} // namespace

std::vector<Row> findSmallThings(const annotate::Canvas& canvas, std::span<const std::uint8_t> support,
                                 segment::Preset preset) {
    ThingGrid grid(middleOfRoad(canvas));
    std::vector<Row> low;
    for (Row row = 0; row < canvas.points.size(); ++row) {
        const Prediction prediction = canvas.predictions[row];
        const float height = canvas.distance[row]; // NaN in another program's labels, where extent alone tells.
        // In the merged view, a car's trail lies over the stones that it passed.
        if (prediction == Prediction::None || height > kOverhead || canvas.hasMoved(row)) {
            continue;
        }
        const int cell = grid.cellOf(canvas.points[row]);
        if (prediction == Prediction::Road) {
            grid.add(cell, HoldsRoad);
        } else if (cell != 0) {
            grid.add(cell, prediction == Prediction::Positive ? HoldsPositive : HoldsNegative);
            height > kTallestThing ? grid.add(cell, HoldsTall) : low.push_back(row);
        }
    }
    std::erase_if(low, [&](Row row) {
        if (!support.empty() && support[row] < kLeastSupport) {
            return true;
        }
        const int cell = grid.cellOf(canvas.points[row]);
        const Sign& sign = kSigns[canvas.predictions[row] == Prediction::Positive ? 0 : 1];
        if (!grid.has(cell, sign.seen)) {
            grid.judge(cell, sign, analysis::longestObstacle(sign.kind, preset));
        }
        return !grid.has(cell, sign.small);
    });
    return low;
}

} // namespace logos::ui
