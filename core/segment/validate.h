#pragma once

#include "core/segment/parameters.h"

#include <stdexcept>
#include <string>
#include <vector>

namespace logos::segment {

/// Why a set of parameters cannot be run.
struct ParameterProblem {
    const char* message;                ///< Translatable; %1, %2 and so on stand for the arguments.
    std::vector<std::string> arguments; ///< A parameter's key, then numbers.

    std::string english() const;
};

/// What `segment` throws for them; `what()` is the problem in English.
struct ImpossibleParameters : std::invalid_argument {
    explicit ImpossibleParameters(const ParameterProblem& cause) : invalid_argument(cause.english()), problem(cause) {}

    ParameterProblem problem;
};

/// Windows or cells with points in one frame. At the road preset they would cover four square kilometres.
inline constexpr std::size_t kMostWindows = 4'000'000;

/// Throws `ImpossibleParameters` past `kMostWindows`.
void checkWindowCount(std::size_t count);

/// Nothing when the parameters can be run. Any values within their `NumberSpec` ranges can be, in any combination,
/// unless a cloud then needs too many windows.
std::optional<ParameterProblem> findProblem(const Parameters& parameters);

/// S, but at least W / 8: closer windows hold nearly the same points, and would only cost time.
double effectiveStride(const Parameters& parameters);

} // namespace logos::segment
