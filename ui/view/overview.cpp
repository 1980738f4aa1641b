#include "ui/view/overview.h"

#include <algorithm>
#include <numbers>

namespace logos::ui {
namespace {

constexpr std::size_t kSamples = 4000;
constexpr double kQuarterTurn = std::numbers::pi / 2;

template <typename Measure>
double quantileOf(const std::vector<Vec3f>& points, double share, Measure measure) {
    std::vector<float> values(points.size());
    std::ranges::transform(points, values.begin(), measure);
    return quantile(values, share);
}

std::vector<Vec3f> sampleOf(const Cloud& cloud) {
    std::vector<Vec3f> sample;
    const std::size_t step = cloud.points.size() / kSamples | 1U; // Odd, so as not to keep to one laser.
    for (std::size_t row = 0; row < cloud.points.size(); row += step) {
        if (isValid(cloud.points[row])) {
            sample.push_back(cloud.points[row]);
        }
    }
    return sample;
}

} // namespace

float quantile(std::vector<float>& values, double share) {
    const auto at = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, at);
    return *at;
}

Overview Overview::of(const Cloud& cloud) {
    std::vector<Vec3f> sample = sampleOf(cloud);
    Overview overview;
    if (sample.empty()) {
        return overview;
    }
    overview.centre = {quantileOf(sample, 0.5, &Vec3f::x), quantileOf(sample, 0.5, &Vec3f::y), 0};
    const auto range = [middle = toFloat(overview.centre).xy()](Vec3f point) { return length(point.xy() - middle); };
    overview.radius = std::max(0.05, quantileOf(sample, 0.8, range));
    std::erase_if(sample, [&, near = quantileOf(sample, 0.5, range)](Vec3f point) { return range(point) > near; });
    overview.centre.z = quantileOf(sample, 0.2, &Vec3f::z);

    // A scan has its sensor at the vehicle's origin; a map has its origin anywhere.
    const Vec2d sensor = (cloud.origin * -1.0).xy();
    const Vec2d ahead = overview.centre.xy() - sensor;
    const bool isScan = length(ahead) < 4 * overview.radius;
    if (isScan && length(ahead) > 0.35 * overview.radius) {
        overview.heading = std::round(std::atan2(ahead.y, ahead.x) / kQuarterTurn) * kQuarterTurn;
    }
    const Vec2d seat = isScan ? sensor : overview.centre.xy() - Vec2d{overview.radius, 0};
    overview.driver = {seat.x, seat.y, overview.centre.z + std::min(overview.radius / 6, 4.0)};
    return overview;
}

Camera Overview::camera(StandardView view) const {
    switch (view) {
    case StandardView::Top: return {centre, heading, kQuarterTurn, 3 * radius, true};
    case StandardView::Side: return {centre, heading + kQuarterTurn, 0, 2.2 * radius, true};
    case StandardView::Driver: {
        Camera seated{{}, heading, 0.16, 0.7 * radius, false};
        seated.pivot = driver + seated.forward() * seated.distance;
        return seated;
    }
    case StandardView::Perspective: break;
    }
    return {centre, heading, 0.62, 2.1 * radius, false};
}

} // namespace logos::ui
