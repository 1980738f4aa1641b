#include "core/cloud/frame.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

namespace logos {
namespace {

constexpr std::size_t kOriginSamples = 4096;
constexpr double kSmallOrigin = 256; // Floats resolve 0.03 mm here, so such a cloud keeps its own numbers.

double medianAlong(std::vector<Vec3d>& samples, double Vec3d::* axis) {
    const auto middle = samples.begin() + static_cast<std::ptrdiff_t>(samples.size() / 2);
    std::ranges::nth_element(samples, middle, {}, axis);
    return std::round((*middle).*axis);
}

Vec3d chooseOrigin(const Positions& positions, std::size_t rows, const Pose& toVehicle) {
    std::vector<Vec3d> samples;
    const std::size_t step = rows / kOriginSamples + 1;
    for (std::size_t row = 0; row < rows; ++row) {
        if (const Vec3d point = positions[row]; isValidInFile(point)) {
            samples.push_back(toVehicle.apply(point));
            row += step - 1;
        }
    }
    if (samples.empty()) {
        return {};
    }
    const Vec3d median{medianAlong(samples, &Vec3d::x), medianAlong(samples, &Vec3d::y),
                       medianAlong(samples, &Vec3d::z)};
    return length(median) <= kSmallOrigin ? Vec3d{} : median;
}

// A finite double may lie beyond what a float holds, or beyond what can be squared in one.
Vec3f toBoundedFloat(Vec3d point) {
    const auto bounded = [](double value) { return std::isnan(value) ? 0.0 : std::clamp(value, -1e12, 1e12); };
    return toFloat({bounded(point.x), bounded(point.y), bounded(point.z)});
}

std::vector<float> intensityOf(const Table& table) {
    std::vector<float> values;
    if (const Column* column = findIntensity(table)) {
        values.resize(table.rows);
        for (std::size_t row = 0; row < table.rows; ++row) {
            values[row] = toBoundedFloat({column->value(row), 0, 0}).x;
        }
    }
    return values;
}

} // namespace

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
    constexpr float nan = std::numeric_limits<float>::quiet_NaN();
    frame.cloud.origin = chooseOrigin(positions, frame.table.rows, toVehicle);
    frame.cloud.points.assign(frame.table.rows, {nan, nan, nan});
    for (std::size_t row = 0; row < frame.table.rows; ++row) {
        if (const Vec3d point = positions[row]; isValidInFile(point)) {
            frame.cloud.points[row] = toBoundedFloat(toVehicle.apply(point) - frame.cloud.origin);
            ++frame.validCount;
        }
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
