#include "core/io/las/las_units.h"

#include <QRegularExpression>
#include <QtEndian>

#include <optional>

namespace logos::io {
namespace {

constexpr double kFoot = 0.3048;
constexpr double kSurveyFoot = 0.3048006096;

struct Units {
    std::optional<double> across;
    std::optional<double> up;
};

std::optional<double> unitOfCode(int epsg) {
    switch (epsg) {
    case 9001: return 1;
    case 9002: return kFoot;
    case 9003: return kSurveyFoot;
    default: return std::nullopt;
    }
}

/// The zones on WGS 84, NAD83 and ETRS89, which are all in metres.
bool isUtm(int epsg) {
    return (epsg >= 32601 && epsg <= 32760) || (epsg >= 26901 && epsg <= 26923) || (epsg >= 25828 && epsg <= 25838);
}

Units unitsInKeys(const QByteArray& keys) {
    constexpr qsizetype kKeyBytes = 8; // Its id, where its value is (0 for here), a count, and the value.
    constexpr std::uint32_t kProjection = 3072;
    constexpr std::uint32_t kUnitAcross = 3076;
    constexpr std::uint32_t kUnitUp = 4099;
    Units units;
    for (qsizetype at = kKeyBytes; at + kKeyBytes <= keys.size(); at += kKeyBytes) {
        const auto key = qFromLittleEndian<quint32>(keys.constData() + at);
        const int code = qFromLittleEndian<quint16>(keys.constData() + at + 6);
        if (key == kUnitAcross || key == kUnitUp) {
            (key == kUnitUp ? units.up : units.across) = unitOfCode(code);
        } else if (key == kProjection && isUtm(code) && !units.across) {
            units.across = 1;
        }
    }
    return units;
}

/// The last unit of length is that of the coordinates: those of the ellipsoid and the projection come before it.
std::optional<double> lastUnitIn(const QString& text) {
    static const QRegularExpression unit(R"(unit\s*\[\s*"([^"]*)\")");
    std::optional<double> last;
    for (const QRegularExpressionMatch& match : unit.globalMatch(text)) {
        const QString name = match.captured(1);
        if (name.contains("foot") || name.contains("feet")) {
            last = name.contains("us") ? kSurveyFoot : kFoot;
        } else if (name.startsWith("met") || name == "m") {
            last = 1;
        }
    }
    return last;
}

Units unitsInText(const QByteArray& wellKnownText) {
    static const QRegularExpression vertical(R"(vert(_cs|cs|crs|icalcrs)\s*\[)");
    const QString text = QString::fromLatin1(wellKnownText).toLower();
    const qsizetype split = text.indexOf(vertical);
    return split < 0 ? Units{lastUnitIn(text), {}} : Units{lastUnitIn(text.left(split)), lastUnitIn(text.mid(split))};
}

} // namespace

StatedUnits lasUnits(const QByteArray& geoKeys, const QByteArray& wellKnownText) {
    const Units keys = unitsInKeys(geoKeys);
    const Units text = unitsInText(wellKnownText);
    const std::optional<double> across = text.across ? text.across : keys.across;
    const std::optional<double> up = text.up ? text.up : keys.up;
    return {across.value_or(up.value_or(1)), up.value_or(across.value_or(1))};
}

} // namespace logos::io
