#include "core/segment/parameters.h"

#include <array>

namespace logos::segment {
namespace {

template <auto Member>
double read(const Parameters& parameters) {
    return parameters.*Member;
}

template <auto Member>
void write(Parameters& parameters, double value) {
    parameters.*Member = static_cast<std::remove_reference_t<decltype(parameters.*Member)>>(value);
}

constexpr std::array kNumbers{
    NumberSpec{"eps-d", "ε_d", "m", LOGOS_TRANSLATABLE("Core", "Obstacle threshold"),
               LOGOS_TRANSLATABLE("Core", "A point farther than this above or below the road is an obstacle"), 0.001,
               10, 0.005, 0.5, 3, 0.05, 0.15, read<&Parameters::epsD>, write<&Parameters::epsD>},
    NumberSpec{"eps-c", "ε_c", "m", LOGOS_TRANSLATABLE("Core", "Smoothness"),
               LOGOS_TRANSLATABLE("Core", "A Gaussian farther than this from the road around it is pruned"), 0.001, 10,
               0.005, 0.5, 3, 0.05, 0.15, read<&Parameters::epsC>, write<&Parameters::epsC>},
    NumberSpec{"window", "W", "m", LOGOS_TRANSLATABLE("Core", "Window"),
               LOGOS_TRANSLATABLE("Core", "Side of the largest square that one Gaussian is fitted to"), 0.1, 200, 0.5,
               24, 2, 4, 12, read<&Parameters::window>, write<&Parameters::window>},
    NumberSpec{"stride", "S", "m", LOGOS_TRANSLATABLE("Core", "Stride"),
               LOGOS_TRANSLATABLE("Core", "Distance between neighbouring windows"), 0.05, 200, 0.25, 12, 2, 2, 6,
               read<&Parameters::stride>, write<&Parameters::stride>},
    NumberSpec{"min-points", "N_min", "", LOGOS_TRANSLATABLE("Core", "Fewest points"),
               LOGOS_TRANSLATABLE("Core", "A window with fewer points than this is skipped"), 3, 100000, 3, 100, 0, 5,
               5, read<&Parameters::minPoints>, write<&Parameters::minPoints>},
};

constexpr std::array kSwitches{
    SwitchSpec{"pruning", LOGOS_TRANSLATABLE("Core", "Prune Gaussians"),
               LOGOS_TRANSLATABLE("Core", "Drop Gaussians that do not continue the road; off keeps them all"),
               &Parameters::pruning},
    SwitchSpec{"normals", LOGOS_TRANSLATABLE("Core", "Measure along normals"),
               LOGOS_TRANSLATABLE("Core", "Measure along each Gaussian's normal; off takes the difference in z"),
               &Parameters::normals},
};

// Both in the order of their enums.
constexpr std::array<Choice<Method>, 6> kMethods{{
    {Method::LogosRobust, "logos-robust", LOGOS_TRANSLATABLE("Core", "LOGOS with robust fits, made for real scans")},
    {Method::Logos, "logos", LOGOS_TRANSLATABLE("Core", "LOGOS as the paper describes it")},
    {Method::Plane, "plane", LOGOS_TRANSLATABLE("Core", "One RANSAC plane for the frame")},
    {Method::Quadric, "quadric", LOGOS_TRANSLATABLE("Core", "One RANSAC quadric for the frame")},
    {Method::Pmf, "pmf", LOGOS_TRANSLATABLE("Core", "Progressive morphological filter; finds no potholes")},
    {Method::TaTos, "ta-tos", LOGOS_TRANSLATABLE("Core", "A smoothed grid of RANSAC heights")},
}};

constexpr std::array<Choice<Preset>, 2> kPresets{{
    {Preset::Road, "road", LOGOS_TRANSLATABLE("Core", "Paved streets")},
    {Preset::Offroad, "offroad", LOGOS_TRANSLATABLE("Core", "Mines and dirt roads")},
}};

} // namespace

std::span<const NumberSpec> numberSpecs() {
    return kNumbers;
}

std::span<const SwitchSpec> switchSpecs() {
    return kSwitches;
}

std::span<const Choice<Method>> methodChoices() {
    return kMethods;
}

std::span<const Choice<Preset>> presetChoices() {
    return kPresets;
}

std::string_view keyOf(Method method) {
    return kMethods.at(static_cast<std::size_t>(method)).key;
}

std::string_view keyOf(Preset preset) {
    return kPresets.at(static_cast<std::size_t>(preset)).key;
}

Parameters presetParameters(Preset preset) {
    Parameters parameters;
    parameters.preset = preset;
    for (const NumberSpec& spec : kNumbers) {
        spec.set(parameters, preset == Preset::Road ? spec.road : spec.offroad);
    }
    return parameters;
}

} // namespace logos::segment
