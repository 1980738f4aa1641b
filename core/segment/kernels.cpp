#include "core/segment/kernels.h"

#include "core/segment/splat_columns.h"

#include <algorithm>
#include <array>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/segment/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace logos::segment::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using FloatTag = hn::CappedTag<float, kMaxLanes>;
using Floats = hn::Vec<FloatTag>;
constexpr FloatTag kFloats;
constexpr hn::RebindToSigned<FloatTag> kInts;

HWY_INLINE Floats all(float value) {
    return hn::Set(kFloats, value);
}

HWY_INLINE Floats load(const float* values) {
    return hn::LoadU(kFloats, values);
}

/// The lanes that hold a value when `left` values remain.
HWY_INLINE auto filledLanes(std::size_t left) {
    return hn::FirstN(kFloats, std::min(left, kMaxLanes));
}

HWY_INLINE double sum(Floats values) {
    return hn::GetLane(hn::SumOfLanes(kFloats, values));
}

/// e to the power -x for x >= 0, to five digits.
HWY_INLINE Floats expOfMinus(Floats x) {
    const Floats power = hn::Max(hn::Mul(x, all(-1.44269504F)), all(-60));
    const auto whole = hn::NearestInt(power);
    const Floats rest = hn::Sub(power, hn::ConvertTo(kFloats, whole));
    Floats result = hn::MulAdd(rest, all(0.00966637F), all(0.05592198F));
    result = hn::MulAdd(rest, result, all(0.24022349F));
    result = hn::MulAdd(rest, result, all(0.69312103F));
    result = hn::MulAdd(rest, result, all(1));
    return hn::BitCast(kFloats, hn::Add(hn::BitCast(kInts, result), hn::ShiftLeft<23>(whole)));
}

HWY_INLINE Floats squaredDistance(const Splat& splat, Floats dx, Floats dy) {
    const Floats u = hn::MulAdd(all(splat.ux), dx, hn::Mul(all(splat.uy), dy));
    const Floats v = hn::Mul(all(splat.vy), dy);
    return hn::MulAdd(u, u, hn::Mul(v, v));
}

/// `weigh(x, y, z)` gives each point's weight. Sums are taken about `origin`, in short runs, so floats suffice.
template <typename Weigh>
HWY_INLINE Moments weightedMoments(PointSpan points, Vec3f origin, const Weigh& weigh) {
    constexpr std::size_t kRun = 2048;
    Moments total;
    for (std::size_t first = 0; first < points.size; first += kRun) {
        const std::size_t end = std::min(points.size, first + kRun);
        Floats sw = all(0), sx = sw, sy = sw, sz = sw, xx = sw, xy = sw, xz = sw, yy = sw, yz = sw, zz = sw;
        for (std::size_t i = first; i < end; i += hn::Lanes(kFloats)) {
            const Floats px = load(points.x + i), py = load(points.y + i), pz = load(points.z + i);
            const Floats w = hn::IfThenElseZero(filledLanes(end - i), weigh(px, py, pz));
            const Floats x = hn::Sub(px, all(origin.x)), y = hn::Sub(py, all(origin.y)), z = hn::Sub(pz, all(origin.z));
            const Floats wx = hn::Mul(w, x), wy = hn::Mul(w, y), wz = hn::Mul(w, z);
            sw = hn::Add(sw, w);
            sx = hn::Add(sx, wx);
            sy = hn::Add(sy, wy);
            sz = hn::Add(sz, wz);
            xx = hn::MulAdd(wx, x, xx);
            xy = hn::MulAdd(wx, y, xy);
            xz = hn::MulAdd(wx, z, xz);
            yy = hn::MulAdd(wy, y, yy);
            yz = hn::MulAdd(wy, z, yz);
            zz = hn::MulAdd(wz, z, zz);
        }
        total.add({sum(sw), sum(sx), sum(sy), sum(sz), sum(xx), sum(xy), sum(xz), sum(yy), sum(yz), sum(zz)});
    }
    return total.moved(toDouble(origin));
}

