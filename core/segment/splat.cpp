#include "core/segment/splat.h"

#include <algorithm>
#include <array>

namespace logos {
namespace {

/// Times W², added to the horizontal covariance: the points of one scan line give a singular one.
constexpr float kCovarianceFloor = 0.02F;
/// A Gaussian whose d² exceeds the nearest one's by this much weighs under a thousandth of it, and is left out.
constexpr float kCutoff = 7;
/// Support is full up to the first Mahalanobis distance and gone at the second.
constexpr float kFullSupport = 1.5F;
constexpr float kNoSupport = 6;

std::uint8_t supportAt(float nearest) {
    const float share = (kNoSupport - nearest) * (255 / (kNoSupport - kFullSupport));
    return static_cast<std::uint8_t>(std::clamp(share, 0.0F, 255.0F));
}

/// Splats a run of cells, halving it again and again and dropping the Gaussians that cannot matter to each half.
class Splatter {
public:
    Splatter(const Bins& bins, const Run& run, Segmentation& result) : m_bins(bins), m_run(run), m_result(result) {}

    void splat(Index first, Index end, std::span<const Splat> candidates, std::size_t depth = 0) {
        std::vector<Splat>& near = m_levels.at(depth);
        keepNear(first, end, candidates, near);
        if (end - first == 1) {
            splatCell(first, near);
            return;
        }
        const Index step = (end - first + 3) / 4;
        for (Index start = first; start < end; start += step) {
            splat(start, std::min(end, start + step), near, depth + 1);
        }
    }

private:
    void keepNear(Index first, Index end, std::span<const Splat> candidates, std::vector<Splat>& near) {
        Vec2f low = m_bins.centre(first);
        Vec2f high = low;
        for (Index cell = first + 1; cell < end; ++cell) {
            const Vec2f centre = m_bins.centre(cell);
            low = {std::min(low.x, centre.x), std::min(low.y, centre.y)};
            high = {std::max(high.x, centre.x), std::max(high.y, centre.y)};
        }
        const Vec2f middle = (low + high) * 0.5F;
        const float radius = length(high - low + Vec2f{m_bins.cellSize(), m_bins.cellSize()}) / 2;
        m_closest.resize(candidates.size());
        float nearestAtWorst = std::numeric_limits<float>::max();
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            const float distance = std::sqrt(candidates[i].squaredDistance(middle));
            m_closest[i] = distance - radius * candidates[i].steepness;
            nearestAtWorst = std::min(nearestAtWorst, distance + radius * candidates[i].steepness);
        }
        const float limit = std::max(nearestAtWorst, std::sqrt(nearestAtWorst * nearestAtWorst + kCutoff));
        near.clear();
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            if (m_closest[i] <= limit) {
                near.push_back(candidates[i]);
            }
        }
    }

    void splatCell(Index cell, std::span<const Splat> splats) {
        const PointSpan points = m_bins.points(cell);
        for (std::size_t first = 0; first < points.size; first += kBatch) {
            m_run.checkStop();
            const PointSpan batch = points.part(first, std::min(kBatch, points.size - first));
            blendSplats(batch, splats, m_distance.data(), m_nearest.data());
            const Row* rows = m_bins.rows(cell) + first;
            float* distance = m_result.distance.data();
            std::uint8_t* support = m_result.support.data();
            for (std::size_t i = 0; i < batch.size; ++i) {
                distance[rows[i]] = m_distance[i];
                support[rows[i]] = supportAt(m_nearest[i]);
            }
        }
    }

    static constexpr std::size_t kBatch = 512;

    const Bins& m_bins;
    const Run& m_run;
    Segmentation& m_result;
    std::array<std::vector<Splat>, 16> m_levels;
    std::vector<float> m_closest;
    std::array<float, kBatch + kMaxLanes> m_distance{};
    std::array<float, kBatch + kMaxLanes> m_nearest{};
};

class SplatSurface : public Surface {
public:
    SplatSurface(std::vector<Splat> splats, float cellSize) : m_splats(std::move(splats)), m_cellSize(cellSize) {}

    std::vector<SurfaceSample> sample(std::span<const Vec2f> localPlaces) const override {
        // The signed distance is linear in z, so two heights give its zero.
        constexpr float kRise = 16;
        const float base = m_splats.front().mean.z;
        std::vector<Vec3f> probes;
        for (const Vec2f place : localPlaces) {
            probes.insert(probes.end(), {{place.x, place.y, base}, {place.x, place.y, base + kRise}});
        }
        Segmentation probed;
        probed.distance.assign(probes.size(), std::numeric_limits<float>::quiet_NaN());
        probed.support.assign(probes.size(), 0);
        const Run run;
        splatPoints(Bins(probes, m_cellSize, std::nullopt, run), m_splats, run, probed);

        std::vector<SurfaceSample> samples;
        for (std::size_t i = 0; i < probes.size(); i += 2) {
            const float change = probed.distance[i + 1] - probed.distance[i];
            samples.push_back({change == 0 ? base : base - kRise * probed.distance[i] / change,
                               static_cast<float>(probed.support[i])});
        }
        return samples;
    }

private:
    std::vector<Splat> m_splats;
    float m_cellSize;
};

} // namespace

Splat toSplat(const Gaussian& gaussian, bool normals) {
    const Vec2f major = gaussian.majorAxis.xy() * gaussian.majorSigma;
    const Vec2f minor = cross(gaussian.normal, gaussian.majorAxis).xy() * gaussian.minorSigma;
    const float floor = kCovarianceFloor * gaussian.window * gaussian.window;
    const float xx = major.x * major.x + minor.x * minor.x + floor;
    const float xy = major.x * major.y + minor.x * minor.y;
    const float yy = major.y * major.y + minor.y * minor.y + floor;
    const float ux = std::sqrt(yy / (xx * yy - xy * xy));
    const float leastVariance = (xx + yy) / 2 - length(Vec2f{(xx - yy) / 2, xy});
    return {.mean = gaussian.mean,
            .normal = normals ? gaussian.normal : Vec3f{0, 0, 1},
            .ux = ux,
            .uy = -ux * xy / yy,
            .vy = 1 / std::sqrt(yy),
            .steepness = 1 / std::sqrt(leastVariance)};
}

void splatPoints(const Bins& bins, std::span<const Splat> splats, const Run& run, Segmentation& result) {
    constexpr std::size_t kCellsInPiece = 256;
    run.forPieces(bins.cellCount(), kCellsInPiece, [&](std::size_t first, std::size_t end) {
        Splatter(bins, run, result).splat(static_cast<Index>(first), static_cast<Index>(end), splats);
    });
}

std::shared_ptr<const Surface> makeSurface(std::vector<Splat> splats, float cellSize) {
    return std::make_shared<SplatSurface>(std::move(splats), cellSize);
}

} // namespace logos
