#include "core/segment/validate.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace logos::segment {
namespace {

std::string toText(double value) {
    std::array<char, 32> text{};
    return {text.data(),
            std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, 10).ptr};
}

} // namespace

std::string ParameterProblem::english() const {
    std::string text = message;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        text.replace(text.find(std::string{'%', static_cast<char>('1' + i)}), 2, arguments[i]);
    }
    return text;
}

std::optional<ParameterProblem> findProblem(const Parameters& parameters) {
    for (const NumberSpec& spec : numberSpecs()) {
        if (const double value = spec.get(parameters); std::isnan(value) || value < spec.min || value > spec.max) {
            return ParameterProblem{LOGOS_TRANSLATABLE("Core", "%1 must be between %2 and %3, not %4."),
                                    {std::string(spec.key), toText(spec.min), toText(spec.max), toText(value)}};
        }
    }
    const std::optional<Box2>& roi = parameters.roi;
    if (const bool hasArea = !roi || (roi->xMin < roi->xMax && roi->yMin < roi->yMax); !hasArea) {
        return ParameterProblem{LOGOS_TRANSLATABLE("Core", "Each minimum of the ROI must be less than its maximum."),
                                {}};
    }
    return std::nullopt;
}

void checkWindowCount(std::size_t count) {
    if (count > kMostWindows) {
        throw ImpossibleParameters(
            {LOGOS_TRANSLATABLE(
                 "Core", "This cloud needs more than %1 windows. Use a larger stride or an ROI, or check its scale."),
             {std::to_string(kMostWindows)}});
    }
}

double effectiveStride(const Parameters& parameters) {
    return std::max(parameters.stride, parameters.window / 8);
}

} // namespace logos::segment