void findCellsKernel(std::span<const Vec3f> points, float cellSize, CellKey* keys) {
    const std::size_t lanes = hn::Lanes(kFloats);
    const auto findLanes = [&](const Vec3f* from, CellKey* to) HWY_ATTR {
        const auto coordinate = [&](Floats metres) HWY_ATTR {
            const Floats cells = hn::Div(metres, all(cellSize));
            return hn::ConvertTo(kInts, hn::Floor(hn::Clamp(cells, all(-kFarthestCell), all(kFarthestCell))));
        };
        Floats x, y, z;
        hn::LoadInterleaved3(kFloats, &from->x, x, y, z);
        const auto invalid = hn::RebindMask(kInts, hn::Or(hn::IsNaN(x), hn::Or(hn::IsNaN(y), hn::IsNaN(z))));
        hn::StoreInterleaved2(hn::IfThenElse(invalid, hn::Set(kInts, kNoCoordinate), coordinate(x)), coordinate(y),
                              kInts, &to->x);
    };
    std::size_t i = 0;
    for (; i + lanes <= points.size(); i += lanes) {
        findLanes(&points[i], keys + i);
    }
    if (i < points.size()) {
        std::array<Vec3f, kMaxLanes> rest;
        std::array<CellKey, kMaxLanes> restKeys;
        std::ranges::copy(points.subspan(i), rest.begin());
        findLanes(rest.data(), restKeys.data());
        std::copy_n(restKeys.begin(), points.size() - i, keys + i);
    }
}

void clampCoordinatesKernel(std::span<float> coordinates) {
    constexpr float kLimit = 1e12F;
    std::size_t i = 0;
    for (; i + hn::Lanes(kFloats) <= coordinates.size(); i += hn::Lanes(kFloats)) {
        hn::StoreU(hn::Clamp(load(&coordinates[i]), all(-kLimit), all(kLimit)), kFloats, &coordinates[i]);
    }
    for (float& coordinate : coordinates.subspan(i)) {
        coordinate = std::clamp(coordinate, -kLimit, kLimit);
    }
}

void momentsInBoxKernel(PointSpan points, Vec2f from, Vec2f to, Moments& moments) {
    moments = weightedMoments(points, points[0], [&](Floats x, Floats y, Floats /*z*/) HWY_ATTR {
        const auto inside = hn::And(hn::And(hn::Ge(x, all(from.x)), hn::Lt(x, all(to.x))),
                                    hn::And(hn::Ge(y, all(from.y)), hn::Lt(y, all(to.y))));
        return hn::IfThenElseZero(inside, all(1));
    });
}

void momentsNearPlaneKernel(PointSpan points, const Plane& plane, float band, Moments& moments) {
    const Vec3f origin = plane.point;
    moments = weightedMoments(points, origin, [&](Floats x, Floats y, Floats z) HWY_ATTR {
        Floats height = hn::Sub(z, all(origin.z));
        height = hn::NegMulAdd(hn::Sub(x, all(origin.x)), all(plane.slope.x), height);
        height = hn::NegMulAdd(hn::Sub(y, all(origin.y)), all(plane.slope.y), height);
        const Floats share = hn::Mul(height, all(1 / band));
        const Floats root = hn::Max(hn::NegMulAdd(share, share, all(1)), all(0));
        return hn::Mul(root, root);
    });
}

