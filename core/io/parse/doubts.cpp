#include "core/io/parse/doubts.h"

#include "core/cloud/frame.h"
#include "core/io/text/pose_text.h"
#include "core/language/text.h"

#include <algorithm>
#include <cmath>

namespace logos::io {
namespace {

constexpr std::size_t kFewestPoints = 20;
constexpr std::size_t kSamples = 1000;

bool holdsPose(const Table& table) {
    if (table.rows != 4 || table.columns.size() != 4) {
        return false;
    }
    std::vector<double> numbers(16);
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        numbers[index] = table.columns[index % 4].value(index / 4);
    }
    return isPose(numbers);
}

// A cloud that is sorted by x looks the same, but then its fourth column is seldom a measure with fractions.
bool mayStartWithCounter(const Table& table) {
    if (table.rows < kFewestPoints || table.columns.size() < 4 || table.columns[0].name != "x") {
        return false;
    }
    const Column& first = table.columns[0];
    const Column& fourth = table.columns[3];
    bool neverFalls = true;
    bool hasFractions = false;
    for (std::size_t row = 1; row < table.rows && neverFalls; ++row) {
        neverFalls = first.value(row) >= first.value(row - 1);
        hasFractions = hasFractions || fourth.value(row) > std::floor(fourth.value(row));
    }
    return neverFalls && hasFractions;
}

} // namespace

void doubtUnnamedColumns(Input& input, const Table& table) {
    if (holdsPose(table)) {
        input.fail(Core::tr("This is a pose (a 4x4 matrix), not a point cloud."));
    }
    if (mayStartWithCounter(table)) {
        input.warn(Core::tr("The first column was taken as x, but it never falls, like a time or a point number. "
                            "If it is not x, name the columns."));
    }
}

void doubtDegrees(Input& input, const Table& table) {
    const Positions positions(table);
    std::vector<Vec3d> points;
    for (std::size_t row = 0; row < table.rows; row += table.rows / kSamples + 1) {
        if (isValidInFile(positions[row])) {
            points.push_back(positions[row]);
        }
    }
    if (points.size() < kFewestPoints) {
        return;
    }
    const auto widthAlong = [&](double Vec3d::* axis) {
        const auto [least, most] = std::ranges::minmax(points, {}, axis);
        return most.*axis - least.*axis;
    };
    // A tenth of a degree is about ten kilometres, while the heights stay in metres.
    const double width = std::max(widthAlong(&Vec3d::x), widthAlong(&Vec3d::y));
    const double distance = std::max(std::abs(points.front().x), std::abs(points.front().y));
    if (width > 0 && width < 0.1 && widthAlong(&Vec3d::z) > 50 * width && distance > 1 && distance <= 180) {
        input.warn(Core::tr("The coordinates look like latitude and longitude. If so, project them to metres first."));
    }
}

} // namespace logos::io
