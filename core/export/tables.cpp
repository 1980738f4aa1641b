#include "core/export/tables.h"

#include "core/io/parse/numbers.h"
#include "core/io/text/csv.h"

#include <array>

namespace logos::exports {

QByteArray encodeGaussians(std::span<const segment::Gaussian> gaussians, const Cloud& cloud) {
    std::string text = "x,y,z,normal_x,normal_y,normal_z,major_x,major_y,major_z,major_sigma,minor_sigma,thickness,"
                       "offset,window,points,kept,verdict\n";
    for (const segment::Gaussian& g : gaussians) {
        const Vec3d mean = cloud.toVehicle(g.mean);
        for (const double value : {mean.x, mean.y, mean.z}) {
            text += io::formatNumber(std::round(value * 1e6) / 1e6) + ',';
        }
        for (const float value : {g.normal.x, g.normal.y, g.normal.z, g.majorAxis.x, g.majorAxis.y, g.majorAxis.z,
                                  g.majorSigma, g.minorSigma, g.thickness, g.offset, g.window}) {
            text += io::formatNumber(value) + ',';
        }
        text.append(std::to_string(g.pointCount)).append(segment::isKept(g.verdict) ? ",1," : ",0,");
        text.append(keyOf(g.verdict)).push_back('\n');
    }
    return QByteArray::fromStdString(text);
}

QByteArray changesHeader() {
    return "frame,from,to,points\n";
}

QByteArray encodeChanges(const QString& frameName, std::span<const Truth> original, std::span<const Truth> now) {
    constexpr std::array<const char*, kTruthCount> names{"unlabelled",      "road",     "positive",
                                                         "second-positive", "negative", "obstacle"};
    std::array<std::array<std::size_t, kTruthCount>, kTruthCount> moved{};
    for (std::size_t row = 0; row < now.size(); ++row) {
        ++moved.at(static_cast<std::size_t>(original[row])).at(static_cast<std::size_t>(now[row]));
    }
    QByteArray lines;
    for (std::size_t from = 0; from < kTruthCount; ++from) {
        for (std::size_t to = 0; to < kTruthCount; ++to) {
            if (from != to && moved[from][to] > 0) {
                lines += io::csvCell(frameName) + ',' + names[from] + ',' + names[to] + ',' +
                         QByteArray::number(moved[from][to]) + '\n';
            }
        }
    }
    return lines;
}

} // namespace logos::exports
