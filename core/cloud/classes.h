#pragma once

#include <cstddef>
#include <cstdint>

namespace logos {

/// What a method says of a point. The values are those of the `logos_label` field.
enum class Prediction : std::int8_t {
    Negative = -1,
    Road = 0,
    Positive = 1,
    None = -128, ///< Invalid, or outside the ROI.
};

/// What the ground truth says of a point. The values up to 4 are TOSeg's class numbers, and all are stored in files.
enum class Truth : std::uint8_t {
    Unlabelled = 0,
    Road = 1,
    Positive = 2,
    SecondPositive = 3,
    Negative = 4,
    Obstacle = 5, ///< Imported from a dataset that gives no sign.
};

inline constexpr std::size_t kTruthCount = 6;

constexpr bool isPositive(Truth truth) {
    return truth == Truth::Positive || truth == Truth::SecondPositive;
}

constexpr Truth toTruth(Prediction prediction) {
    switch (prediction) {
    case Prediction::Negative: return Truth::Negative;
    case Prediction::Road: return Truth::Road;
    case Prediction::Positive: return Truth::Positive;
    case Prediction::None: break;
    }
    return Truth::Unlabelled;
}

/// The ±ε_d rule. A distance that is NaN has no label.
constexpr Prediction classify(float distance, float epsD) {
    if (distance > epsD) {
        return Prediction::Positive;
    }
    if (distance < -epsD) {
        return Prediction::Negative;
    }
    return distance <= epsD ? Prediction::Road : Prediction::None;
}

} // namespace logos
