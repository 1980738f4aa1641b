#include "core/annotate/selection.h"

#include <algorithm>
#include <limits>

namespace logos::annotate {
namespace {

using Dots = std::vector<Projection::Dot>;

/// A scan can be seen through, so an obstacle's points shield what lies behind them this many metres around.
constexpr float kShieldMetres = 0.75F;
constexpr float kLeastShieldPixels = 6;

/// For each square of the screen, the depth at which the first obstacle there ends.
class Shields {
public:
    Shields(Vec2f screen, float pixels, float reach)
        : m_pixels(pixels), m_reach(reach), m_columns(indexOf(screen.x) + 2),
          m_ends(m_columns * (indexOf(screen.y) + 2), kNone) {}

    bool hide(const Projection::Dot& dot) const {
        return dot.depth > m_ends[indexOf(dot.pixel.y) * m_columns + indexOf(dot.pixel.x)] + m_reach;
    }

    /// Obstacle points must come from front to back.
    void add(const Projection::Dot& dot) {
        const std::size_t column = indexOf(dot.pixel.x);
        const std::size_t line = indexOf(dot.pixel.y);
        for (std::size_t y = line - 1; y <= line + 1; ++y) {
            for (std::size_t x = column - 1; x <= column + 1; ++x) {
                if (float& end = m_ends[y * m_columns + x]; dot.depth <= end + m_reach) {
                    end = dot.depth;
                }
            }
        }
    }

private:
    static constexpr float kNone = std::numeric_limits<float>::infinity();

    std::size_t indexOf(float pixel) const { return static_cast<std::size_t>(pixel / m_pixels) + 1; }

    float m_pixels;
    float m_reach;
    std::size_t m_columns;
    std::vector<float> m_ends;
};

void dropShielded(const Canvas& canvas, const ScreenMap& map, float reach, Dots& dots) {
    Dots obstacles;
    std::ranges::copy_if(dots, std::back_inserter(obstacles), [&](const Projection::Dot& dot) {
        return canvas.predictions.empty() || canvas.predictions[dot.row] != Prediction::Road;
    });
    if (obstacles.empty()) {
        return;
    }
    std::ranges::sort(obstacles, {}, &Projection::Dot::depth);
    const float pixels = kShieldMetres / map.metresPerPixel(canvas.points[obstacles.front().row]);
    Shields shields(map.size, std::max(kLeastShieldPixels, pixels), reach);
    for (const Projection::Dot& dot : obstacles) {
        if (!shields.hide(dot)) {
            shields.add(dot);
        }
    }
    std::erase_if(dots, [&](const Projection::Dot& dot) { return shields.hide(dot); });
}

// Ticking rows off in a list of all is quicker than sorting once they are a good part of the frame.
void sortRows(std::vector<Row>& rows, std::size_t total) {
    if (rows.size() < total / 64) {
        std::ranges::sort(rows);
        rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
        return;
    }
    std::vector<std::uint8_t> isChosen(total);
    for (const Row row : rows) {
        isChosen[row] = 1;
    }
    rows.clear();
    for (Row row = 0; row < total; ++row) {
        if (isChosen[row] != 0) {
            rows.push_back(row);
        }
    }
}

} // namespace

bool Limits::shows(const Canvas& canvas, Row row) const {
    const bool isOverhead = ceiling && !canvas.distance.empty() && canvas.distance[row] > *ceiling;
    return isValid(canvas.points[row]) && !isOverhead && canvas.motionAt(row) != Motion::OwnVehicle &&
           !(hidesMoved && canvas.hasMoved(row)) && !hidden[static_cast<std::size_t>(canvas.truth[row])] &&
           (canvas.predictions.empty() ||
            std::ranges::find(hiddenPredictions, canvas.predictions[row]) == hiddenPredictions.end());
}

bool Limits::allows(const Canvas& canvas, Row row) const {
    const Truth truth = canvas.truth[row];
    return !locked[static_cast<std::size_t>(truth)] && (!only || truth == *only) && shows(canvas, row) &&
           !canvas.hasMoved(row) &&
           (!band ||
            (!canvas.distance.empty() && canvas.distance[row] >= band->low && canvas.distance[row] <= band->high));
}

std::vector<Row> allowedRows(const Canvas& canvas, const Limits& limits, const ScreenMap& map, Dots dots) {
    if (limits.depth) {
        std::erase_if(dots, [&](const Projection::Dot& dot) {
            return !limits.shows(canvas, dot.row) || canvas.hasMoved(dot.row);
        });
        dropShielded(canvas, map, *limits.depth, dots);
    }
    std::vector<Row> rows(dots.size());
    std::ranges::transform(dots, rows.begin(), &Projection::Dot::row);
    return allowedRows(canvas, limits, std::move(rows));
}

std::vector<Row> allowedRows(const Canvas& canvas, const Limits& limits, std::vector<Row> rows) {
    sortRows(rows, canvas.points.size());
    std::erase_if(rows, [&](Row row) { return !limits.allows(canvas, row); });
    return rows;
}

std::vector<Row> allowedRows(const Canvas& canvas, const Limits& limits) {
    std::vector<Row> rows;
    for (Row row = 0; row < canvas.points.size(); ++row) {
        if (limits.allows(canvas, row)) {
            rows.push_back(row);
        }
    }
    return rows;
}

std::optional<Row> pick(const Canvas& canvas, const Limits& limits, const Projection& projection, Vec2f pixel,
                        float pointRadius, float reach) {
    Dots dots = projection.inCapsule(pixel, pixel, std::max(pointRadius, reach));
    std::erase_if(dots, [&](const Projection::Dot& dot) { return !limits.shows(canvas, dot.row); });
    const auto best = std::ranges::min_element(dots, {}, [&](const Projection::Dot& dot) {
        return std::pair(std::max(length(dot.pixel - pixel), pointRadius), dot.depth);
    });
    return best == dots.end() ? std::nullopt : std::optional(best->row);
}

} // namespace logos::annotate
