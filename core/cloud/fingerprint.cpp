#include "core/cloud/fingerprint.h"

#include "core/cloud/frame.h"

#include <algorithm>
#include <limits>

namespace logos {
namespace {

constexpr std::size_t kPointsInMean = 256;
constexpr double kTwoDecimals = 0.0052; // The coarsest rounding that still counts as the same point, and our own.
constexpr double kFarthestMark = 1e12;

bool isRoundingOf(double a, double b) {
    return std::abs(a - b) <= kTwoDecimals + std::numeric_limits<float>::epsilon() * std::abs(a);
}

template <typename Change>
Vec3d eachOf(Vec3d point, const Change& change) {
    return {change(point.x), change(point.y), change(point.z)};
}

} // namespace

bool Fingerprint::matches(const Fingerprint& other) const {
    return marks.empty() || other.marks.empty() || std::ranges::equal(marks, other.marks, [](Vec3d a, Vec3d b) {
               return isRoundingOf(a.x, b.x) && isRoundingOf(a.y, b.y) && isRoundingOf(a.z, b.z);
           });
}

Fingerprint fingerprintOf(const Table& table) {
    const Positions positions(table);
    // Some formats write a missing return as NaN, and others as zeros.
    const auto at = [&](std::size_t row) {
        const Vec3d point = positions[row];
        return isValidInFile(point)
                   ? eachOf(point, [](double value) { return std::clamp(value, -kFarthestMark, kFarthestMark); })
                   : Vec3d{};
    };
    Fingerprint fingerprint;
    const std::size_t stretches = std::min(Fingerprint::kStretches, table.rows);
    for (std::size_t stretch = 0; stretch < stretches; ++stretch) {
        const std::size_t first = stretch * table.rows / stretches;
        const std::size_t end = (stretch + 1) * table.rows / stretches;
        Vec3d sum;
        double count = 0;
        // An odd step does not stay on one beam of an organised scan.
        for (std::size_t row = first; row < end; row += (end - first) / kPointsInMean | 1U, ++count) {
            sum = sum + at(row);
        }
        for (const Vec3d mark : {at(first), sum * (1 / count)}) {
            fingerprint.marks.push_back(eachOf(mark, [](double value) { return std::round(value * 1e4) / 1e4; }));
        }
    }
    return fingerprint;
}

} // namespace logos
