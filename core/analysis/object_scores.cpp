#include "core/analysis/object_scores.h"

#include <algorithm>

namespace logos::analysis {
namespace {

constexpr std::size_t kFewestPointsToMiss = 4;
constexpr float kWidestGapInTurns = 0.42F;

struct TrueObject {
    ObstacleKind kind = ObstacleKind::Stone;
    Footprint footprint;
    std::vector<Row> rows;
    bool isSignless = false;
    bool isFound = false;
};

class TruthReader {
public:
    TruthReader(const Reference& reference, const segment::Segmentation& result, segment::Preset preset)
        : m_reference(reference), m_cloud(reference.cloud), m_result(result), m_preset(preset),
          m_link(linkDistance(preset)), m_road(m_cloud.points, rowsOf(Truth::Road), 4 * m_link) {}

    std::vector<TrueObject> objects() const {
        std::vector<TrueObject> objects;
        for (const Truth truth : {Truth::Positive, Truth::SecondPositive, Truth::Negative, Truth::Obstacle}) {
            for (std::vector<Row>& rows : clusterRows(m_cloud, rowsOf(truth), m_link)) {
                const auto [low, high] = std::ranges::minmax(rows, {}, [&](Row row) { return m_result.distance[row]; });
                const float bottom = m_result.distance[low], top = m_result.distance[high];
                const bool isHole = truth == Truth::Negative || (truth == Truth::Obstacle && top + bottom < 0);
                const ObstacleKind kind = isHole ? ObstacleKind::Pothole : ObstacleKind::Stone;
                const Footprint footprint = footprintOf(m_cloud, rows);
                if (std::max(top, -bottom) <= highestObstacle(m_preset) &&
                    footprint.length <= longestObstacle(kind, m_preset) &&
                    (truth == Truth::SecondPositive || isInTheRoad(footprint))) {
                    objects.push_back({kind, footprint, std::move(rows), truth == Truth::Obstacle});
                }
            }
        }
        return objects;
    }

private:
    /// Without what hangs overhead.
    std::vector<Row> rowsOf(Truth truth) const {
        std::vector<Row> rows;
        for (Row row = 0; row < m_reference.truth.size(); ++row) {
            if (m_reference.truth[row] == truth && std::abs(m_result.distance[row]) < headroomOver(m_preset)) {
                rows.push_back(row);
            }
        }
        return rows;
    }

    bool isInTheRoad(const Footprint& footprint) const {
        const Vec3f centre = m_cloud.toLocal(footprint.centre);
        std::vector<Row> around;
        m_road.within(centre, static_cast<float>(footprint.length / 2) + 4 * m_link, around);
        std::vector<Vec2f> offsets;
        for (const Row row : around) {
            if (const Vec2f offset = (m_cloud.points[row] - centre).xy(); length(offset) > footprint.length / 2) {
                offsets.push_back(offset);
            }
        }
        return widestGap(offsets) < kWidestGapInTurns;
    }

    const Reference& m_reference;
    const Cloud& m_cloud;
    const segment::Segmentation& m_result;
    segment::Preset m_preset;
    float m_link;
    NeighbourGrid m_road;
};

bool liesOn(const Obstacle& entry, const TrueObject& object) {
    const auto shared =
        std::ranges::count_if(entry.rows, [&](Row row) { return std::ranges::binary_search(object.rows, row); });
    return (object.isSignless || entry.kind == object.kind) && 4 * shared > std::ssize(entry.rows);
}

} // namespace

ObjectCounts& ObjectCounts::operator+=(const ObjectCounts& other) {
    found += other.found;
    missed += other.missed;
    phantoms += other.phantoms;
    unscored += other.unscored;
    return *this;
}

ObjectScores& ObjectScores::operator+=(const ObjectScores& other) {
    const auto addEach = [](auto& sums, const auto& parts) {
        for (std::size_t i = 0; i < sums.size(); ++i) {
            sums[i] += parts[i];
        }
    };
    all += other.all;
    addEach(byKind, other.byKind);
    addEach(byLength, other.byLength);
    addEach(byRange, other.byRange);
    return *this;
}

ObjectScores scoreObjects(const Reference& reference, const segment::Segmentation& result,
                          std::span<const Obstacle> listed, segment::Preset preset) {
    ObjectScores scores;
    const auto count = [&](ObstacleKind kind, const Footprint& footprint, const ObjectCounts& one) {
        const auto classOf = [](const auto& ends, double value) {
            return std::ranges::upper_bound(ends, value) - ends.begin();
        };
        if (!reference.box || reference.box->contains(footprint.centre.xy())) {
            scores.all += one;
            scores.byKind.at(static_cast<std::size_t>(kind)) += one;
            scores.byLength.at(classOf(kObjectLengths, footprint.length)) += one;
            scores.byRange.at(classOf(kObjectRanges, length(footprint.centre.xy()))) += one;
        }
    };
    std::vector<TrueObject> objects = TruthReader(reference, result, preset).objects();
    for (const Obstacle& entry : listed) {
        bool isTrue = false;
        for (TrueObject& object : objects) {
            if (liesOn(entry, object)) {
                object.isFound = isTrue = true;
            }
        }
        const auto unlabelled =
            std::ranges::count(entry.rows, Truth::Unlabelled, [&](Row row) { return reference.truth[row]; });
        if (!isTrue) {
            count(entry.kind, entry.footprint,
                  2 * unlabelled > std::ssize(entry.rows) ? ObjectCounts{.unscored = 1} : ObjectCounts{.phantoms = 1});
        }
    }
    for (const TrueObject& object : objects) {
        if (object.isFound || object.rows.size() >= kFewestPointsToMiss) {
            count(object.kind, object.footprint, object.isFound ? ObjectCounts{.found = 1} : ObjectCounts{.missed = 1});
        }
    }
    return scores;
}

} // namespace logos::analysis
