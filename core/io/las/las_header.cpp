#include "core/io/las/las_header.h"

#include "core/io/las/las_units.h"
#include "core/io/limits.h"
#include "core/io/parse/fields.h"
#include "core/io/parse/signature.h"
#include "core/language/text.h"

#include <QtEndian>

#include <algorithm>
#include <cmath>

namespace logos::io {
namespace {

// Byte positions in the public header block.
constexpr std::size_t kMajorAt = 24;
constexpr std::size_t kMinorAt = 25;
constexpr std::size_t kHeaderSizeAt = 94;
constexpr std::size_t kPointsStartAt = 96;
constexpr std::size_t kRecordCountAt = 100;
constexpr std::size_t kFormatAt = 104;
constexpr std::size_t kPointSizeAt = 105;
constexpr std::size_t kLegacyCountAt = 107;
constexpr std::size_t kScalesAt = 131;
constexpr std::size_t kOffsetsAt = 155;
constexpr std::size_t kWaveformsStartAt = 227;
constexpr std::size_t kExtendedRecordsStartAt = 235;
constexpr std::size_t kExtendedRecordCountAt = 243;
constexpr std::size_t kCountAt = 247;

constexpr std::size_t kOldHeaderBytes = 227;
constexpr std::size_t kLastFormat = 10;

template <typename T>
T valueAt(Input& input, std::size_t offset) {
    const QByteArray bytes = input.read(offset, sizeof(T));
    if (bytes.size() != sizeof(T)) {
        input.fail(Core::tr("The file is cut off inside its header."));
    }
    return qFromUnaligned<T>(bytes.constData());
}

Vec3d tripleAt(Input& input, std::size_t offset) {
    return {valueAt<double>(input, offset), valueAt<double>(input, offset + 8), valueAt<double>(input, offset + 16)};
}

/// A value that only headers since LAS 1.`minor` have; zero in older ones.
template <typename T>
T valueSince(Input& input, int minor, std::size_t offset) {
    const bool isThere = valueAt<std::uint8_t>(input, kMinorAt) >= minor &&
                         offset + sizeof(T) <= valueAt<std::uint16_t>(input, kHeaderSizeAt);
    return isThere ? valueAt<T>(input, offset) : 0;
}

/// The contents of the variable-length records that matter here. Of two, the later counts.
struct Records {
    QByteArray extraBytes;
    QByteArray geoKeys;
    QByteArray wellKnownText;
};

/// Ordinary and extended records differ only in the type of their length.
template <typename Length>
void readRecordList(Input& input, std::size_t at, std::size_t end, std::size_t count, Records& records) {
    constexpr std::size_t headerBytes = 52 + sizeof(Length);
    for (; count > 0 && at < end && end - at >= headerBytes; --count) {
        const QByteArray user(input.read(at + 2, 16).constData()); // Ends at the first zero.
        const auto id = valueAt<std::uint16_t>(input, at + 18);
        const std::size_t length = std::min<std::size_t>(valueAt<Length>(input, at + 20), end - at - headerBytes);
        const auto content = [&] { return input.read(at + headerBytes, std::min(length, kMaxHeaderBytes)); };
        if (user == "LASF_Spec" && id == 4) {
            records.extraBytes = content();
        } else if (user == "LASF_Projection" && id == 34735) {
            records.geoKeys = content();
        } else if (user == "LASF_Projection" && id == 2112) {
            records.wellKnownText = content();
        }
        at += headerBytes + length;
    }
}

std::size_t readLasPointCount(Input& input) {
    const std::size_t legacy = valueAt<std::uint32_t>(input, kLegacyCountAt);
    const std::size_t wide = valueSince<std::uint64_t>(input, 4, kCountAt);
    checkPointLimit(input, std::max(legacy, wide));
    // The specification lets the older count win.
    if (legacy != 0 && wide != 0 && legacy != wide) {
        input.warn(Core::tr("The header counts both %1 and %2 points; the first was taken.").arg(legacy).arg(wide));
    }
    return legacy != 0 ? legacy : wide;
}

/// Compares the header's count with the room before whatever follows the points.
void checkRoom(Input& input, const LasHeader& header, std::size_t recordsStart) {
    std::size_t end = recordsStart >= header.pointsStart ? std::min(recordsStart, input.size()) : input.size();
    if (const std::size_t waveforms = valueSince<std::uint64_t>(input, 3, kWaveformsStartAt);
        waveforms >= header.pointsStart + header.points * header.pointSize) {
        end = std::min(end, waveforms);
    }
    const std::size_t room = (end - std::min(end, header.pointsStart)) / std::max<std::size_t>(header.pointSize, 1);
    if (room < header.points) {
        failCutOff(input, header.points, room);
    }
    // A writer that was stopped early leaves its count behind the data.
    if (room > header.points) {
        const QString sentence =
            Core::tr("The header counts %1 points, but the file has room for %2.").arg(header.points).arg(room);
        if (header.points == 0) {
            input.fail(sentence);
        }
        input.warn(sentence);
    }
}

std::size_t readFormat(Input& input) {
    if (identify(input) != "LAS") {
        input.fail(Core::tr("This is not a LAS file: it does not start with \"LASF\"."));
    }
    const std::size_t format = valueAt<std::uint8_t>(input, kFormatAt);
    if ((format & 0xC0U) != 0) {
        refuseLaz(input);
    }
    const int major = valueAt<std::uint8_t>(input, kMajorAt);
    const int minor = valueAt<std::uint8_t>(input, kMinorAt);
    if (major != 1 || minor > 4 || format > kLastFormat) {
        input.fail(Core::tr("LAS %1.%2 with point format %3 is not read; versions 1.0 to 1.4 with formats 0 to 10 are.")
                       .arg(major)
                       .arg(minor)
                       .arg(format));
    }
    return format;
}

} // namespace

LasHeader readLasHeader(Input& input) {
    LasHeader header{readFormat(input),
                     valueAt<std::uint32_t>(input, kPointsStartAt),
                     valueAt<std::uint16_t>(input, kPointSizeAt),
                     readLasPointCount(input),
                     tripleAt(input, kScalesAt),
                     tripleAt(input, kOffsetsAt),
                     {}};
    const std::size_t headerSize = valueAt<std::uint16_t>(input, kHeaderSizeAt);
    if (header.pointsStart < std::max(kOldHeaderBytes, headerSize)) {
        input.fail(Core::tr("The header is damaged: it puts the points inside itself."));
    }
    for (const auto axis : {&Vec3d::x, &Vec3d::y, &Vec3d::z}) {
        if (!std::isnormal(header.scale.*axis) || !std::isfinite(header.offset.*axis)) {
            input.fail(Core::tr("The header's scale or offset of the coordinates is impossible."));
        }
    }
    const std::size_t extendedCount = valueSince<std::uint32_t>(input, 4, kExtendedRecordCountAt);
    const std::size_t extendedStart = valueSince<std::uint64_t>(input, 4, kExtendedRecordsStartAt);
    checkRoom(input, header, extendedCount > 0 ? extendedStart : 0);

    Records records;
    readRecordList<std::uint16_t>(input, headerSize, std::min(header.pointsStart, input.size()),
                                  valueAt<std::uint32_t>(input, kRecordCountAt), records);
    readRecordList<std::uint64_t>(input, extendedStart, input.size(), extendedCount, records);
    header.units = lasUnits(records.geoKeys, records.wellKnownText);
    header.units.step = std::min({std::abs(header.scale.x), std::abs(header.scale.y), std::abs(header.scale.z)});
    header.extraBytes = records.extraBytes;
    return header;
}

} // namespace logos::io
