#pragma once

#include "core/cloud/classes.h"
#include "core/cloud/table.h"
#include "core/segment/parameters.h"

namespace logos::dataset {

/// What the numbers in a cloud's own `label` field, or in another program's label file, mean.
enum class LabelScheme : std::uint8_t { Automatic, Signed, RoadIsZero, RoadIsOne, Toseg, SemanticKitti, None };

std::span<const Choice<LabelScheme>> schemeChoices();
std::string_view keyOf(LabelScheme scheme);

/// `Unlabelled` for a value that the scheme does not have.
Truth toTruth(double value, LabelScheme scheme);

/// The scheme that the values fit, or `None`.
LabelScheme guessScheme(const Column& labels);

} // namespace logos::dataset
