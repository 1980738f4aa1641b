#pragma once

#include "core/base/choice.h"
#include "core/cloud/geometry.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace logos::segment {

enum class Method : std::uint8_t { LogosRobust, Logos, Plane, Quadric, Pmf, TaTos };
enum class Preset : std::uint8_t { Road, Offroad };

/// Everything that decides a result besides the cloud and the hints. Start from `presetParameters`.
struct Parameters {
    Preset preset = Preset::Road; ///< Where the values started from; outputs name it.
    Method method = Method::LogosRobust;
    double window = 0; ///< W
    double stride = 0; ///< S
    double epsC = 0;
    double epsD = 0;
    int minPoints = 0;       ///< N_min
    bool pruning = true;     ///< Off for the paper's first ablation.
    bool normals = true;     ///< Off for its second: the z-difference.
    std::optional<Box2> roi; ///< Vehicle coordinates.

    friend bool operator==(const Parameters&, const Parameters&) = default;
};

/// The one declaration of a numeric parameter. Sliders, flags, TOML keys and the docs are made from it.
struct NumberSpec {
    std::string_view key;    ///< The flag without its dashes; with `_` for `-`, the TOML and JSON key.
    std::string_view symbol; ///< As the paper writes it, in UTF-8.
    std::string_view unit;
    const char* title; ///< Translatable.
    const char* help;  ///< Translatable.
    double min;        ///< Values outside min..max are refused.
    double max;
    double sliderMin; ///< The useful part of that range.
    double sliderMax;
    int decimals; ///< 0 for a whole number.
    double road;
    double offroad;
    double (*get)(const Parameters&);
    void (*set)(Parameters&, double);
};

struct SwitchSpec {
    std::string_view key;
    const char* title;
    const char* help;
    bool Parameters::* member;
};

std::span<const NumberSpec> numberSpecs();
std::span<const SwitchSpec> switchSpecs();
std::span<const Choice<Method>> methodChoices();
std::span<const Choice<Preset>> presetChoices();

std::string_view keyOf(Method method);
std::string_view keyOf(Preset preset);

Parameters presetParameters(Preset preset);

} // namespace logos::segment
