#include "core/annotate/projection.h"

#include "core/annotate/polygon.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <utility>

namespace logos::annotate {
namespace {

constexpr float kTilePixels = 16;
constexpr std::size_t kChunkPoints = 1 << 17;

double clipCoordinate(const ScreenMap& map, std::size_t axis, Vec3f p) {
    const double* row = &map.matrix[4 * axis];
    return row[0] * p.x + row[1] * p.y + row[2] * p.z + row[3];
}

/// How fast a clip coordinate grows for each metre.
double rateOf(const ScreenMap& map, std::size_t axis) {
    const double* row = &map.matrix[4 * axis];
    return length(Vec3d{row[0], row[1], row[2]});
}

int tileOf(float pixel, int tiles) {
    return pixel > 0 ? static_cast<int>(std::min(pixel / kTilePixels, static_cast<float>(tiles - 1))) : 0;
}

int tilesAcross(float pixels) {
    return static_cast<int>(std::max(pixels, 0.0F) / kTilePixels) + 1;
}

inline std::optional<Vec2f> pixelOf(const ScreenMap& map, Vec3f point) {
    const double w = clipCoordinate(map, 3, point);
    if (!isValid(point) || w <= 0 || std::abs(clipCoordinate(map, 2, point)) > w) {
        return std::nullopt;
    }
    const double half = 0.5 / w;
    return Vec2f{static_cast<float>((0.5 + clipCoordinate(map, 0, point) * half) * map.size.x),
                 static_cast<float>((0.5 - clipCoordinate(map, 1, point) * half) * map.size.y)};
}

} // namespace

std::optional<Vec2f> ScreenMap::project(Vec3f point) const {
    return pixelOf(*this, point);
}

float ScreenMap::metresPerPixel(Vec3f point) const {
    return static_cast<float>(2 * std::abs(clipCoordinate(*this, 3, point)) / (rateOf(*this, 1) * size.y));
}

Projection::Projection(std::span<const Vec3f> points, const ScreenMap& map)
    : m_map(map), m_columns(tilesAcross(map.size.x)), m_lines(tilesAcross(map.size.y)),
      m_tileStart(static_cast<std::size_t>(m_columns) * m_lines + 1) {
    // In perspective w is the depth. An orthographic view has it in z.
    const std::size_t depthAxis = rateOf(map, 3) > 0 ? 3 : 2;
    const double metres = rateOf(map, depthAxis) > 0 ? 1 / rateOf(map, depthAxis) : 0;
    const auto tile = [&](Vec2f pixel) { return tileOf(pixel.y, m_lines) * m_columns + tileOf(pixel.x, m_columns); };
    // Each chunk counts its points in every tile, and so learns where to put them without waiting for the others.
    std::vector<std::vector<std::uint32_t>> places(points.size() / kChunkPoints + 1, m_tileStart);
    const auto forEachInView = [&](const auto& visitor) {
        tbb::parallel_for(std::size_t{0}, places.size(), [&](std::size_t chunk) {
            const std::size_t end = std::min(points.size(), (chunk + 1) * kChunkPoints);
            for (auto row = static_cast<Row>(chunk * kChunkPoints); row < end; ++row) {
                const std::optional<Vec2f> pixel = pixelOf(map, points[row]);
                if (pixel && pixel->x >= 0 && pixel->y >= 0 && pixel->x <= map.size.x && pixel->y <= map.size.y) {
                    visitor(row, *pixel, places[chunk][tile(*pixel)]);
                }
            }
        });
    };
    forEachInView([](Row, Vec2f, std::uint32_t& count) { ++count; });
    std::uint32_t total = 0;
    for (std::size_t index = 0; index < m_tileStart.size(); ++index) {
        m_tileStart[index] = total;
        for (std::vector<std::uint32_t>& chunk : places) {
            total += std::exchange(chunk[index], total);
        }
    }
    m_dots.resize(total);
    forEachInView([&](Row row, Vec2f pixel, std::uint32_t& place) {
        m_dots[place++] = {pixel, static_cast<float>(clipCoordinate(map, depthAxis, points[row]) * metres), row};
    });
}

template <typename Test>
std::vector<Projection::Dot> Projection::collect(Vec2f low, Vec2f high, const Test& test) const {
    std::vector<Dot> found;
    for (int line = tileOf(low.y, m_lines); line <= tileOf(high.y, m_lines); ++line) {
        const std::uint32_t end = m_tileStart[line * m_columns + tileOf(high.x, m_columns) + 1];
        for (std::uint32_t i = m_tileStart[line * m_columns + tileOf(low.x, m_columns)]; i < end; ++i) {
            if (test(m_dots[i].pixel)) {
                found.push_back(m_dots[i]);
            }
        }
    }
    return found;
}

std::vector<Projection::Dot> Projection::inCapsule(Vec2f from, Vec2f to, float radius) const {
    const Vec2f move = to - from;
    const float inverse = dot(move, move) > 0 ? 1 / dot(move, move) : 0;
    return collect({std::min(from.x, to.x) - radius, std::min(from.y, to.y) - radius},
                   {std::max(from.x, to.x) + radius, std::max(from.y, to.y) + radius}, [&](Vec2f pixel) {
                       const float along = std::clamp(dot(pixel - from, move) * inverse, 0.0F, 1.0F);
                       const Vec2f offset = pixel - from - move * along;
                       return dot(offset, offset) <= radius * radius;
                   });
}

std::vector<Projection::Dot> Projection::inPolygon(std::span<const Vec2f> corners) const {
    const Polygon polygon(corners);
    return collect(polygon.low(), polygon.high(), [&](Vec2f pixel) { return polygon.contains(pixel); });
}

std::vector<Projection::Dot> Projection::inBox(Vec2f corner, Vec2f opposite) const {
    const Vec2f low{std::min(corner.x, opposite.x), std::min(corner.y, opposite.y)};
    const Vec2f high{std::max(corner.x, opposite.x), std::max(corner.y, opposite.y)};
    return collect(low, high, [&](Vec2f p) { return p.x >= low.x && p.x <= high.x && p.y >= low.y && p.y <= high.y; });
}

} // namespace logos::annotate
