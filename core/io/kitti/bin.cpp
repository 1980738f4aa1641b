#include "core/io/kitti/bin.h"

#include "core/cloud/frame.h"
#include "core/io/parse/records.h"
#include "core/language/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace logos::io {
namespace {

constexpr std::size_t kKitti = 4;
constexpr std::size_t kNuScenes = 5;
constexpr std::size_t kWidest = 8;

/// For each record length, how unlike each value is to the one a record later, from 0 to 1. Like values recur at
/// the true length, whether or not the points are in scan order.
using Unlikeness = std::array<double, kWidest + 1>;

// A few stretches from all over the file, since drivers may start a scan with many empty returns.
std::vector<float> sampleValues(Input& input) {
    constexpr std::size_t stretches = 8;
    constexpr std::size_t wholeRecords = 840 * sizeof(float); // A multiple of every length up to kWidest.
    constexpr std::size_t stretchBytes = 2 * wholeRecords;
    const std::size_t step = std::max(stretchBytes, input.size() / stretches / wholeRecords * wholeRecords);
    QByteArray bytes;
    for (std::size_t index = 0; index < stretches; ++index) {
        bytes += input.read(index * step, stretchBytes);
    }
    std::vector<float> values(bytes.size() / sizeof(float));
    std::copy_n(bytes.constData(), values.size() * sizeof(float), reinterpret_cast<char*>(values.data()));
    return values;
}

// Empty returns are passed over: they recur in patterns of their own, such as every other point of a dual return.
double unlikenessAt(std::span<const float> values, std::size_t length) {
    double sum = 0;
    std::size_t count = 0;
    std::span<const float> last;
    for (; values.size() >= length; values = values.subspan(length)) {
        if (!isValidInFile({values[0], values[1], values[2]})) {
            continue;
        }
        for (std::size_t index = 0; index < last.size(); ++index, ++count) {
            const double a = std::isfinite(last[index]) ? last[index] : 0;
            const double b = std::isfinite(values[index]) ? values[index] : 0;
            sum += a == b ? 0 : std::abs(a - b) / (std::abs(a) + std::abs(b));
        }
        last = values.first(length);
    }
    return count > 0 ? sum / static_cast<double>(count) : 1;
}

Unlikeness measureUnlikeness(const std::vector<float>& values) {
    Unlikeness result{};
    for (std::size_t length = kMinBinFloats; length <= kWidest; ++length) {
        result.at(length) = unlikenessAt(values, length);
    }
    return result;
}

// Read as floats, the low halves of doubles, integers and packed bytes scatter over all exponents, and text stays
// near zero. Every other value is a low half; among four floats it is x or z.
bool areMeasurements(const std::vector<float>& values) {
    std::size_t filled = 0;
    std::size_t wild = 0;
    std::size_t sizeable = 0;
    for (std::size_t index = 0; index < values.size(); index += 2) {
        const float size = std::abs(values[index]);
        filled += size > 0 ? 1 : 0;
        wild += (size > 1e15F && size < 1e38F) || (size > 0 && size < 1e-18F) ? 1 : 0;
        sizeable += size > 1e-2F ? 1 : 0;
    }
    return wild * 100 <= filled * 40 && sizeable * 20 >= filled;
}

void refuseOtherLengths(const Input& input, const Unlikeness& unlike) {
    const double usual = std::min(unlike[kKitti], unlike[kNuScenes]);
    // Dual returns repeat after two records, which must not make four floats look like eight.
    const bool fourRecurs = unlike[kKitti] < 0.8 * std::min(unlike[3], unlike[kNuScenes]);
    for (const std::size_t length : {3, 6, 7, 8}) {
        if (unlike.at(length) < 0.8 * usual && (length != 2 * kKitti || !fourRecurs)) {
            input.fail(Core::tr("The file seems to hold %1 values for each point, not four floats (KITTI) or five "
                                "(nuScenes). If they are 32-bit floats, say so with --bin-floats %1.")
                           .arg(length));
        }
    }
}

std::size_t lengthFromName(Input& input) {
    if (input.path().endsWith(".pcd.bin", Qt::CaseInsensitive)) {
        return kNuScenes;
    }
    input.warn(Core::tr("The content does not show whether a point has four floats (KITTI) or five (nuScenes). "
                        "Four were taken; --bin-floats says otherwise."));
    return kKitti;
}

std::size_t detectLength(Input& input) {
    const std::vector<float> values = sampleValues(input);
    if (!areMeasurements(values)) {
        input.fail(Core::tr("This is not a KITTI or nuScenes scan: its content is not 32-bit floats."));
    }
    const Unlikeness unlike = measureUnlikeness(values);
    const bool fitsFour = input.size() % (kKitti * sizeof(float)) == 0;
    const bool fitsFive = input.size() % (kNuScenes * sizeof(float)) == 0;
    // Enough content overrules the size, which a cut can make fit the wrong length.
    const bool isTelling = values.size() >= 200;
    if (isTelling) {
        refuseOtherLengths(input, unlike);
    }
    if (isTelling || fitsFour == fitsFive) {
        if (unlike[kKitti] < 0.93 * unlike[kNuScenes]) {
            return kKitti;
        }
        if (unlike[kNuScenes] < 0.93 * unlike[kKitti]) {
            return kNuScenes;
        }
    }
    if (fitsFour && fitsFive) {
        return lengthFromName(input);
    }
    return fitsFive ? kNuScenes : kKitti;
}

} // namespace

Table readBin(Input& input, int floats) {
    if (floats == 0) {
        checkPointLimit(input, input.size() / (kNuScenes * sizeof(float)));
    }
    const std::size_t length = floats == 0 ? detectLength(input) : std::clamp(floats, kMinBinFloats, kMaxBinFloats);
    if (input.size() % (length * sizeof(float)) != 0) {
        input.fail(Core::tr("The file is cut off: its %1 bytes are not a whole number of points with %2 floats each.")
                       .arg(input.size())
                       .arg(length));
    }
    Fields fields;
    for (std::size_t index = 0; index < length; ++index) {
        fields.push_back({index == 3 ? "intensity" : defaultName(index, length)});
    }
    if (length == kNuScenes) {
        fields.back().name = "ring";
    }
    return readRecords(input, 0, input.size() / rowBytes(fields), fields);
}

} // namespace logos::io
