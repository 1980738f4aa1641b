#include "core/fit/figures.h"

#include "core/fit/variation.h"
#include "core/segment/robust/robust.h"

#include <map>
#include <set>

namespace logos::fit {
namespace {

Figures measureOnce(Example example, const segment::Model& model, Random random) {
    plantHazards(example, false, random);
    const float reach = example.parameters.preset == segment::Preset::Road ? 25 : 50;
    std::vector<Row> scored;
    for (Row row = 0; row < example.roles.size(); ++row) {
        if (length(example.cloud.points[row].xy()) < reach) {
            scored.push_back(row);
        }
    }
    placeAtRandom(example, random);
    const segment::Segmentation result =
        segment::robust::segmentWith(model, example.cloud, example.parameters, {{}, 1, {}});

    Mean lost, missed, found, listed;
    std::map<std::int32_t, int> pointCounts;
    for (const Row row : scored) {
        const Prediction prediction = result.predictions[row];
        if (example.roles[row] == Role::InnerRoad) {
            lost.add(prediction != Prediction::Road ? 1 : 0);
        } else if (example.roles[row] == Role::LowStep) {
            missed.add(prediction != Prediction::Positive ? 1 : 0);
        } else if (example.roles[row] == Role::Hazard) {
            found.add(prediction == (example.hazards[row] > 0 ? Prediction::Positive : Prediction::Negative) ? 1 : 0);
            ++pointCounts[example.hazards[row]];
        }
    }
    std::multiset<std::int32_t> entries;
    for (const analysis::Obstacle& obstacle :
         analysis::rankCandidates(analysis::findCandidates(example.cloud, result, example.parameters), model.obstacles,
                                  analysis::kBelievable)) {
        entries.insert(hazardOf(obstacle, example));
    }
    for (const auto& [hazard, count] : pointCounts) {
        if (count >= 4) {
            listed.add(entries.contains(hazard) ? 1 : 0);
        }
    }
    const auto ofRun = [](Mean mean, double fewest) {
        return mean.count < fewest ? Mean{} : Mean{mean.sum / mean.count, 1};
    };
    return {ofRun(lost, 1),   {lost.sum > 0.03 * lost.count ? 1.0 : 0.0, 1}, ofRun(missed, 100), ofRun(found, 1),
            ofRun(listed, 1), {static_cast<double>(entries.count(0)), 1}};
}

} // namespace

void Figures::operator+=(const Figures& other) {
    for (const auto member : kMembers) {
        this->*member += other.*member;
    }
}

Figures Figures::asOneRun() const {
    Figures one;
    for (const auto member : kMembers) {
        if (const std::optional<double> mean = (this->*member).value()) {
            (one.*member).add(*mean);
        }
    }
    return one;
}

std::int32_t hazardOf(const analysis::Obstacle& obstacle, const Example& example) {
    std::map<std::int32_t, std::size_t> counts;
    for (const Row row : obstacle.rows) {
        const std::int32_t hazard = example.hazards[row];
        if (hazard != 0 && (hazard > 0) == (obstacle.kind == analysis::ObstacleKind::Stone) &&
            4 * ++counts[hazard] > obstacle.rows.size()) {
            return hazard;
        }
    }
    return 0;
}

Figures measureFigures(std::span<const Example> examples, const segment::Model& model, int placements,
                       std::uint32_t seed, const segment::Run& run) {
    std::vector<Figures> parts(examples.size() * placements);
    run.forEach(parts.size(), 1, [&](std::uint32_t i) {
        parts[i] = measureOnce(examples[i % examples.size()], model, Random(seed).stream(-1).stream(i));
    });
    Figures figures;
    for (const Figures& part : parts) {
        figures += part;
    }
    return figures;
}

} // namespace logos::fit
