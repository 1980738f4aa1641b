#pragma once

#include "core/segment/parameters.h"

#include <string>
#include <vector>

namespace logos {

/// Why a set of parameters cannot be run.
struct ParameterProblem {
    const char* message;                ///< Translatable; %1, %2 and so on stand for the arguments.
    std::vector<std::string> arguments; ///< A parameter's key, then numbers.

    std::string english() const;
};

/// Nothing when the parameters can be run. Any values within their `NumberSpec` ranges can be, in any combination.
std::optional<ParameterProblem> findProblem(const Parameters& parameters);

/// S, but at least W / 8: closer windows hold nearly the same points, and would only cost time.
double effectiveStride(const Parameters& parameters);

} // namespace logos
