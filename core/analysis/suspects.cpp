#include "core/analysis/suspects.h"

#include "core/analysis/scores.h"
#include "core/analysis/surroundings.h"
#include "core/segment/model/model.h"

#include <algorithm>
#include <map>

namespace logos::analysis {
namespace {

// Margins as shares of ε_d. Road that is labelled an obstacle cannot miss by more than all of it.
constexpr float kClearMargin = 0.3F;
constexpr float kFullMargin = 1;

constexpr std::size_t kFewestClearPoints = 3;
constexpr double kHalfConvincingPoints = 3;
/// So many points off the road speak for themselves, as on a whole kerb that is labelled road.
constexpr double kHalfSelfEvidentPoints = 300;
constexpr double kLonenessPower = 6;
constexpr double kLeastLoneness = 0.08; ///< Keeps the clearest cases along an edge, at the end of the list.
constexpr double kLeastSuspectScore = 0.05;

/// The points that disagree in one way.
struct Disagreement {
    std::vector<Row> clear;
    std::vector<Row> slight;
};

/// How far h lies outside the range that the truth allows.
float marginOf(Truth truth, float h, float epsD) {
    switch (truth) {
    case Truth::Road: return std::abs(h) - epsD;
    case Truth::Positive:
    case Truth::SecondPositive: return epsD - h;
    case Truth::Negative: return epsD + h;
    case Truth::Obstacle:
    case Truth::Unlabelled: break;
    }
    return epsD - std::abs(h);
}

class Finder {
public:
    Finder(const Cloud& cloud, const annotate::Annotations& annotations, const segment::Segmentation& result,
           const segment::Parameters& parameters)
        : m_cloud(cloud), m_annotations(annotations), m_result(result), m_epsD(static_cast<float>(parameters.epsD)),
          m_link(linkDistance(parameters.preset)), m_surroundings(cloud, result, parameters) {}

    std::map<std::pair<Truth, Prediction>, Disagreement> disagreements() const {
        std::map<std::pair<Truth, Prediction>, Disagreement> found;
        for (Row row = 0; row < m_annotations.truth.size(); ++row) {
            const Truth truth = m_annotations.truth[row];
            const Prediction prediction = classify(m_result.distance[row], m_epsD);
            if (prediction != Prediction::None && isError(outcomeOf(truth, prediction)) &&
                !std::ranges::binary_search(m_annotations.notes.confirmed, row)) {
                Disagreement& kind = found[{isPositive(truth) ? Truth::Positive : truth, prediction}];
                (margin(row) >= kClearMargin * m_epsD ? kind.clear : kind.slight).push_back(row);
            }
        }
        return found;
    }

    std::vector<Suspect> suspectsIn(const Disagreement& disagreement) const {
        std::vector<Suspect> suspects;
        std::map<Row, std::size_t> owners;
        std::vector<Row> owned;
        for (std::vector<Row>& rows : clusterRows(m_cloud, disagreement.clear, m_link)) {
            if (rows.size() >= kFewestClearPoints) {
                for (const Row row : rows) {
                    owners.emplace(row, suspects.size());
                    owned.push_back(row);
                }
                suspects.push_back(judge(std::move(rows)));
            }
        }
        // The fringe joins in, so that accepting a suspect mends the whole stone.
        const NeighbourGrid grid(m_cloud.points, owned, m_link);
        for (const Row row : disagreement.slight) {
            if (const std::optional<Row> nearest = grid.nearest(m_cloud.points[row], m_link)) {
                suspects[owners.at(*nearest)].rows.push_back(row);
            }
        }
        for (Suspect& suspect : suspects) {
            std::ranges::sort(suspect.rows);
            suspect.pointCount = suspect.rows.size();
            suspect.footprint = footprintOf(m_cloud, suspect.rows);
        }
        return suspects;
    }

private:
    float margin(Row row) const { return marginOf(m_annotations.truth[row], m_result.distance[row], m_epsD); }

    /// Level ground that is not labelled road is most often a flush pavement or verge, and rightly labelled. It is
    /// suspect where the labels around it say road, and do so on every side.
    double lonenessOf(std::span<const Row> rows, const Footprint& footprint) const {
        const Vec2f centre = m_cloud.toLocal(footprint.centre).xy();
        std::vector<Vec2f> road;
        double labelled = 1;
        for (const Row row : m_surroundings.rowsAround(footprint)) {
            const Truth truth = m_annotations.truth[row];
            labelled += truth != Truth::Unlabelled && !std::ranges::binary_search(rows, row) ? 1 : 0;
            if (truth == Truth::Road) {
                road.push_back(m_cloud.points[row].xy() - centre);
            }
        }
        const double share = static_cast<double>(road.size()) / labelled;
        return std::max(kLeastLoneness, std::pow(share, kLonenessPower) * (1 - 2 * double{widestGap(road)}));
    }

    /// How far the ground around some points bears out their prediction: the confidence that the obstacle list would
    /// give a plain stone there.
    double trustIn(std::span<const Row> rows, Prediction prediction) const {
        const Footprint footprint = footprintOf(m_cloud, rows);
        const ObstacleCues cues = m_surroundings.supposeStone(rows, footprint);
        const double trust = segment::chanceOf(segment::scoreOf(segment::builtInModel().obstacles, cues.values));
        const auto count = static_cast<double>(rows.size());
        return prediction == Prediction::Road ? trust * lonenessOf(rows, footprint)
                                              : std::max(trust, count / (count + kHalfSelfEvidentPoints));
    }

    Suspect judge(std::vector<Row> clear) const {
        Suspect suspect;
        const auto count = static_cast<double>(clear.size());
        double clarity = 0;
        for (const Row row : clear) {
            suspect.distance += m_result.distance[row] / count;
            suspect.support += m_result.support[row] / (255 * count);
            clarity += std::min(margin(row) / (kFullMargin * m_epsD), 1.0F) / count;
        }
        suspect.anchor = std::ranges::max(clear, {}, [&](Row row) { return margin(row); });
        suspect.truth = m_annotations.truth[suspect.anchor];
        suspect.prediction = classify(m_result.distance[suspect.anchor], m_epsD);
        suspect.score =
            clarity * suspect.support * count / (count + kHalfConvincingPoints) * trustIn(clear, suspect.prediction);
        suspect.rows = std::move(clear);
        return suspect;
    }

    const Cloud& m_cloud;
    const annotate::Annotations& m_annotations;
    const segment::Segmentation& m_result;
    float m_epsD;
    float m_link;
    Surroundings m_surroundings;
};

} // namespace

std::vector<Suspect> findSuspects(const Cloud& cloud, const annotate::Annotations& annotations,
                                  const segment::Segmentation& result, const segment::Parameters& parameters) {
    std::vector<Suspect> suspects;
    if (!result.followsThreshold || !result.foundRoad) {
        return suspects;
    }
    const Finder finder(cloud, annotations, result, parameters);
    for (const auto& [kind, disagreement] : finder.disagreements()) {
        std::ranges::move(finder.suspectsIn(disagreement), std::back_inserter(suspects));
    }
    // Where the surface is a mere guess or the ground is rough, its word against the truth is worth nothing.
    std::erase_if(suspects, [](const Suspect& suspect) { return suspect.score < kLeastSuspectScore; });
    std::ranges::stable_sort(suspects, std::greater(), &Suspect::score);
    return suspects;
}

} // namespace logos::analysis
