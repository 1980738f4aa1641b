#include "core/cloud/frame.h"

#include "core/base/buffer.h"
#include "core/cloud/local.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

namespace logos {
namespace {

constexpr std::size_t kOriginSamples = 4096;
constexpr double kSmallOrigin = 256; // Floats resolve 0.03 mm here, so such a cloud keeps its own numbers.

double medianAlong(Buffer<Vec3d>& samples, double Vec3d::* axis) {
    const auto middle = samples.begin() + static_cast<std::ptrdiff_t>(samples.size() / 2);
    std::ranges::nth_element(samples, middle, {}, axis);
    return std::round((*middle).*axis);
}

/// Whether most samples lie in a cube that fits within `kSmallOrigin`. The median then does too, with no sorting.
bool areMostlyNear(const Buffer<Vec3d>& samples) {
    const auto isNear = [](Vec3d p) {
        return std::max({std::abs(p.x), std::abs(p.y), std::abs(p.z)}) <= kSmallOrigin / 2;
    };
    return 2 * std::ranges::count_if(samples, isNear) > std::ssize(samples);
}

std::vector<float> intensityOf(const Table& table) {
    std::vector<float> values;
    if (const Column* column = findIntensity(table)) {
        values.resize(table.rows);
        for (std::size_t row = 0; row < table.rows; ++row) {
            values[row] = toBoundedFloat(column->value(row));
        }
    }
    return values;
}

} // namespace

float toBoundedFloat(double value) {
    return std::isnan(value) ? 0 : static_cast<float>(std::clamp(value, -kLargestValue, kLargestValue));
}

Vec3d chooseOrigin(std::size_t rows, const std::function<Vec3d(std::size_t)>& pointAt, const Pose& toVehicle) {
    Buffer<Vec3d> samples;
    samples.reserve(std::min(rows, kOriginSamples));
    const std::size_t step = rows / kOriginSamples + 1;
    for (std::size_t row = 0; row < rows; ++row) {
        if (const Vec3d point = pointAt(row); isValidInFile(point)) {
            samples.push_back(toVehicle.apply(point));
            row += step - 1;
        }
    }
    if (samples.empty() || areMostlyNear(samples)) {
        return {};
    }
    const Vec3d median{medianAlong(samples, &Vec3d::x), medianAlong(samples, &Vec3d::y),
                       medianAlong(samples, &Vec3d::z)};
    return length(median) <= kSmallOrigin ? Vec3d{} : median;
}

Vec3f toLocalPoint(Vec3d inFile, const Pose& toVehicle, Vec3d origin) {
    if (!isValidInFile(inFile)) {
        constexpr float nan = std::numeric_limits<float>::quiet_NaN();
        return {nan, nan, nan};
    }
    const Vec3d local = toVehicle.apply(inFile) - origin;
    return {toBoundedFloat(local.x), toBoundedFloat(local.y), toBoundedFloat(local.z)};
}

const Column* findIntensity(const Table& table) {
    for (const char* name :
         {"intensity", "intensities", "scalar_intensity", "reflectivity", "reflectance", "remission", "i"}) {
        if (const Column* column = table.find(name)) {
            return column;
        }
    }
    return nullptr;
}

bool isValidInFile(Vec3d point) {
    return std::isfinite(point.x) && std::isfinite(point.y) && std::isfinite(point.z) && point != Vec3d{};
}

Positions::Positions(const Table& table) : m_x(table.find("x")), m_y(table.find("y")), m_z(table.find("z")) {
    if (m_x == nullptr || m_y == nullptr || m_z == nullptr) {
        throw std::invalid_argument("the table has no x, y and z");
    }
}

Frame makeFrame(Table table, const Pose& toVehicle) {
    Frame frame{std::move(table), toVehicle, {}, 0};
    const Positions positions(frame.table);
    frame.cloud.origin = chooseOrigin(frame.table.rows, [&](std::size_t row) { return positions[row]; }, toVehicle);
    frame.cloud.points.resize(frame.table.rows);
    for (std::size_t row = 0; row < frame.table.rows; ++row) {
        frame.cloud.points[row] = toLocalPoint(positions[row], toVehicle, frame.cloud.origin);
        frame.validCount += isValid(frame.cloud.points[row]) ? 1 : 0;
    }
    frame.cloud.intensity = intensityOf(frame.table);
    return frame;
}

std::vector<Row> invalidRowsOf(const Cloud& cloud) {
    std::vector<Row> rows;
    for (Row row = 0; row < cloud.points.size(); ++row) {
        if (!isValid(cloud.points[row])) {
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace logos
