#pragma once

#include "core/cloud/classes.h"
#include "core/cloud/scheme.h"

#include <algorithm>
#include <bitset>
#include <cmath>
#include <optional>

namespace logos::ui {

enum class ToolKind : std::uint8_t { Navigate, Brush, Lasso, Box, Wand, Profile, Ruler, HintRoad, HintNotRoad };

/// What a tool gives to the points that it selects.
struct Ink {
    std::optional<Truth> truth;  ///< Empty for LOGOS's label of each.
    ClassId ownClass = kNoClass; ///< One of the dataset's, which has that role.

    friend bool operator==(const Ink&, const Ink&) = default;
};

struct ToolSettings {
    static constexpr double kSmallestBrush = 2;
    static constexpr double kLargestBrush = 200;

    ToolKind tool = ToolKind::Navigate;
    Ink ink{Truth::Positive};
    bool erasing = false;    ///< While E is held.
    double brushRadius = 14; ///< Pixels.

    std::bitset<kTruthCount> locked; ///< By the value of `Truth`.
    std::optional<Truth> only;
    bool limitBand = false;
    double bandLow = -0.5;
    double bandHigh = 0.5;
    bool limitDepth = true;
    double depth = 1;

    void resizeBrush(double steps) {
        brushRadius = std::clamp(brushRadius * std::pow(1.2, steps), kSmallestBrush, kLargestBrush);
    }
    Ink activeInk() const { return erasing ? Ink{Truth::Unlabelled} : ink; }
    bool labels() const { return tool >= ToolKind::Brush && tool <= ToolKind::Wand; }

    friend bool operator==(const ToolSettings&, const ToolSettings&) = default;
};

} // namespace logos::ui
