#include "core/dataset/contradiction.h"

#include "core/cloud/cell_map.h"
#include "core/language/text.h"

namespace logos::dataset {
namespace {

constexpr std::size_t kRowsLookedAt = 30'000;
constexpr std::size_t kFewestToJudge = 300;
constexpr double kColumnSide = 0.5; // Metres, as are the next two.
constexpr float kFlatWithin = 0.1F;
constexpr float kUprightFrom = 0.5F;
constexpr double kTooMany = 0.2; ///< Of the road on upright things, or of the obstacles on flat ground with no road.

/// The points over one square of ground.
struct Pillar {
    float low = std::numeric_limits<float>::max();
    float high = std::numeric_limits<float>::lowest();
    std::size_t points = 0;
};

} // namespace

QString findContradiction(const Cloud& cloud, std::span<const Truth> truth) {
    CellMap squares;
    std::vector<Pillar> pillars;
    std::vector<std::pair<std::size_t, Index>> labelled;
    for (std::size_t row = 0; row < truth.size(); row += truth.size() / kRowsLookedAt | 1U) {
        if (const Vec3f point = cloud.points[row]; isValid(point) && truth[row] != Truth::Unlabelled) {
            const Index square = squares.findOrAdd(cellAt(toDouble(point).xy(), kColumnSide));
            pillars.resize(squares.size());
            Pillar& pillar = pillars[square];
            pillar = {std::min(pillar.low, point.z), std::max(pillar.high, point.z), pillar.points + 1};
            labelled.emplace_back(row, square);
        }
    }
    std::size_t road = 0;
    std::size_t uprightRoad = 0;
    std::size_t flat = 0;
    std::size_t signless = 0;
    for (const auto& [row, square] : labelled) {
        const Pillar& pillar = pillars[square];
        const bool isRoad = truth[row] == Truth::Road;
        road += isRoad ? 1 : 0;
        signless += truth[row] == Truth::Obstacle ? 1 : 0;
        uprightRoad += isRoad && cloud.points[row].z - pillar.low > kUprightFrom ? 1 : 0;
        flat += pillar.points > 1 && pillar.high - pillar.low < kFlatWithin ? 1 : 0;
    }
    const auto share = [](std::size_t part, std::size_t whole) {
        return static_cast<double>(part) / static_cast<double>(whole);
    };
    if (road >= kFewestToJudge && share(uprightRoad, road) > kTooMany) {
        return Core::tr("%1% of the points labelled road stand on walls or other upright things.")
            .arg(std::lround(100 * share(uprightRoad, road)));
    }
    // A frame in which only the stones and potholes have been marked so far has no road either, but those have signs.
    if (road * 200 < labelled.size() && signless >= kFewestToJudge && share(flat, labelled.size()) > kTooMany) {
        return Core::tr("Hardly a point is labelled road, and the flat ground is labelled obstacle.");
    }
    return {};
}

} // namespace logos::dataset
