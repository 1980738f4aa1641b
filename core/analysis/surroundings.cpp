#include "core/analysis/surroundings.h"

#include <algorithm>
#include <numbers>

namespace logos::analysis {
namespace {

// From the edge of a footprint, in link distances.
constexpr float kRingStart = 0.5F; ///< Leaves out the foot of the thing itself.
constexpr float kRingEnd = 2.4F;
constexpr float kRoadReach = 4; ///< For the road on every side, which takes in the next scan line.

constexpr float kMirrorBlur = 0.2F;  ///< In link distances.
constexpr float kNoiseFloor = 0.04F; ///< In ε_d. Keeps a perfect road from making any other look rough.

NeighbourGrid gaussiansFromAbove(const segment::Segmentation& result, float cellSize) {
    std::vector<Vec3f> places(result.gaussians.size());
    std::ranges::transform(result.gaussians, places.begin(), [](const segment::Gaussian& gaussian) {
        return Vec3f{gaussian.mean.x, gaussian.mean.y, 0};
    });
    return {places, cellSize};
}

/// Over evenly spaced rows, so that the work does not grow with the square of their number.
template <typename Measure>
float meanOverSome(std::span<const Row> rows, const Measure& measure) {
    constexpr std::size_t kSamples = 16;
    float sum = 0, count = 0;
    for (std::size_t i = 0; i < rows.size(); i += rows.size() / kSamples + 1) {
        sum += measure(rows[i]);
        count += 1;
    }
    return sum / count;
}

float gapToNearest(const Cloud& cloud, std::span<const Row> rows, Row row) {
    float nearest = std::numeric_limits<float>::max();
    for (const Row other : rows) {
        nearest = other == row ? nearest : std::min(nearest, length(cloud.points[other] - cloud.points[row]));
    }
    return nearest;
}

float meanSupport(const segment::Segmentation& result, std::span<const Row> rows) {
    float sum = 0;
    for (const Row row : rows) {
        sum += static_cast<float>(result.support[row]) / 255;
    }
    return sum / static_cast<float>(rows.size());
}

struct Edge {
    float standoff = 0;
    float backing = 0;
};

/// Of the lines that have all the offsets behind them, the one farthest from the origin. Its distance is negative if
/// they surround the origin.
Edge edgeBehind(std::span<const Vec2f> offsets, float reach) {
    constexpr int kBearings = 72;
    constexpr std::size_t kMostOffsets = 400;
    const std::size_t stride = offsets.size() / kMostOffsets + 1;
    Edge edge{-reach, 0};
    for (int bearing = 0; bearing < kBearings; ++bearing) {
        const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(bearing) / kBearings;
        const Vec2f back{std::cos(angle), std::sin(angle)};
        float nearest = reach, left = 0, right = 0;
        for (std::size_t i = 0; i < offsets.size() && nearest > edge.standoff; i += stride) {
            const float along = dot(offsets[i], {-back.y, back.x});
            nearest = std::min(nearest, dot(offsets[i], back));
            left = std::max(left, along);
            right = std::max(right, -along);
        }
        edge = nearest > edge.standoff ? Edge{nearest, std::min(left, right)} : edge;
    }
    return edge;
}

} // namespace

NeighbourGrid groundFromAbove(const Cloud& cloud, const segment::Segmentation& result, segment::Preset preset,
                              float cellSize) {
    Buffer<Vec3f> places(cloud.points.size());
    Buffer<Row> rows;
    for (Row row = 0; row < places.size(); ++row) {
        if (std::abs(result.distance[row]) < headroomOver(preset)) {
            places[row] = {cloud.points[row].x, cloud.points[row].y, 0};
            rows.push_back(row);
        }
    }
    return {places, rows, cellSize};
}

float widestGap(std::span<const Vec2f> offsets) {
    constexpr std::size_t kSectors = 36;
    std::array<bool, kSectors> seen{};
    for (const Vec2f offset : offsets) {
        const float turns = 1 + std::atan2(offset.y, offset.x) / (2 * std::numbers::pi_v<float>);
        seen[static_cast<std::size_t>(turns * kSectors) % kSectors] = true;
    }
    std::size_t widest = 0;
    for (std::size_t sector = 0, gap = 0; sector < 2 * kSectors; ++sector) {
        gap = seen[sector % kSectors] ? 0 : gap + 1;
        widest = std::max(widest, gap);
    }
    return static_cast<float>(std::min(widest, kSectors)) / kSectors;
}

Surroundings::Surroundings(const Cloud& cloud, const segment::Segmentation& result,
                           const segment::Parameters& parameters)
    : m_cloud(cloud), m_result(result), m_epsD(static_cast<float>(parameters.epsD)),
      m_link(linkDistance(parameters.preset)), m_highest(highestObstacle(parameters.preset)),
      m_ground(groundFromAbove(cloud, result, parameters.preset, kRoadReach * m_link)),
      m_gaussians(gaussiansFromAbove(result, 2 * kRoadReach * m_link)), m_usual(usualTexture()) {}

Surroundings::Texture Surroundings::textureOf(std::span<const Row> road) const {
    double squares = 0, differences = 0, pairs = 0, intensity = 0;
    for (const Row row : road) {
        squares += m_result.distance[row] * m_result.distance[row];
        intensity += m_cloud.intensity.empty() ? 0 : m_cloud.intensity[row];
        // The next row is mostly the next point of the scan line, or else of the column.
        if (row + 1 < m_cloud.points.size() && isRoad(row + 1)) {
            differences += std::abs(m_result.distance[row + 1] - m_result.distance[row]);
            ++pairs;
        }
    }
    const double count = std::max(1.0, static_cast<double>(road.size()));
    return {static_cast<float>(std::sqrt(squares / count)) / m_epsD + kNoiseFloor,
            static_cast<float>(differences / std::max(1.0, pairs)) / m_epsD + kNoiseFloor / 2,
            static_cast<float>(intensity / count)};
}

/// The medians over short stretches of rows, which a verge that was taken for road does not sway.
Surroundings::Texture Surroundings::usualTexture() const {
    constexpr std::size_t kStretch = 32;
    std::vector<Texture> textures;
    std::vector<Row> stretch;
    for (Row row = 0; row < m_cloud.points.size(); ++row) {
        if (isRoad(row) && m_result.support[row] == 255) {
            stretch.push_back(row);
        }
        if (stretch.size() == kStretch) {
            textures.push_back(textureOf(stretch));
            stretch.clear();
        }
    }
    if (textures.empty()) {
        return textureOf(stretch);
    }
    const auto median = [&](float Texture::* member) {
        const auto middle = textures.begin() + std::ssize(textures) / 2;
        std::ranges::nth_element(textures, middle, {}, member);
        return (*middle).*member;
    };
    return {median(&Texture::spread), median(&Texture::grain), median(&Texture::intensity)};
}

float Surroundings::roadChanceAt(Vec2f place) const {
    std::vector<Row> near;
    m_gaussians.within({place.x, place.y, 0}, 2 * kRoadReach * m_link, near);
    float weights = 0, sum = 0;
    for (const Row index : near) {
        const segment::Gaussian& gaussian = m_result.gaussians[index];
        const float chance = gaussian.judgement.roadChance;
        const bool isJudged = !std::isnan(chance) && gaussian.verdict != segment::Verdict::HintedRoad;
        const Vec2f offset = (gaussian.mean.xy() - place) * (1 / gaussian.window);
        const float weight = 1 / std::pow(0.25F + dot(offset, offset), 2.0F);
        if (isJudged || isKept(gaussian.verdict)) {
            weights += weight;
            sum += weight * (isJudged ? chance : 1);
        }
    }
    // A method with no Gaussians has no doubts.
    return m_result.gaussians.empty() ? 1 : sum / std::max(weights, 1e-6F);
}

std::vector<Row> Surroundings::rowsAround(const Footprint& footprint) const {
    const Vec3f centre = m_cloud.toLocal(footprint.centre);
    std::vector<Row> around;
    m_ground.within({centre.x, centre.y, 0}, static_cast<float>(footprint.length / 2) + kRoadReach * m_link, around);
    return around;
}

void Surroundings::measureBody(std::span<const Row> rows, const Footprint& footprint, float sign,
                               std::span<const Row> around, ObstacleCues& cues) const {
    const auto heightOf = [&](Row row) { return sign * m_result.distance[row] / m_epsD; };
    const auto count = static_cast<float>(rows.size());
    const auto [base, peak] = std::ranges::minmax(rows, {}, heightOf);
    using enum segment::ObstacleCue;
    cues[IsStone] = sign > 0 ? 1 : 0;
    cues[Points] = count;
    cues[Peak] = heightOf(peak);
    cues[Base] = heightOf(base);
    cues[Length] = static_cast<float>(footprint.length) / m_link;
    cues[Width] = static_cast<float>(footprint.width) / m_link;
    for (const Row row : rows) {
        cues[MeanHeight] += heightOf(row) / count;
    }
    const Vec2f centre = m_cloud.toLocal(footprint.centre).xy();
    const auto radius = static_cast<float>(footprint.length / 2);
    float low = 0;
    std::vector<Vec2f> opposite, others;
    cues[Clearance] = kRoadReach;
    for (const Row row : around) {
        const float away = length(m_cloud.points[row].xy() - centre);
        if (heightOf(row) > 1 && away < cues[Clearance] * m_link && !std::ranges::binary_search(rows, row)) {
            cues[Clearance] = away / m_link;
        }
        if (away > radius + kRingStart * m_link && heightOf(row) > 1 && heightOf(row) * m_epsD < m_highest) {
            others.push_back((m_cloud.points[row].xy() - centre) * (1 / m_link));
        }
        if (away <= radius + kRingStart * m_link) {
            low += away <= radius && isRoad(row) ? 1.0F : 0.0F;
            if (heightOf(row) < -1) {
                opposite.push_back(m_cloud.points[row].xy());
            }
            cues[Overhead] += heightOf(row) > cues[Peak] ? 1 / count : 0;
        }
    }
    const Edge edge = edgeBehind(others, kRoadReach);
    cues[Standoff] = edge.standoff;
    cues[Backing] = edge.backing;
    cues[Fill] = count / (count + low);
    cues[Scatter] = meanOverSome(rows, [&](Row row) { return gapToNearest(m_cloud, rows, row) / m_link; });
    // Only a pothole can be the mirror image.
    cues[Mirrored] = sign > 0 ? 0 : meanOverSome(rows, [&](Row row) {
        const auto isOver = [&](Vec2f place) {
            return length(place - m_cloud.points[row].xy()) < kMirrorBlur * m_link;
        };
        return std::ranges::any_of(opposite, isOver) ? 1.0F : 0.0F;
    });
}

void Surroundings::measureRing(std::span<const Row> rows, const Footprint& footprint, float sign,
                               std::span<const Row> around, ObstacleCues& cues) const {
    const Vec2f centre = m_cloud.toLocal(footprint.centre).xy();
    const auto radius = static_cast<float>(footprint.length / 2);
    std::vector<Vec2f> roadOffsets;
    std::vector<Row> road;
    float count = 0, uneven = 0, tall = 0, level = 0;
    for (const Row row : around) {
        const Vec2f offset = m_cloud.points[row].xy() - centre;
        const float links = (length(offset) - radius) / m_link;
        if (links > 0 && isRoad(row)) {
            roadOffsets.push_back(offset);
        }
        if (links > kRingStart && links < kRingEnd) {
            const float height = m_result.distance[row];
            count += 1;
            uneven += std::abs(height) > m_epsD / 2 ? 1.0F : 0.0F;
            tall += std::abs(height) > m_highest ? 1.0F : 0.0F;
            if (isRoad(row)) {
                road.push_back(row);
                level += sign * height / m_epsD;
            }
        }
    }
    const Texture texture = textureOf(road);
    const auto roadCount = static_cast<float>(road.size());
    using enum segment::ObstacleCue;
    cues[Support] = meanSupport(m_result, rows);
    cues[RoadChance] = roadChanceAt(centre);
    cues[RingPoints] = count;
    cues[RingGap] = widestGap(roadOffsets);
    cues[RingLevel] = level / std::max(roadCount, 1.0F);
    cues[RingSpread] = road.empty() ? 1 : texture.spread;
    cues[RingRoughness] = segment::contrastOf(cues[RingSpread], m_usual.spread);
    cues[RingGrain] = road.empty() ? 1 : segment::contrastOf(texture.grain, m_usual.grain);
    cues[RingUneven] = (uneven + 1) / (count + 1);
    cues[RingBlocked] = 1 - roadCount / std::max(count, 1.0F);
    cues[RingTall] = tall / std::max(count, 1.0F);
    cues[RingBrightness] = road.empty() ? 0 : segment::contrastOf(texture.intensity, m_usual.intensity);
    cues[Contrast] = (cues[Peak] - cues[RingLevel]) / cues[RingSpread];
}

ObstacleCues Surroundings::measure(std::span<const Row> rows, const Footprint& footprint, float sign) const {
    const std::vector<Row> around = rowsAround(footprint);
    ObstacleCues cues;
    measureBody(rows, footprint, sign, around, cues);
    measureRing(rows, footprint, sign, around, cues);
    return cues;
}

ObstacleCues Surroundings::supposeStone(std::span<const Row> rows, const Footprint& footprint) const {
    using enum segment::ObstacleCue;
    ObstacleCues cues;
    cues[IsStone] = cues[Length] = cues[Base] = 1;
    cues[Width] = cues[Fill] = 0.5F;
    cues[MeanHeight] = 2;
    cues[Peak] = 3;
    cues[Clearance] = cues[Standoff] = kRoadReach;
    cues[Points] = static_cast<float>(rows.size());
    measureRing(rows, footprint, 1, rowsAround(footprint), cues);
    return cues;
}

} // namespace logos::analysis
