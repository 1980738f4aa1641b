#include "core/analysis/scores.h"

#include "core/language/text.h"

#include <algorithm>

namespace logos::analysis {
namespace {

std::optional<double> ratio(std::uint64_t part, std::uint64_t whole) {
    return whole == 0 ? std::nullopt : std::optional(static_cast<double>(part) / static_cast<double>(whole));
}

template <typename Rule>
Scores tally(const Confusion& confusion, Rule rule) {
    Scores scores;
    for (const Truth truth : kScoredTruths) {
        for (const Prediction prediction : kPredictions) {
            const std::uint64_t points = confusion.count(truth, prediction);
            switch (rule(truth, prediction)) {
            case Outcome::TruePositive: scores.truePositives += points; break;
            case Outcome::TrueNegative: scores.trueNegatives += points; break;
            case Outcome::FalsePositive: scores.falsePositives += points; break;
            case Outcome::FalseNegative: scores.falseNegatives += points; break;
            case Outcome::NotScored: break;
            }
        }
    }
    return scores;
}

} // namespace

std::optional<double> Scores::accuracy() const {
    return ratio(truePositives + trueNegatives, total());
}

std::optional<double> Scores::precision() const {
    return ratio(truePositives, truePositives + falsePositives);
}

std::optional<double> Scores::recall() const {
    return ratio(truePositives, truePositives + falseNegatives);
}

std::optional<double> Scores::f1() const {
    return ratio(2 * truePositives, 2 * truePositives + falsePositives + falseNegatives);
}

std::optional<double> Scores::iou() const {
    return ratio(truePositives, truePositives + falsePositives + falseNegatives);
}

std::uint64_t Confusion::count(Truth truth) const {
    std::uint64_t sum = 0;
    for (const Prediction prediction : kPredictions) {
        sum += count(truth, prediction);
    }
    return sum;
}

Scores Confusion::overall() const {
    return tally(*this, outcomeOf);
}

Scores Confusion::signBlind() const {
    return tally(*this, [](Truth truth, Prediction prediction) {
        return outcomeOf(truth == Truth::Road ? Truth::Road : Truth::Obstacle, prediction);
    });
}

std::optional<Scores> Confusion::ofSign(Prediction sign) const {
    if (hasSignlessTruth() && count(Truth::Positive) + count(Truth::Negative) == 0) {
        return std::nullopt;
    }
    return tally(*this, [sign](Truth truth, Prediction prediction) {
        if (truth == Truth::Obstacle) {
            return Outcome::NotScored;
        }
        return outcomeOf(truth == toTruth(sign) ? truth : Truth::Road, prediction == sign ? sign : Prediction::Road);
    });
}

Confusion& Confusion::operator+=(const Confusion& other) {
    for (std::size_t i = 0; i < m_counts.size(); ++i) {
        m_counts[i] += other.m_counts[i];
    }
    return *this;
}

Confusion score(const Reference& reference, std::span<const Prediction> predictions) {
    Confusion confusion;
    for (std::size_t row = 0; row < reference.truth.size(); ++row) {
        if (reference.covers(row)) {
            confusion.add(reference.truth[row], predictions[row]);
        }
    }
    return confusion;
}

Caveats& Caveats::operator|=(const Caveats& other) {
    hintsUsed = hintsUsed || other.hintsUsed;
    truthFromLogos = truthFromLogos || other.truthFromLogos;
    return *this;
}

QStringList notesOn(const Confusion& confusion, const Caveats& caveats) {
    QStringList notes;
    if (confusion.hasSignlessTruth()) {
        notes.push_back(Core::tr("Where the truth has no sign, obstacle is scored against road."));
    }
    if (std::ranges::any_of(kScoredTruths, [&](Truth truth) { return confusion.count(truth, Prediction::None) > 0; })) {
        notes.push_back(Core::tr("Points without a prediction, such as those outside the ROI, count as false alarms."));
    }
    if (caveats.hintsUsed) {
        notes.push_back(Core::tr("Hints were used, so the method did not reach these scores alone."));
    }
    if (caveats.truthFromLogos) {
        notes.push_back(Core::tr("Some of the truth was taken from LOGOS, which flatters its scores."));
    }
    return notes;
}

} // namespace logos::analysis
