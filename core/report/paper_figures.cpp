#include "core/report/paper_figures.h"

#include "core/methods/methods.h"

#include <algorithm>

namespace logos::report {
namespace {

struct Contender {
    const char* name;
    PaperScores flat;
    PaperScores bumpy;
    double milliseconds;
};

constexpr std::array<Contender, 9> kContenders{{
    {"logos", {0.991, 0.966, 0.935}, {0.984, 0.957, 0.918}, 57},
    {"plane", {0.942, 0.811, 0.682}, {0.914, 0.798, 0.664}, 77},
    {"quadric", {0.982, 0.934, 0.875}, {0.934, 0.831, 0.711}, 84},
    {"pmf", {0.933, 0.703, 0.543}, {0.885, 0.688, 0.524}, 5469},
    {"ta-tos", {0.989, 0.956, 0.916}, {0.981, 0.948, 0.902}, 63},
    {"patchwork", {0.950, 0.781, 0.641}, {0.954, 0.870, 0.770}, 2},
    {"patchwork++", {0.951, 0.808, 0.678}, {0.932, 0.822, 0.697}, 4},
    {"dipg-seg", {0.870, 0.541, 0.371}, {0.883, 0.678, 0.513}, 5},
    {"gndnet", {0.813, 0.486, 0.321}, {0.777, 0.509, 0.342}, 26},
}};

using ThinningSeries = std::array<PaperScores, batch::kThinningSteps + 1>;

constexpr ThinningSeries kLogosThinned{{
    {0.987, 0.960, 0.923},
    {0.985, 0.967, 0.936},
    {0.974, 0.947, 0.900},
    {0.958, 0.912, 0.839},
    {0.937, 0.883, 0.791},
    {0.946, 0.903, 0.823},
}};

constexpr ThinningSeries kTaTosThinned{{
    {0.984, 0.951, 0.907},
    {0.976, 0.948, 0.901},
    {0.958, 0.918, 0.849},
    {0.592, 0.490, 0.325},
    {0.084, 0.146, 0.079},
    {0.048, 0.092, 0.048},
}};

constexpr std::array<PaperScores, batch::kAblations.size()> kAblated{{
    {0.922, 0.711, 0.551},
    {0.984, 0.951, 0.906},
    {0.920, 0.692, 0.529},
    {0.987, 0.960, 0.923},
}};

bool runsLogos(const batch::Trial& trial) {
    return trial.method && methods::isLogos(*trial.method);
}

const Contender* contenderOf(const batch::Trial& trial) {
    const QString name = runsLogos(trial) ? "logos" : trial.name.toLower();
    const auto* found = std::ranges::find_if(kContenders, [&](const Contender& one) { return name == one.name; });
    return found == kContenders.end() ? nullptr : found;
}

} // namespace

std::optional<PaperScores> paperOnSubset(const batch::Trial& trial, const QString& subset) {
    const Contender* contender = contenderOf(trial);
    if (contender == nullptr) {
        return std::nullopt;
    }
    return subset.endsWith("road_easy") ? contender->flat : contender->bumpy;
}

std::optional<PaperScores> paperOnDataset(const batch::Trial& trial) {
    if (trial.ablation) {
        return kAblated.at(std::ranges::find(batch::kAblations, *trial.ablation) - batch::kAblations.begin());
    }
    if (runsLogos(trial)) {
        return kLogosThinned.at(trial.thinningStep);
    }
    return trial.method == segment::Method::TaTos ? std::optional(kTaTosThinned.at(trial.thinningStep)) : std::nullopt;
}

std::optional<double> paperMilliseconds(const batch::Trial& trial) {
    const Contender* contender = contenderOf(trial);
    return contender == nullptr ? std::nullopt : std::optional(contender->milliseconds);
}

} // namespace logos::report
