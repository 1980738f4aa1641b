#include "core/drive/range_image.h"

#include <algorithm>
#include <array>

namespace logos::drive {
namespace {

constexpr int kPixelsPerQuarter = 160; ///< Of a turn.
constexpr int kRangeColumns = 4 * kPixelsPerQuarter;
constexpr int kRangeLines = 2 * kPixelsPerQuarter + 1;
constexpr int kWidestBeamGap = 8; ///< Lines; about 3°.
constexpr std::uint16_t kNoEcho = 0xFFFF;
constexpr float kFarthestEcho = 600;

/// Ratios stand in for the angles: they keep their order, and cost far less.
std::size_t pixelOf(Vec3f ray) {
    constexpr float kTiny = 1e-6F;
    const float side = ray.y / (std::abs(ray.x) + std::abs(ray.y) + kTiny);
    const float around = ray.x >= 0 ? 1 + side : 3 - side;
    const float up = 1 + ray.z / (std::abs(ray.z) + length(ray.xy()) + kTiny);
    return static_cast<int>(up * kPixelsPerQuarter) * kRangeColumns +
           std::min(static_cast<int>(around * kPixelsPerQuarter), kRangeColumns - 1);
}

/// For each pixel, the range of the next echo in its column, coming from line `first`.
std::vector<std::uint16_t> nextEchoes(const std::vector<std::uint16_t>& ranges, int first, int step) {
    std::vector<std::uint16_t> next(ranges.size());
    std::array<std::uint16_t, kRangeColumns> last{};
    std::array<std::uint16_t, kRangeColumns> gaps{};
    std::array<std::uint16_t, kRangeColumns> own{};
    last.fill(kNoEcho);
    for (std::ptrdiff_t line = first; line >= 0 && line < kRangeLines; line += step) {
        std::ranges::copy(last, next.begin() + line * kRangeColumns);
        std::copy_n(ranges.begin() + line * kRangeColumns, kRangeColumns, own.begin());
        for (int column = 0; column < kRangeColumns; ++column) {
            gaps[column] = own[column] == kNoEcho ? static_cast<std::uint16_t>(gaps[column] + 1) : 0;
            const std::uint16_t kept = gaps[column] < kWidestBeamGap ? last[column] : kNoEcho;
            last[column] = own[column] == kNoEcho ? kept : own[column];
        }
    }
    return next;
}

} // namespace

RangeImage::RangeImage(std::span<const Vec3f> points, Vec3f eye)
    : m_eye(eye), m_ranges(std::size_t{kRangeColumns} * kRangeLines, kNoEcho) {
    for (const Vec3f point : points) {
        if (const float range = length(point - eye); range < kFarthestEcho) {
            const std::size_t pixel = pixelOf(point - eye);
            const std::size_t column = pixel % kRangeColumns;
            for (const std::size_t beside : {column + kRangeColumns - 1, column, column + 1}) {
                std::uint16_t& nearest = m_ranges[pixel - column + beside % kRangeColumns];
                nearest = std::min(nearest, static_cast<std::uint16_t>(100 * range));
            }
        }
    }
    const std::vector<std::uint16_t> below = nextEchoes(m_ranges, 0, 1);
    const std::vector<std::uint16_t> above = nextEchoes(m_ranges, kRangeLines - 1, -1);
    for (std::size_t pixel = 0; pixel < m_ranges.size(); ++pixel) {
        const bool isEnclosed = below[pixel] != kNoEcho && above[pixel] != kNoEcho;
        m_ranges[pixel] = isEnclosed ? std::min({m_ranges[pixel], below[pixel], above[pixel]}) : kNoEcho;
    }
}

Occupancy RangeImage::at(Vec3f place) const {
    const float range = length(place - m_eye);
    const std::uint16_t echo = range < kFarthestEcho ? m_ranges[pixelOf(place - m_eye)] : kNoEcho;
    const float beyond = 0.01F * static_cast<float>(echo) - range;
    const float margin = 0.25F + 0.01F * range;
    if (echo == kNoEcho || beyond < -2 * margin) {
        return Occupancy::Unknown;
    }
    return beyond > margin ? Occupancy::Empty : Occupancy::Filled;
}

} // namespace logos::drive