std::size_t findLowLayerKernel(PointSpan points, float depth) {
    const std::size_t count = std::min(points.size, kMaxLanes);
    const auto indexOf = [&](std::size_t sample) {
        return count < kMaxLanes ? sample : sample * points.size / kMaxLanes;
    };
    std::array<float, kMaxLanes> heights{};
    for (std::size_t sample = 0; sample < count; ++sample) {
        heights[sample] = points.z[indexOf(sample)];
    }
    std::array<float, kMaxLanes> company{};
    for (std::size_t i = 0; i < count; i += hn::Lanes(kFloats)) {
        Floats near = all(0);
        for (std::size_t sample = 0; sample < count; ++sample) {
            const Floats apart = hn::AbsDiff(load(&heights[i]), all(heights[sample]));
            near = hn::Add(near, hn::IfThenElseZero(hn::Le(apart, all(depth)), all(1)));
        }
        hn::StoreU(near, kFloats, &company[i]);
    }
    const float enough = *std::max_element(company.begin(), company.begin() + count) * 0.3F;
    std::size_t lowest = 0;
    float lowestHeight = std::numeric_limits<float>::max();
    for (std::size_t sample = 0; sample < count; ++sample) {
        const float height = company[sample] >= enough ? heights[sample] : std::numeric_limits<float>::max();
        lowest = height < lowestHeight ? sample : lowest;
        lowestHeight = std::min(lowestHeight, height);
    }
    return indexOf(lowest);
}

void reweighSlopesKernel(SlopeBatch& batch, float unit, float tolerance) {
    const Floats ridge = all(0.003F * square(unit));
    for (std::size_t i = 0; i < kMaxLanes; i += hn::Lanes(kFloats)) {
        const Floats slopeX = load(&batch.slopeX[i]), slopeY = load(&batch.slopeY[i]);
        Floats xx = hn::Add(load(&batch.xx[i]), ridge), yy = hn::Add(load(&batch.yy[i]), ridge);
        Floats xy = load(&batch.xy[i]), xz = load(&batch.xz[i]), yz = load(&batch.yz[i]);
        for (std::size_t k = 0; k < SlopeBatch::kOffsetCount; ++k) {
            const Floats x = load(&batch.dx[k][i]), y = load(&batch.dy[k][i]), z = load(&batch.dz[k][i]);
            const Floats reach = hn::Max(all(1), hn::Mul(hn::MulAdd(x, x, hn::Mul(y, y)), all(1 / square(unit))));
            const Floats miss = hn::Mul(hn::NegMulAdd(x, slopeX, hn::NegMulAdd(y, slopeY, z)), all(1 / tolerance));
            const Floats doubt = hn::MulAdd(miss, miss, reach);
            const Floats w = hn::Div(reach, hn::Mul(doubt, doubt));
            const Floats wx = hn::Mul(w, x), wy = hn::Mul(w, y);
            xx = hn::MulAdd(wx, x, xx);
            xy = hn::MulAdd(wx, y, xy);
            yy = hn::MulAdd(wy, y, yy);
            xz = hn::MulAdd(wx, z, xz);
            yz = hn::MulAdd(wy, z, yz);
        }
        const Floats determinant = hn::Max(hn::NegMulAdd(xy, xy, hn::Mul(xx, yy)), hn::Mul(ridge, ridge));
        hn::StoreU(hn::Div(hn::NegMulAdd(yz, xy, hn::Mul(xz, yy)), determinant), kFloats, &batch.slopeX[i]);
        hn::StoreU(hn::Div(hn::NegMulAdd(xz, xy, hn::Mul(yz, xx)), determinant), kFloats, &batch.slopeY[i]);
    }
}

/// Asks every question and picks among the answers, which is quicker than following each lane's own path.
template <std::size_t Node>
HWY_INLINE Floats scoreBelow(const Tree& tree, const float* const* columns, std::size_t i) {
    if constexpr (Node >= Tree::kSplits) {
        return all(tree.values[Node]);
    } else {
        return hn::IfThenElse(hn::Gt(load(columns[Node] + i), all(tree.thresholds[Node])),
                              scoreBelow<2 * Node + 2>(tree, columns, i), scoreBelow<2 * Node + 1>(tree, columns, i));
    }
}

void addScoresKernel(const Forest& forest, std::span<const float* const> columns, std::span<float> scores) {
    for (const Tree& tree : forest) {
        std::array<const float*, Tree::kSplits> asked{};
        std::ranges::transform(tree.cues, asked.begin(), [&](std::uint8_t cue) { return columns[cue]; });
        for (std::size_t i = 0; i < scores.size(); i += hn::Lanes(kFloats)) {
            hn::StoreU(hn::Add(load(&scores[i]), scoreBelow<0>(tree, asked.data(), i)), kFloats, &scores[i]);
        }
    }
}

