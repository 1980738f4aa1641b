#pragma once

#include "core/io/input.h"
#include "core/io/json.h"
#include "core/segment/parameters.h"
#include "core/segment/validate.h"

#include <map>
#include <string>

namespace logos::io {

/// The values that a file or the flags state. What they leave out comes from a preset.
struct ParameterChoices {
    std::optional<segment::Preset> preset;
    std::optional<segment::Method> method;
    std::map<std::string_view, double> numbers; ///< By `NumberSpec::key`.
    std::map<std::string_view, bool> switches;  ///< By `SwitchSpec::key`.
    std::optional<Box2> roi;

    /// These choices, and those of `weaker` where they state nothing.
    ParameterChoices over(const ParameterChoices& weaker) const;

    /// A window stated without a stride brings S = W / 2.
    segment::Parameters resolve(segment::Preset unlessStated) const;

    friend bool operator==(const ParameterChoices&, const ParameterChoices&) = default;
};

/// Reads TOML. Refuses unknown keys, values out of range and newer format versions.
ParameterChoices readParameters(Input& input);
ParameterChoices readParameters(const QString& path);

/// TOML that states every value.
QByteArray encodeParameters(const segment::Parameters& parameters);

/// The same keys and values, as an object for outputs.
Json toJson(const segment::Parameters& parameters);

/// Why `value` is impossible for the parameter, as a translated sentence that calls it `name`; empty when it is fine.
QString findRangeProblem(const QString& name, double value, double min, double max, bool isWhole);

/// The same for a box, which needs finite sides and an area.
QString findBoxProblem(const QString& name, const Box2& box);

/// The sentence for the user.
QString describeProblem(const segment::ParameterProblem& problem);

} // namespace logos::io
