#pragma once

#include "core/cloud/cell_map.h"
#include "core/segment/model/forest.h"
#include "core/segment/sheet.h"

#include <array>
#include <limits>

// The loops over points, vectorised for the processor that they run on.

namespace logos::segment {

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

inline constexpr float kFarthestCell = 0x1p30F;

inline CellKey cellAt(Vec2f place, float cellSize) {
    const auto coordinate = [&](float metres) {
        return static_cast<std::int32_t>(std::floor(std::clamp(metres / cellSize, -kFarthestCell, kFarthestCell)));
    };
    return {coordinate(place.x), coordinate(place.y)};
}

/// `cellAt` for each point; its x is `kNoCoordinate` for an invalid point.
void findCells(std::span<const Vec3f> points, float cellSize, CellKey* keys);

/// Pulls absurd coordinates in far enough that their squares stay finite.
void clampCoordinates(std::span<float> coordinates);

/// Of the points with `from <= (x, y) < to`.
Moments momentsInBox(PointSpan points, Vec2f from, Vec2f to);

/// Of the points near a plane, each weighted by Tukey's biweight of its height over the plane, zero from `band` on.
Moments momentsNearPlane(PointSpan points, const Plane& plane, float band);

/// The index of a point in the lowest layer, `depth` deep, that is not just a few strays under a fuller one.
std::size_t findLowLayer(PointSpan points, float depth);

/// Slope problems side by side, one a lane: each has equations of its own and offsets to some neighbours.
struct SlopeBatch {
    static constexpr std::size_t kOffsetCount = 12;
    using Lanes = std::array<float, kMaxLanes>;

    Lanes xx{}, xy{}, yy{}, xz{}, yz{}, slopeX{}, slopeY{};
    std::array<Lanes, kOffsetCount> dx{}, dy{}, dz{};

    void setOwn(std::size_t lane, const SlopeFit& fit, Vec2f slope) {
        xx[lane] = fit.xx;
        xy[lane] = fit.xy;
        yy[lane] = fit.yy;
        xz[lane] = fit.xz;
        yz[lane] = fit.yz;
        slopeX[lane] = slope.x;
        slopeY[lane] = slope.y;
    }

    void setOffset(std::size_t lane, std::size_t which, Vec3f offset) {
        dx[which][lane] = offset.x;
        dy[which][lane] = offset.y;
        dz[which][lane] = offset.z;
    }
};

/// One round of Geman-McClure reweighting: refits each slope, trusting less the offsets that are longer than `unit` or
/// miss the present slope by more than `tolerance` a unit.
void reweighSlopes(SlopeBatch& batch, float unit, float tolerance);

/// Adds `scoreOf` for things whose cues stand in `columns`. Their number must be a multiple of `kMaxLanes`.
void addScores(const Forest& forest, std::span<const float* const> columns, std::span<float> scores);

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

/// A Gaussian whose d² exceeds the nearest one's by this much weighs under a thousandth of it, and may be left out.
inline constexpr float kSplatCutoff = 7;

class SplatColumns;

/// The candidates that can weigh on some place within `radius` of `middle`. There is at least one.
SplatColumns keepSplatsNear(const SplatColumns& candidates, Vec2f middle, float radius);

/// Support is full up to the first Mahalanobis distance from the nearest splat, and gone at the second.
inline constexpr float kFullSupport = 1.5F;
inline constexpr float kNoSupport = 6;

/// Writes each point's blended signed distance and its support. Both outputs need room for `kMaxLanes` more.
void blendSplats(PointSpan points, std::span<const Splat> splats, float* signedDistance, std::uint8_t* support);

void classifyAll(std::span<const float> distances, float epsD, Prediction* predictions);

} // namespace logos::segment
