#include "core/drive/observations.h"

#include <map>
#include <numeric>

namespace logos::drive {
namespace {

// From the nearest point of a place's outline, in link distances.
constexpr float kEdge = 0.4F;
constexpr float kRingFrom = 0.7F;
constexpr float kRingTo = 2.2F;

constexpr std::size_t kFewestInRing = 6;
constexpr std::size_t kTellingPoints = 3; ///< As many as a single scan needs to list something.
constexpr float kPoseSlack = 0.08F;       ///< In link distances.
constexpr float kLookReach = 60;

/// On a later round, drift may have put the place beside where it is, so only the rounds that found it count.
bool isInView(const Place& place, const Station& station) {
    return length(place.centre - station.eye) < kLookReach &&
           std::ranges::any_of(
               place.clues,
               [&](const Clue& clue) { return std::abs(clue.travelled - station.travelled) < 2 * kLookReach; });
}

float quantileOf(std::vector<float> values, double share) {
    const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
    std::ranges::nth_element(values, place);
    return *place;
}

/// How much a frame's word weighs when it rests on this many points.
double weightOf(double points) {
    return points / (points + kTellingPoints);
}

/// Neighbouring scans repeat each other's mistakes, so however many there are, they count as only a few opinions: their
/// best, middle and worst confidences. One that is right is enough.
double beliefOfScans(const Place& place, std::span<const Observation> observations) {
    constexpr std::size_t kOpinions = 3;
    std::map<std::size_t, double> byFrame;
    for (const Observation& observation : observations) {
        if (observation.points.size() >= kTellingPoints) {
            byFrame[observation.sighting.frame] = 0;
        }
    }
    for (const Clue& clue : place.clues) {
        if (clue.confidence > 0) {
            byFrame[clue.frame] = std::max(byFrame[clue.frame], clue.confidence);
        }
    }
    std::vector<double> confidences(byFrame.size());
    std::ranges::transform(byFrame, confidences.begin(), [](const auto& entry) { return entry.second; });
    std::ranges::sort(confidences, std::greater());
    double doubt = 1;
    std::span<const double> left = confidences;
    for (std::size_t opinions = kOpinions; !left.empty(); --opinions) {
        const std::size_t count = (left.size() + opinions - 1) / opinions;
        doubt *= 1 - std::reduce(left.begin(), left.begin() + static_cast<std::ptrdiff_t>(count)) /
                         static_cast<double>(count);
        left = left.subspan(count);
    }
    return 1 - doubt;
}

/// For what is too sparse in every scan: a speck that comes back in one spot, with even road around it in them all.
double beliefOfSpecks(const Place& place, std::span<const Observation> observations) {
    std::map<std::size_t, double> settings;
    for (const Clue& clue : place.clues) {
        if (clue.setting) {
            settings[clue.frame] = *clue.setting;
        }
    }
    if (settings.size() < kFewestSpecks) {
        return 0;
    }
    std::size_t seen = 0, around = 1, uneven = 1;
    for (const Observation& observation : observations) {
        seen += observation.points.empty() ? 0 : 1;
        around += observation.around;
        uneven += observation.uneven;
    }
    double sum = 0;
    for (const auto& [frame, setting] : settings) {
        sum += setting;
    }
    return sum / static_cast<double>(std::max(seen, settings.size()) + 1) *
           (1 - static_cast<double>(uneven) / static_cast<double>(around));
}

/// How many of a frame's road points could not be there if the thing were. Any stone has road at its foot, so they must
/// lie in the shadow of its high points, or in the opening through which a pothole's deep points were seen.
std::size_t countAgainst(const Observation& flat, std::span<const Observation> observations, const Object& object,
                         float link) {
    const bool isStone = object.kind == analysis::ObstacleKind::Stone;
    const float slack = kPoseSlack * link;
    return std::ranges::count_if(flat.road, [&](Vec2f spot) {
        return std::ranges::any_of(observations, [&](const Observation& observation) {
            for (std::size_t i = 0; i < observation.points.size(); ++i) {
                const Vec3f beam = observation.points[i] - (isStone ? flat.eye : observation.eye);
                const Vec2f onward = beam.xy() * ((isStone ? 1.0F : -1.0F) / length(beam.xy()));
                const Vec2f gap = spot - observation.points[i].xy();
                const float along = dot(gap, onward);
                if (observation.reaches[i] >= 0.6 * std::abs(object.height) && along > slack &&
                    along * std::abs(beam.z) < observation.reaches[i] * length(beam.xy()) &&
                    length(gap - onward * along) < slack) {
                    return true;
                }
            }
            return false;
        });
    });
}

} // namespace

Observer::Observer(const Cloud& cloud, const segment::Segmentation& result, const segment::Parameters& parameters,
                   const Station& station)
    : m_cloud(cloud), m_result(result), m_station(station), m_toLocal(station.toStretch.inverse()),
      m_epsD(static_cast<float>(parameters.epsD)), m_preset(parameters.preset),
      m_ground(analysis::groundFromAbove(cloud, result, parameters.preset, 3 * analysis::linkDistance(m_preset))) {}

std::optional<Observation> Observer::at(const Place& place) const {
    if (!m_result.foundRoad || !isInView(place, m_station)) {
        return std::nullopt;
    }
    const float link = analysis::linkDistance(m_preset);
    const Vec3f centre = carried(m_toLocal, place.centre);
    std::vector<Row> rows;
    m_ground.within({centre.x, centre.y, 0}, place.radius + kRingTo * link, rows);
    std::ranges::sort(rows);
    std::vector<Row> inside;
    std::vector<Vec2f> tall;
    std::vector<float> ring;
    bool isSupported = false;
    for (const Row row : rows) {
        const Vec2f spot = carried(m_station.toStretch, m_cloud.points[row]).xy();
        float gap = length(spot - place.centre.xy()) - place.radius;
        if (gap < kRingFrom * link) {
            const auto gapTo = [&](Vec3f other) { return dot(other.xy() - spot, other.xy() - spot); };
            gap = std::sqrt(gapTo(std::ranges::min(place.outline, {}, gapTo)));
        }
        if (m_result.distance[row] > analysis::highestObstacle(m_preset)) {
            tall.push_back(m_cloud.points[row].xy());
        }
        if (gap < kEdge * link) {
            inside.push_back(row);
            isSupported = isSupported || m_result.support[row] > 0;
        } else if (gap > kRingFrom * link) {
            ring.push_back(m_result.distance[row]);
        }
    }
    if (inside.empty() || (ring.size() < kFewestInRing && !isSupported)) {
        return std::nullopt;
    }
    // From afar the fitted road may be off by more than a stone is high, so the ground around is the measure.
    const float ground = ring.size() < kFewestInRing ? 0 : quantileOf(ring, 0.5);
    Observation observation{{m_station.frame, {}}, m_station.eye};
    observation.around = ring.size();
    observation.uneven =
        std::ranges::count_if(ring, [&](float height) { return std::abs(height - ground) > 0.7F * m_epsD; });
    for (const Row row : inside) {
        // The wheels and sills of a passing car are no part of the place. One point overhead may be a raindrop.
        const auto isOver = [&](Vec2f other) { return length(other - m_cloud.points[row].xy()) < kRingFrom * link; };
        if (std::ranges::count_if(tall, isOver) > 1) {
            continue;
        }
        const Vec3f point = carried(m_station.toStretch, m_cloud.points[row]);
        const float height = m_result.distance[row] - ground;
        const float reach = place.kind == analysis::ObstacleKind::Stone ? height : -height;
        if (reach > m_epsD && reach <= analysis::highestObstacle(m_preset)) {
            observation.sighting.rows.push_back(row);
            observation.points.push_back(point);
            observation.reaches.push_back(reach);
        } else if (reach < m_epsD / 2) {
            observation.road.push_back(point.xy());
        }
    }
    return observation;
}

std::optional<Object> judgePlace(const Place& place, std::vector<Observation> observations,
                                 const segment::Parameters& parameters) {
    Cloud cloud;
    std::vector<float> reaches;
    for (const Observation& observation : observations) {
        cloud.points.insert(cloud.points.end(), observation.points.begin(), observation.points.end());
        reaches.insert(reaches.end(), observation.reaches.begin(), observation.reaches.end());
    }
    if (reaches.empty()) {
        return std::nullopt;
    }
    std::vector<Row> rows(reaches.size());
    std::iota(rows.begin(), rows.end(), 0);
    const auto [centre, longSide, shortSide] = analysis::footprintOf(cloud, rows);
    const float link = analysis::linkDistance(parameters.preset);
    if (longSide > analysis::longestObstacle(place.kind, parameters.preset) + 2 * kEdge * link) {
        return std::nullopt;
    }
    const float peak = quantileOf(std::move(reaches), 0.97); // The very highest of many points is so by noise.
    Object object{place.kind,  centre, longSide, shortSide, place.kind == analysis::ObstacleKind::Stone ? peak : -peak,
                  rows.size(), {}};

    const double belief = std::max(beliefOfScans(place, observations), beliefOfSpecks(place, observations));
    double seen = 0, flat = 0;
    for (Observation& observation : observations) {
        if (!observation.points.empty()) {
            seen += weightOf(static_cast<double>(observation.points.size()));
            object.sightings.push_back(std::move(observation.sighting));
        } else if (const std::size_t level = countAgainst(observation, observations, object, link); level > 0) {
            flat += weightOf(static_cast<double>(level));
            ++object.flatFrames;
        }
    }
    object.confidence = belief * seen / (seen + flat);
    return object;
}

} // namespace logos::drive
