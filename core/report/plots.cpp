#include "core/report/plots.h"

#include "core/language/text.h"

#include <algorithm>

namespace logos::report {
namespace {

constexpr int kWidth = 480;
constexpr int kLineHeight = 22;
// Okabe and Ito's palette, which colour-blind eyes tell apart.
constexpr std::array kPalette{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"};
constexpr const char* kGridColour = "#dddddd";

constexpr int kMapHeight = 320;
constexpr double kMapPixel = 1.6;
constexpr std::array kOutcomeColours{"#c8c8c8", "#706caf", "#f79620"};

QString number(double value) {
    return QString::number(value, 'g', 5);
}

QString svg(double height, const QString& content) {
    return QString(R"(<svg role="img" viewBox="0 0 %1 %2" font-size="12">%3</svg>)")
        .arg(number(kWidth), number(height), content);
}

QString text(Vec2d at, const QString& words, const char* anchor = "start") {
    return QString(R"(<text x="%1" y="%2" dy=".35em" text-anchor="%3">%4</text>)")
        .arg(number(at.x), number(at.y), anchor, words.toHtmlEscaped());
}

QString line(const std::vector<Vec2d>& points, const char* colour, double width) {
    QStringList pairs;
    for (const Vec2d point : points) {
        pairs.append(number(point.x) + ',' + number(point.y));
    }
    return QString(R"(<polyline points="%1" fill="none" stroke="%2" stroke-width="%3"/>)")
        .arg(pairs.join(' '), colour, number(width));
}

QString legendEntry(Vec2d at, const char* colour, const QString& name) {
    return line({at, at + Vec2d{14, 0}}, colour, 6) + text(at + Vec2d{20, 0}, name);
}

/// 1, 2 or 5 times a power of ten, and at least `least`.
double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

/// Leaves out the farthest points, which would shrink the rest to a dot.
Box2 usefulBounds(std::vector<Vec2d> places) {
    const auto at = [&](double Vec2d::* axis, std::ptrdiff_t rank) {
        std::ranges::nth_element(places, places.begin() + rank, {}, axis);
        return places[rank].*axis;
    };
    const std::ptrdiff_t low = std::ssize(places) / 200;
    const std::ptrdiff_t high = std::ssize(places) - 1 - low;
    return {at(&Vec2d::x, low) - 1, at(&Vec2d::x, high) + 1, at(&Vec2d::y, low) - 1, at(&Vec2d::y, high) + 1};
}

/// The pixels of one value, as horizontal runs.
QString pixelPath(std::span<const std::uint8_t> pixels, std::size_t columns, std::uint8_t value) {
    QString path;
    for (std::size_t start = 0; start < pixels.size(); ++start) {
        if (pixels[start] == value) {
            std::size_t run = 1;
            while ((start + run) % columns != 0 && pixels[start + run] == value) {
                ++run;
            }
            path += QString("M%1 %2h%3").arg(start % columns).arg(start / columns).arg(run);
            start += run - 1;
        }
    }
    return QString(R"svg(<path transform="scale(%1) translate(0 .5)" stroke="%2" d="%3"/>)svg")
        .arg(number(kMapPixel), kOutcomeColours.at(value - 1), path);
}

} // namespace

QString barPlot(std::span<const Bar> bars) {
    constexpr double left = 120;
    constexpr double length = kWidth - left - 50;
    QString content;
    double y = kLineHeight / 2.0;
    for (const Bar& bar : bars) {
        const double end = left + length * bar.value;
        content += text({left - 8, y}, bar.name, "end") + line({{left, y}, {left + length, y}}, kGridColour, 14) +
                   line({{left, y}, {end, y}}, kPalette[0], 14) +
                   text({left + length + 8, y}, QString::number(bar.value, 'f', 3));
        y += kLineHeight;
    }
    return svg(y, content);
}

QString linePlot(std::span<const Series> series, const QString& xTitle, const QString& yTitle) {
    constexpr Box2 area{44, kWidth - 16, 28, 228};
    double largestX = 1e-3;
    double leastY = 0.95;
    for (const Series& one : series) {
        for (const Vec2d point : one.points) {
            largestX = std::max(largestX, point.x);
            leastY = std::min(leastY, point.y);
        }
    }
    const Vec2d step{roundStep(largestX / 8), roundStep((1 - leastY) / 6)};
    const int yTicks = static_cast<int>(std::ceil((1 - leastY) / step.y));
    const auto toPixel = [&](Vec2d p) {
        return Vec2d{std::lerp(area.xMin, area.xMax, p.x / largestX),
                     std::lerp(area.yMin, area.yMax, (1 - p.y) / (yTicks * step.y))};
    };
    QString content = text({area.xMin - 6, 8}, yTitle, "end") + text({area.xMax, area.yMax + 32}, xTitle, "end");
    for (int tick = 0; tick <= yTicks; ++tick) {
        const double y = 1 - tick * step.y;
        content += line({toPixel({0, y}), toPixel({largestX, y})}, kGridColour, 1) +
                   text(toPixel({0, y}) - Vec2d{6, 0}, QString::number(y, 'f', 2), "end");
    }
    for (int tick = 0; tick * step.x <= largestX * 1.001; ++tick) {
        content += text({toPixel({tick * step.x, 0}).x, area.yMax + 14}, number(tick * step.x), "middle");
    }
    double legendY = area.yMax + 32;
    for (std::size_t index = 0; index < series.size(); ++index, legendY += 18) {
        std::vector<Vec2d> pixels(series[index].points.size());
        std::ranges::transform(series[index].points, pixels.begin(), toPixel);
        const char* colour = kPalette.at(index % kPalette.size());
        content += line(pixels, colour, 2) + legendEntry({area.xMin, legendY}, colour, series[index].name);
    }
    return svg(legendY, content);
}

QString errorPlot(const analysis::Reference& reference, std::span<const Prediction> predictions) {
    std::vector<Vec2d> places;
    std::vector<std::uint8_t> ranks; // 1 + the position in kOutcomeColours; errors cover right points.
    for (std::size_t row = 0; row < predictions.size(); ++row) {
        if (const analysis::Outcome outcome = analysis::outcomeOf(reference.truth[row], predictions[row]);
            outcome != analysis::Outcome::NotScored && reference.covers(row)) {
            places.push_back(toDouble(reference.cloud.points[row]).xy());
            ranks.push_back(outcome == analysis::Outcome::FalseNegative   ? 3
                            : outcome == analysis::Outcome::FalsePositive ? 2
                                                                          : 1);
        }
    }
    if (places.empty()) {
        return {};
    }
    const Box2 bounds = usefulBounds(places);
    const Vec2d middle{(bounds.xMin + bounds.xMax) / 2, (bounds.yMin + bounds.yMax) / 2};
    const double unitsPerMetre =
        std::min(kWidth / (bounds.xMax - bounds.xMin), kMapHeight / (bounds.yMax - bounds.yMin));
    constexpr auto columns = static_cast<std::size_t>(kWidth / kMapPixel);
    constexpr auto lines = static_cast<std::size_t>(kMapHeight / kMapPixel);
    std::vector<std::uint8_t> pixels(columns * lines);
    for (std::size_t i = 0; i < places.size(); ++i) {
        const Vec2d offset = (places[i] - middle) * (unitsPerMetre / kMapPixel);
        if (const Vec2d at{columns / 2.0 + offset.x, lines / 2.0 - offset.y};
            at.x >= 0 && at.x < columns && at.y >= 0 && at.y < lines) {
            std::uint8_t& pixel = pixels[static_cast<std::size_t>(at.y) * columns + static_cast<std::size_t>(at.x)];
            pixel = std::max(pixel, ranks[i]);
        }
    }
    constexpr double legendY = kMapHeight + 14;
    const std::array names{Core::tr("Right"), Core::tr("False alarm"), Core::tr("Missed")};
    QString content;
    for (std::size_t kind = 0; kind < names.size(); ++kind) {
        content +=
            pixelPath(pixels, columns, static_cast<std::uint8_t>(kind + 1)) +
            legendEntry({4 + 105 * static_cast<double>(kind), legendY}, kOutcomeColours.at(kind), names.at(kind));
    }
    const double metres = roundStep(40 / unitsPerMetre);
    const Vec2d scaleStart{kWidth - 4 - metres * unitsPerMetre, legendY};
    content += line({scaleStart, {kWidth - 4, legendY}}, "#000000", 2) +
               text(scaleStart - Vec2d{6, 0}, number(metres) + " m", "end");
    return svg(legendY + 12, content);
}

} // namespace logos::report