void keepSplatsNearKernel(const SplatColumns& candidates, Vec2f middle, float radius, SplatColumns& near) {
    using Column = SplatColumns::Column;
    const Floats farthest = all(std::numeric_limits<float>::max());
    // The distances from the middle, plus the most that they can change in `metres`.
    const auto boundAt = [&](std::size_t i, float metres) HWY_ATTR {
        const auto field = [&](Column column) HWY_ATTR { return load(candidates.begin(column) + i); };
        const Floats dx = hn::Sub(all(middle.x), field(Column::X)), dy = hn::Sub(all(middle.y), field(Column::Y));
        const Floats u = hn::MulAdd(field(Column::Ux), dx, hn::Mul(field(Column::Uy), dy));
        const Floats v = hn::Mul(field(Column::Vy), dy);
        const Floats bound =
            hn::MulAdd(all(metres), field(Column::Steepness), hn::Sqrt(hn::MulAdd(u, u, hn::Mul(v, v))));
        return hn::IfThenElse(filledLanes(candidates.size() - i), bound, farthest);
    };
    Floats nearestAtWorst = farthest;
    for (std::size_t i = 0; i < candidates.size(); i += hn::Lanes(kFloats)) {
        nearestAtWorst = hn::Min(nearestAtWorst, boundAt(i, radius));
    }
    // The factor keeps rounding from dropping even the nearest.
    const float limit =
        1.0001F * std::sqrt(square(hn::GetLane(hn::MinOfLanes(kFloats, nearestAtWorst))) + kSplatCutoff);
    for (std::size_t i = 0; i < candidates.size(); i += hn::Lanes(kFloats)) {
        const auto isNear =
            hn::And(filledLanes(candidates.size() - i), hn::Not(hn::Gt(boundAt(i, -radius), all(limit))));
        for (const Column column : SplatColumns::kColumns) {
            hn::StoreU(hn::Compress(load(candidates.begin(column) + i), isNear), kFloats, near.end(column));
        }
        near.grow(hn::CountTrue(kFloats, isNear));
    }
}

void blendSplatsKernel(PointSpan points, std::span<const Splat> splats, float* signedDistance, std::uint8_t* support) {
    for (std::size_t i = 0; i < points.size; i += hn::Lanes(kFloats)) {
        const Floats x = load(points.x + i), y = load(points.y + i), z = load(points.z + i);
        Floats least = all(std::numeric_limits<float>::max());
        for (const Splat& splat : splats) {
            least =
                hn::Min(least, squaredDistance(splat, hn::Sub(x, all(splat.mean.x)), hn::Sub(y, all(splat.mean.y))));
        }
        Floats weights = all(0), weighted = all(0);
        for (const Splat& splat : splats) {
            const Floats dx = hn::Sub(x, all(splat.mean.x)), dy = hn::Sub(y, all(splat.mean.y));
            const Floats weight = expOfMinus(hn::Sub(squaredDistance(splat, dx, dy), least));
            Floats height = hn::Mul(hn::Sub(z, all(splat.mean.z)), all(splat.normal.z));
            height = hn::MulAdd(dx, all(splat.normal.x), hn::MulAdd(dy, all(splat.normal.y), height));
            weights = hn::Add(weights, weight);
            weighted = hn::MulAdd(weight, height, weighted);
        }
        hn::StoreU(hn::Div(weighted, weights), kFloats, signedDistance + i);
        constexpr hn::Rebind<std::uint8_t, FloatTag> kBytes;
        const Floats margin = hn::Max(hn::Sub(all(kNoSupport), hn::Sqrt(least)), all(0));
        const auto level = hn::ConvertTo(kInts, hn::Mul(margin, all(255 / (kNoSupport - kFullSupport))));
        hn::StoreU(hn::DemoteTo(kBytes, level), kBytes, support + i);
    }
}

