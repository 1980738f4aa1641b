#pragma once

#include "core/cloud/frame.h"
#include "core/cloud/placement.h"

#include <QString>

#include <optional>
#include <string_view>

namespace logos::dataset {

struct PlacementAdvice {
    Placement placement; ///< What to load the file with instead.
    QString reason;      ///< Translated sentences.

    /// The reason, and the flags that follow the advice.
    QString withFlags() const;
};

/// Advice for a frame whose file states other units than metres, or that looks like millimetres or is not Z-up.
/// `current` is what it was loaded with: a scale or axis that the user has chosen is not questioned.
std::optional<PlacementAdvice> suggestPlacement(const Frame& frame, const Placement& current = {});

/// The flags that give a placement, leaving out those at their defaults.
QString flagsOf(const Placement& placement);

/// As flags spell it: "z", "-y".
std::string_view keyOf(UpAxis axis);

} // namespace logos::dataset
