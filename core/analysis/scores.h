#pragma once

#include "core/cloud/classes.h"
#include "core/cloud/cloud.h"

#include <QStringList>

#include <array>
#include <optional>
#include <span>

namespace logos::analysis {

enum class Outcome : std::uint8_t { NotScored, TruePositive, TrueNegative, FalsePositive, FalseNegative };

/// The rule of TOSeg's authors: a wrong sign is a false alarm, and so is a point that was given no label.
/// Either sign is right where the truth has none.
constexpr Outcome outcomeOf(Truth truth, Prediction prediction) {
    if (truth == Truth::Unlabelled) {
        return Outcome::NotScored;
    }
    if (prediction == Prediction::Road) {
        return truth == Truth::Road ? Outcome::TrueNegative : Outcome::FalseNegative;
    }
    const bool signFits = prediction == Prediction::Positive ? isPositive(truth) : truth == Truth::Negative;
    const bool isFound = prediction != Prediction::None && (signFits || truth == Truth::Obstacle);
    return isFound ? Outcome::TruePositive : Outcome::FalsePositive;
}

constexpr bool isError(Outcome outcome) {
    return outcome == Outcome::FalsePositive || outcome == Outcome::FalseNegative;
}

/// A ratio is empty where it would be 0 / 0.
struct Scores {
    std::uint64_t truePositives = 0;
    std::uint64_t trueNegatives = 0;
    std::uint64_t falsePositives = 0;
    std::uint64_t falseNegatives = 0;

    std::uint64_t total() const { return truePositives + trueNegatives + falsePositives + falseNegatives; }
    std::optional<double> accuracy() const;
    std::optional<double> precision() const;
    std::optional<double> recall() const;
    std::optional<double> f1() const;
    std::optional<double> iou() const;

    friend bool operator==(const Scores&, const Scores&) = default;
};

inline constexpr std::array kPredictions{Prediction::Road, Prediction::Positive, Prediction::Negative,
                                         Prediction::None};
/// The rows of a confusion matrix. Both positive classes are scored as one.
inline constexpr std::array kScoredTruths{Truth::Road, Truth::Positive, Truth::Negative, Truth::Obstacle};

/// How many points of each true class got each label. Add these to pool frames.
class Confusion {
public:
    void add(Truth truth, Prediction prediction, std::uint64_t points = 1) {
        m_counts[indexOf(truth, prediction)] += points;
    }
    /// `Positive` and `SecondPositive` give the same, joint count.
    std::uint64_t count(Truth truth, Prediction prediction) const { return m_counts[indexOf(truth, prediction)]; }
    std::uint64_t count(Truth truth) const;

    /// By `outcomeOf`.
    Scores overall() const;
    /// Obstacle against road, as the paper's text scores.
    Scores signBlind() const;
    /// `Positive` or `Negative` against the rest, without the points whose truth has no sign.
    /// Empty when all true obstacles are such points.
    std::optional<Scores> ofSign(Prediction sign) const;
    bool hasSignlessTruth() const { return count(Truth::Obstacle) > 0; }

    Confusion& operator+=(const Confusion& other);
    friend bool operator==(const Confusion&, const Confusion&) = default;

private:
    static std::size_t indexOf(Truth truth, Prediction prediction) {
        const auto row = static_cast<std::size_t>(isPositive(truth) ? Truth::Positive : truth);
        return row * kPredictions.size() +
               (prediction == Prediction::None ? 3 : static_cast<std::size_t>(prediction) + 1);
    }

    std::array<std::uint64_t, kTruthCount * kPredictions.size()> m_counts{};
};

/// What a frame's labels are judged against. It refers to its cloud and truth, and copies neither.
struct Reference {
    const Cloud& cloud;
    std::span<const Truth> truth;           ///< One for each row.
    std::optional<Box2> box = std::nullopt; ///< The scoring box, in vehicle coordinates.

    /// Whether the row is valid and inside the box.
    bool covers(std::size_t row) const {
        const Vec3f point = cloud.points[row];
        return box ? box->contains(cloud.toVehicle(point).xy()) : isValid(point);
    }
};

/// One pass over the points.
Confusion score(const Reference& reference, std::span<const Prediction> predictions);

/// Circumstances that flatter a score.
struct Caveats {
    bool hintsUsed = false;
    bool truthFromLogos = false;

    Caveats& operator|=(const Caveats& other);
    friend bool operator==(const Caveats&, const Caveats&) = default;
};

/// Translated sentences that belong beside these scores.
QStringList notesOn(const Confusion& confusion, const Caveats& caveats);

} // namespace logos::analysis
