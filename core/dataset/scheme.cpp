#include "core/dataset/scheme.h"

#include <algorithm>
#include <array>
#include <limits>
#include <set>

namespace logos::dataset {
namespace {

constexpr std::array<Choice<LabelScheme>, 7> kSchemes{{
    {LabelScheme::Automatic, "auto", LOGOS_TRANSLATABLE("Core", "Choose by the values in the file")},
    {LabelScheme::Signed, "signed", LOGOS_TRANSLATABLE("Core", "0 road, 1 positive obstacle, -1 negative obstacle")},
    {LabelScheme::RoadIsZero, "road-0", LOGOS_TRANSLATABLE("Core", "0 road, 1 obstacle of either sign")},
    {LabelScheme::RoadIsOne, "road-1", LOGOS_TRANSLATABLE("Core", "1 road, 0 obstacle of either sign")},
    {LabelScheme::Toseg, "toseg",
     LOGOS_TRANSLATABLE("Core", "TOSeg: 1 road, 2 and 3 positive obstacle, 4 negative obstacle")},
    {LabelScheme::SemanticKitti, "semantickitti",
     LOGOS_TRANSLATABLE("Core", "SemanticKITTI: 40 and 60 road, most other classes obstacle")},
    {LabelScheme::None, "none", LOGOS_TRANSLATABLE("Core", "The field is not ground truth")},
}};

constexpr std::int64_t kNoValue = -128;
constexpr std::int64_t kClassBits = 0xFFFF;

std::int64_t wholeValue(double value) {
    return std::abs(value) <= std::numeric_limits<std::uint32_t>::max() && value == std::floor(value)
               ? static_cast<std::int64_t>(value)
               : kNoValue;
}

Truth fromKitti(std::int64_t value) {
    switch (value < 0 ? 0 : value & kClassBits) {
    case 40: // Road.
    case 60: // Lane marking.
        return Truth::Road;
    case 0:  // Unlabelled.
    case 1:  // Outlier.
    case 44: // Parking, other ground and terrain may be level with the road or not.
    case 49:
    case 72: return Truth::Unlabelled;
    case 102: return Truth::Positive; // SemanticKITTI leaves these three free, and our export keeps the sign in them.
    case 103: return Truth::SecondPositive;
    case 104: return Truth::Negative;
    default: return Truth::Obstacle;
    }
}

Truth lookUp(std::int64_t value, std::int64_t first, std::initializer_list<Truth> classes) {
    return value >= first && value - first < std::ssize(classes) ? std::data(classes)[value - first]
                                                                 : Truth::Unlabelled;
}

} // namespace

std::span<const Choice<LabelScheme>> schemeChoices() {
    return kSchemes;
}

std::string_view keyOf(LabelScheme scheme) {
    return std::ranges::find(kSchemes, scheme, &Choice<LabelScheme>::value)->key;
}

Truth toTruth(double value, LabelScheme scheme) {
    using enum Truth;
    const std::int64_t whole = wholeValue(value);
    switch (scheme) {
    case LabelScheme::Signed: return lookUp(whole, -1, {Negative, Road, Positive});
    case LabelScheme::RoadIsZero: return lookUp(whole, 0, {Road, Obstacle});
    case LabelScheme::RoadIsOne: return lookUp(whole, 0, {Obstacle, Road});
    case LabelScheme::Toseg: return lookUp(whole, 1, {Road, Positive, SecondPositive, Negative, Obstacle});
    case LabelScheme::SemanticKitti: return fromKitti(whole);
    case LabelScheme::Automatic:
    case LabelScheme::None: break;
    }
    return Unlabelled;
}

LabelScheme guessScheme(const Column& labels) {
    std::set<std::int64_t> values;
    const std::size_t rows = labels.count == 1 ? labels.bytes.size() / labels.rowBytes() : 0;
    for (std::size_t row = 0; row < rows; ++row) {
        const std::int64_t value = wholeValue(labels.value(row));
        values.insert(value > 0 ? value & kClassBits : value);
    }
    values.erase(kNoValue);
    // Many tools write a label field and never fill it.
    if (values.empty() || values == std::set<std::int64_t>{0}) {
        return LabelScheme::None;
    }
    const std::int64_t least = *values.begin();
    const std::int64_t most = *values.rbegin();
    if (most <= 1 && least >= -1) {
        return least < 0 ? LabelScheme::Signed : LabelScheme::RoadIsZero;
    }
    if (least >= 0 && most <= 4) {
        return LabelScheme::Toseg;
    }
    // SemanticKITTI's numbers have gaps that numbered clusters would fill.
    const bool isKitti =
        least >= 0 && most <= 259 && values.contains(40) && !values.contains(2) && !values.contains(39);
    return isKitti ? LabelScheme::SemanticKitti : LabelScheme::None;
}

} // namespace logos::dataset
