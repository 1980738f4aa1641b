#include "core/api/intake.h"

#include "core/cloud/local.h"

#include <algorithm>
#include <cstring>
#include <limits>
#include <stdexcept>

#ifdef __x86_64__
#define LOGOS_VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define LOGOS_VECTORISED
#endif

namespace logos::api {
namespace {

template <typename T>
T valueAt(const T* first, std::ptrdiff_t stride, std::size_t row) {
    T value{};
    std::memcpy(&value, reinterpret_cast<const std::byte*>(first) + stride * static_cast<std::ptrdiff_t>(row),
                sizeof value);
    return value;
}

/// Fills the cloud as if its origin were zero and no value needed bounding. Returns false if one does.
/// The loop has no branches, so that it is vectorised wherever the layout is a constant.
template <bool HasIntensity, typename T>
[[gnu::always_inline]] inline bool copyPlainly(const ScanView<T> scan, Vec3f* __restrict points,
                                               float* __restrict intensity) {
    constexpr T large = static_cast<T>(kLargestValue / 2);
    constexpr T nan = std::numeric_limits<T>::quiet_NaN();
    int isAnyLarge = 0;
    for (std::size_t row = 0; row < scan.count; ++row) {
        const T x = valueAt(scan.x, scan.stride, row);
        const T y = valueAt(scan.y, scan.stride, row);
        const T z = valueAt(scan.z, scan.stride, row);
        const T reach = std::abs(x) + std::abs(y) + std::abs(z);
        isAnyLarge |= reach >= large ? 1 : 0;
        const T added = reach > 0 ? 0 : nan; // Adding zero turns -0 into 0, as a pose does.
        points[row].x = static_cast<float>(x + added);
        points[row].y = static_cast<float>(y + added);
        points[row].z = static_cast<float>(z + added);
        if constexpr (HasIntensity) {
            const T value = valueAt(scan.intensity, scan.stride, row);
            isAnyLarge |= std::abs(value) >= large ? 1 : 0;
            intensity[row] = std::isnan(value) ? 0 : static_cast<float>(value);
        }
    }
    return isAnyLarge == 0;
}

template <typename T>
bool copyAnyLayout(const ScanView<T>& scan, Cloud& cloud) {
    return scan.intensity == nullptr ? copyPlainly<false>(scan, cloud.points.data(), nullptr)
                                     : copyPlainly<true>(scan, cloud.points.data(), cloud.intensity.data());
}

bool copyPoints(const ScanView<double>& scan, Cloud& cloud) {
    return copyAnyLayout(scan, cloud);
}

/// Spells out the usual layouts: rows of three or four floats.
LOGOS_VECTORISED bool copyPoints(const ScanView<float>& scan, Cloud& cloud) {
    constexpr std::ptrdiff_t three = 3 * sizeof(float);
    constexpr std::ptrdiff_t four = 4 * sizeof(float);
    const float* x = scan.x;
    Vec3f* points = cloud.points.data();
    if (scan.y == x + 1 && scan.z == x + 2) {
        if (scan.stride == four && scan.intensity == x + 3) {
            return copyPlainly<true, float>({scan.count, four, x, x + 1, x + 2, x + 3}, points, cloud.intensity.data());
        }
        if (scan.stride == four && scan.intensity == nullptr) {
            return copyPlainly<false, float>({scan.count, four, x, x + 1, x + 2}, points, nullptr);
        }
        if (scan.stride == three && scan.intensity == nullptr) {
            return copyPlainly<false, float>({scan.count, three, x, x + 1, x + 2}, points, nullptr);
        }
    }
    return copyAnyLayout(scan, cloud);
}

} // namespace

template <typename T>
void takeIn(const ScanView<T>& scan, Cloud& cloud) {
    if (scan.count == 0) {
        cloud = {};
        return;
    }
    if (scan.count >= std::numeric_limits<Row>::max()) {
        throw std::invalid_argument("A scan must have fewer than 2^32 points.");
    }
    if (scan.x == nullptr || scan.y == nullptr || scan.z == nullptr) {
        throw std::invalid_argument("The scan has points, but its x, y or z is null.");
    }
    const auto pointAt = [&](std::size_t row) {
        return Vec3d{valueAt(scan.x, scan.stride, row), valueAt(scan.y, scan.stride, row),
                     valueAt(scan.z, scan.stride, row)};
    };
    cloud.points.reserve(scan.count); // Or growing would double it.
    cloud.points.resize(scan.count);
    cloud.intensity.resize(scan.intensity == nullptr ? 0 : scan.count);
    // The plain copy nearly always holds. It comes first, so that the origin's samples are then in the cache.
    const bool isPlain = copyPoints(scan, cloud);
    cloud.origin = chooseOrigin(scan.count, pointAt, {});
    if (!isPlain || cloud.origin != Vec3d{}) {
        for (std::size_t row = 0; row < scan.count; ++row) {
            cloud.points[row] = toLocalPoint(pointAt(row), {}, cloud.origin);
        }
        for (std::size_t row = 0; row < cloud.intensity.size(); ++row) {
            cloud.intensity[row] = toBoundedFloat(valueAt(scan.intensity, scan.stride, row));
        }
    }
}

template void takeIn(const ScanView<float>&, Cloud&);
template void takeIn(const ScanView<double>&, Cloud&);

} // namespace logos::api
