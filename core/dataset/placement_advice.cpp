#include "core/dataset/placement_advice.h"

#include "core/io/parse/numbers.h"
#include "core/language/text.h"

#include <QStringList>

#include <algorithm>

namespace logos::dataset {
namespace {

constexpr std::size_t kSamples = 5000;
constexpr std::size_t kFewestPoints = 100;

/// How the points lie along one axis, in vehicle coordinates.
struct Spread {
    double median = 0;
    double width = 0; ///< Of the middle nine tenths.
    double below = 0; ///< How far the points reach below and above the median, strays aside.
    double above = 0;
};

Spread spreadAlong(std::vector<Vec3d>& points, double Vec3d::* axis) {
    std::ranges::sort(points, {}, axis);
    const auto at = [&](std::size_t percent) { return points[points.size() * percent / 100].*axis; };
    return {at(50), at(95) - at(5), at(50) - at(2), at(98) - at(50)};
}

// A scan a kilometre wide around its own origin is no street. Airborne tiles are as wide, but lie far out on a map.
bool looksLikeMillimetres(const Spread& x, const Spread& y, const Spread& z) {
    constexpr double aroundTheEarth = 4e7;
    const double width = std::max({x.width, y.width, z.width});
    const double distance = length(Vec3d{x.median, y.median, z.median});
    return width > 1000 && (distance < 3 * width || distance > 2 * aroundTheEarth);
}

// Things stand on the ground, and the sensor is a few metres above it. A pothole hangs below too, but not by a metre.
bool hangsDown(const Spread& height, double scale) {
    return height.below > 3 * height.above && height.below * scale > 1 && height.median > 0 &&
           height.median * scale < 10;
}

UpAxis likelyUp(const Spread& x, const Spread& y, const Spread& z, double scale) {
    const auto isFlat = [](const Spread& thin, const Spread& a, const Spread& b) {
        return thin.width < 0.4 * std::min(a.width, b.width);
    };
    if (isFlat(y, x, z)) {
        return hangsDown(y, scale) ? UpAxis::MinusY : UpAxis::Y;
    }
    if (isFlat(x, y, z)) {
        return hangsDown(x, scale) ? UpAxis::MinusX : UpAxis::X;
    }
    return isFlat(z, x, y) && hangsDown(z, scale) ? UpAxis::MinusZ : UpAxis::Z;
}

PlacementAdvice adviceFor(const StatedUnits& units, UpAxis up) {
    const bool isAlike = units.up == units.across;
    return {{up, units.across, isAlike ? std::nullopt : std::optional(units.up)},
            units.across == 1 ? Core::tr("The file's coordinate system measures in metres across, but heights in feet.")
            : units.up == 1   ? Core::tr("The file's coordinate system measures in feet across, but heights in metres.")
                              : Core::tr("The file's coordinate system measures in feet.")};
}

} // namespace

QString flagsOf(const Placement& placement) {
    QStringList flags;
    if (placement.scale != 1) {
        flags.append("--scale " + toQString(io::formatNumber(placement.scale)));
    }
    if (placement.heightScale) {
        flags.append("--height-scale " + toQString(io::formatNumber(*placement.heightScale)));
    }
    if (placement.up != UpAxis::Z) {
        flags.append("--up=" + toQString(keyOf(placement.up)));
    }
    return flags.join(' ');
}

QString PlacementAdvice::withFlags() const {
    return Core::tr("%1 If so, add: %2").arg(reason, flagsOf(placement));
}

std::optional<PlacementAdvice> suggestPlacement(const Frame& frame, const Placement& current) {
    if (!frame.table.units.areMetres()) {
        return current.scale == 1 && !current.heightScale ? std::optional(adviceFor(frame.table.units, current.up))
                                                          : std::nullopt;
    }
    const Cloud& cloud = frame.cloud;
    std::vector<Vec3d> points;
    for (std::size_t row = 0; row < cloud.points.size(); ++row) {
        if (isValid(cloud.points[row])) {
            points.push_back(cloud.toVehicle(cloud.points[row]));
            row += cloud.points.size() / kSamples;
        }
    }
    if (points.size() < kFewestPoints) {
        return std::nullopt;
    }
    const Spread x = spreadAlong(points, &Vec3d::x);
    const Spread y = spreadAlong(points, &Vec3d::y);
    const Spread z = spreadAlong(points, &Vec3d::z);

    Placement advised = current;
    QStringList reasons;
    if (current.scale == 1 && looksLikeMillimetres(x, y, z)) {
        advised.scale = 0.001;
        reasons.append(Core::tr("The coordinates look like millimetres, not metres."));
    }
    if (const UpAxis up = likelyUp(x, y, z, advised.scale / current.scale);
        current.up == UpAxis::Z && up != UpAxis::Z) {
        advised.up = up;
        reasons.append(Core::tr("The cloud looks as if %1 points up, not Z.").arg(toQString(keyOf(up)).toUpper()));
    }
    return reasons.isEmpty() ? std::nullopt : std::optional(PlacementAdvice{advised, reasons.join(' ')});
}

std::string_view keyOf(UpAxis axis) {
    constexpr std::array<std::string_view, 6> keys{"z", "-z", "y", "-y", "x", "-x"}; // In the order of the enum.
    return keys.at(static_cast<std::size_t>(axis));
}

} // namespace logos::dataset