void classifyAllKernel(std::span<const float> distances, float epsD, Prediction* predictions) {
    constexpr hn::Rebind<std::int8_t, FloatTag> kBytes;
    const auto code = [](Prediction prediction)
                          HWY_ATTR { return hn::Set(kInts, static_cast<std::int32_t>(prediction)); };
    std::size_t i = 0;
    for (; i + hn::Lanes(kFloats) <= distances.size(); i += hn::Lanes(kFloats)) {
        const Floats h = load(&distances[i]);
        auto codes = hn::IfThenElseZero(hn::RebindMask(kInts, hn::IsNaN(h)), code(Prediction::None));
        codes = hn::IfThenElse(hn::RebindMask(kInts, hn::Gt(h, all(epsD))), code(Prediction::Positive), codes);
        codes = hn::IfThenElse(hn::RebindMask(kInts, hn::Lt(h, all(-epsD))), code(Prediction::Negative), codes);
        hn::StoreU(hn::DemoteTo(kBytes, codes), kBytes, reinterpret_cast<std::int8_t*>(predictions + i));
    }
    for (; i < distances.size(); ++i) {
        predictions[i] = classify(distances[i], epsD);
    }
}

} // namespace
} // namespace logos::segment::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace logos::segment {

HWY_EXPORT(findCellsKernel);
HWY_EXPORT(clampCoordinatesKernel);
HWY_EXPORT(momentsInBoxKernel);
HWY_EXPORT(momentsNearPlaneKernel);
HWY_EXPORT(findLowLayerKernel);
HWY_EXPORT(reweighSlopesKernel);
HWY_EXPORT(addScoresKernel);
HWY_EXPORT(keepSplatsNearKernel);
HWY_EXPORT(blendSplatsKernel);
HWY_EXPORT(classifyAllKernel);

void findCells(std::span<const Vec3f> points, float cellSize, CellKey* keys) {
    HWY_DYNAMIC_DISPATCH(findCellsKernel)(points, cellSize, keys);
}

void clampCoordinates(std::span<float> coordinates) {
    HWY_DYNAMIC_DISPATCH(clampCoordinatesKernel)(coordinates);
}

Moments momentsInBox(PointSpan points, Vec2f from, Vec2f to) {
    Moments moments;
    HWY_DYNAMIC_DISPATCH(momentsInBoxKernel)(points, from, to, moments);
    return moments;
}

Moments momentsNearPlane(PointSpan points, const Plane& plane, float band) {
    Moments moments;
    HWY_DYNAMIC_DISPATCH(momentsNearPlaneKernel)(points, plane, band, moments);
    return moments;
}

std::size_t findLowLayer(PointSpan points, float depth) {
    return HWY_DYNAMIC_DISPATCH(findLowLayerKernel)(points, depth);
}

void reweighSlopes(SlopeBatch& batch, float unit, float tolerance) {
    HWY_DYNAMIC_DISPATCH(reweighSlopesKernel)(batch, unit, tolerance);
}

void addScores(const Forest& forest, std::span<const float* const> columns, std::span<float> scores) {
    HWY_DYNAMIC_DISPATCH(addScoresKernel)(forest, columns, scores);
}

SplatColumns keepSplatsNear(const SplatColumns& candidates, Vec2f middle, float radius) {
    SplatColumns near(candidates.size());
    HWY_DYNAMIC_DISPATCH(keepSplatsNearKernel)(candidates, middle, radius, near);
    return near;
}

void blendSplats(PointSpan points, std::span<const Splat> splats, float* signedDistance, std::uint8_t* support) {
    HWY_DYNAMIC_DISPATCH(blendSplatsKernel)(points, splats, signedDistance, support);
}

void classifyAll(std::span<const float> distances, float epsD, Prediction* predictions) {
    HWY_DYNAMIC_DISPATCH(classifyAllKernel)(distances, epsD, predictions);
}

} // namespace logos::segment
#endif
