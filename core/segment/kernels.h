#pragma once

#include "core/segment/cell_map.h"
#include "core/segment/moments.h"

#include <limits>

// The loops over points, vectorised for the processor that they run on.

namespace logos {

inline constexpr std::size_t kMaxLanes = 16;

/// Points by axis. Each axis is readable for `kMaxLanes` finite values past its end.
struct PointSpan {
    const float* x = nullptr;
    const float* y = nullptr;
    const float* z = nullptr;
    std::size_t size = 0;

    Vec3f operator[](std::size_t i) const { return {x[i], y[i], z[i]}; }
    PointSpan part(std::size_t first, std::size_t count) const { return {x + first, y + first, z + first, count}; }
};

inline constexpr std::int32_t kNoCoordinate = std::numeric_limits<std::int32_t>::min();

/// The grid square of each point; its x is `kNoCoordinate` for an invalid point.
void findCells(std::span<const Vec3f> points, float cellSize, CellKey* keys);

/// Pulls absurd coordinates in far enough that their squares stay finite.
void clampCoordinates(std::span<float> coordinates);

/// Of the points with `from <= (x, y) < to`.
Moments momentsInBox(PointSpan points, Vec2f from, Vec2f to);

/// A kept Gaussian as splatting needs it.
struct Splat {
    Vec3f mean;
    Vec3f normal;
    /// The horizontal Mahalanobis distance of an offset from the mean is the length of (ux x + uy y, vy y).
    float ux = 0;
    float uy = 0;
    float vy = 0;
    float steepness = 0; ///< The most that this distance can grow in a metre.

    float squaredDistance(Vec2f place) const {
        const Vec2f offset = place - mean.xy();
        const Vec2f whitened{ux * offset.x + uy * offset.y, vy * offset.y};
        return dot(whitened, whitened);
    }
};

/// Writes each point's blended signed distance, and its Mahalanobis distance to the nearest splat. Both outputs need
/// room for `kMaxLanes` more.
void blendSplats(PointSpan points, std::span<const Splat> splats, float* signedDistance, float* nearest);

void classifyAll(std::span<const float> distances, float epsD, Label* labels);

} // namespace logos
